using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Exporting;

/// <summary>The suite as plain JSON, for a runner of another's making. docs/by-hand.md describes the form.</summary>
internal static class SuiteJson
{
    public const int Format = 1;

    private const string WhyNoProducer =
        "A producer's orders name what its earlier replies held, so they cannot be written in advance.";
    private const string WhyNoFetch = "The ship fetches from a service that exists only during a run of the suite.";

    /// <param name="standIn">An implementation that passes the suite.</param>
    /// <returns>How many scenarios were written.</returns>
    public static int Write(
        Stream stream,
        IEnumerable<Scenario> scenarios,
        IAdapterConnection standIn,
        AdapterInfo adapterInfo,
        RunSettings settings
    )
    {
        using var json = new Utf8JsonWriter(
            stream,
            new JsonWriterOptions
            {
                Indented = true,
                IndentSize = 1,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WritePropertyName("suite");
        new JsonObject { ["version"] = SuiteFiles.Version, ["digest"] = SuiteFiles.Digest() }.WriteTo(json);
        json.WriteString("edition", adapterInfo.Implementation.Editions.Single());

        var written = 0;
        var leftOut = new JsonArray();
        json.WriteStartArray("scenarios");
        foreach (var scenario in scenarios)
        {
            if (scenario.Role == Role.Producer)
            {
                LeaveOut(scenario, WhyNoProducer);
                continue;
            }

            if (scenario.Needs.Contains(Capability.SecomClient))
            {
                LeaveOut(scenario, WhyNoFetch);
                continue;
            }

            var recording = Recording.Of(scenario, standIn, adapterInfo, settings);
            if (recording.Result.Reason is { } reason)
            {
                LeaveOut(scenario, reason);
                continue;
            }

            Of(recording).WriteTo(json);
            json.Flush();
            written++;
        }

        json.WriteEndArray();
        json.WritePropertyName("leftOut");
        leftOut.WriteTo(json);
        json.WriteEndObject();
        return written;

        void LeaveOut(Scenario scenario, string why) =>
            leftOut.Add(new JsonObject { ["id"] = scenario.Id, ["reason"] = why });
    }

    private static JsonObject Of(Recording recording)
    {
        var scenario = recording.Run.Scenario;
        var requests = recording.Exchanges.ToLookup(exchange => exchange.Step);
        var assertions = recording.Result.Assertions.ToLookup(assertion => assertion.Step);
        return new JsonObject
        {
            ["id"] = scenario.Id,
            ["name"] = scenario.Name,
            ["role"] = scenario.Role.Name,
            ["profiles"] = Texts(scenario.Profiles),
            ["provisional"] = scenario.Provisional,
            ["requirements"] = Texts(scenario.Requirements),
            ["products"] = Texts(scenario.Products),
            ["needs"] = Texts(scenario.Needs.Select(need => need.Name)),
            ["steps"] = List(
                scenario.Steps.Select(
                    (step, index) =>
                        new JsonObject
                        {
                            ["text"] = step.Text,
                            ["requests"] = List(requests[index].Select(exchange => Of(exchange, recording))),
                            ["assertions"] = List(assertions[index].Select(Of)),
                        }
                )
            ),
        };
    }

    private static JsonObject Of(Assertion assertion) =>
        new()
        {
            ["rule"] = assertion.Rule,
            ["clause"] = assertion.Requirement,
            ["level"] = assertion switch
            {
                { Outcome: Outcome.Open } => "open",
                { Level: Level.Must } => "must",
                _ => "should",
            },
            ["expected"] = assertion.Expected,
        };

    private static JsonObject Of(Exchange exchange, Recording recording)
    {
        var (request, reply) = exchange.Json();
        request.Insert(0, "op", exchange.Op);
        var entry = new JsonObject { ["send"] = request };
        if (exchange.Expected is { } list)
        {
            entry["must"] = new JsonObject { ["inForce"] = Ids(list, ExpectedStatus.InForce) };
            entry["mustNot"] = new JsonObject
            {
                ["inForce"] = Ids(list, ExpectedStatus.Ended),
                ["cancelled"] = Ids(list, ExpectedStatus.Current),
            };
            entry["may"] = new JsonObject { ["inForce"] = Ids(list, ExpectedStatus.Current, ExpectedStatus.Either) };
            entry["should"] = new JsonObject
            {
                ["missing"] = List(list.Entries.Where(expected => expected.IsMissing).Select(Id)),
            };
        }
        else if (exchange.Op == "relate")
        {
            entry["must"] = new JsonObject { ["matrix"] = reply["matrix"]!.DeepClone() };
        }
        else if (
            exchange.Op == "validate"
            && recording.Run.Attachments.Any(sent => sent.Step == exchange.Step && sent.Valid)
        )
        {
            entry["mustNot"] = new JsonObject { ["severity"] = Texts(["critical", "error"]) };
        }

        if (exchange.Expected is null && reply.Count > 0 && recording.Result.Outcome < Outcome.Warned)
        {
            entry["accepted"] = reply;
        }

        return entry;
    }

    private static JsonArray Ids(ExportedList list, params ExpectedStatus[] statuses) =>
        List([
            .. list.Entries.Where(entry => statuses.Contains(entry.Fact.Standing)).Select(Id),
            .. list.Weather.Where(fact => statuses.Contains(fact.Standing)).Select(Id),
        ]);

    private static JsonObject Id(WeatherExpectation fact) =>
        new()
        {
            ["product"] = fact.Id.Product,
            ["number"] = fact.Number,
            ["clause"] = fact.Rule.Clause.Cited,
        };

    private static JsonObject Id(ExportedEntry entry) =>
        new()
        {
            ["agency"] = entry.Id.Agency,
            ["series"] = entry.Id.Series,
            ["year"] = entry.Id.Year,
            ["number"] = entry.Id.Number,
            ["scope"] = entry.Id.Scope,
            ["clause"] = entry.Fact.Rule.Clause.Cited,
        };

    private static JsonArray Texts(IEnumerable<string> texts) => List(texts.Select(text => (JsonNode)text));

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);
}
