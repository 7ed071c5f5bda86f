using System.Text.Json.Nodes;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Results;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>The interfaces of SECOM by which a ship pulls.</summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class SecomSteps(ScenarioRun run, IssueLog issueLog, ServedShip ship, VoyageClock clock)
{
    private const string Time = ServiceSteps.Time;
    private const string Warnings = $"({WarningListParser.ListPattern})";

    private SecomLink Link => ship.On<SecomLink>(Capability.Secom);

    [StepDefinition("^the service answers Ping$")]
    [StepForm("the service answers Ping", "Only for `@secom`, as are the other steps that name its interfaces.")]
    public void Ping() =>
        ship.Talk(
            () =>
            {
                var reply = Link.Send(HttpMethod.Get, "ping");
                run.Judge(
                    ServiceRules.Ping,
                    reply.Read(body => body is JsonObject),
                    "Ping is answered with a JSON object",
                    $"{reply}"
                );
            },
            ServiceRules.Ping
        );

    [StepDefinition("^Capability offers S-124 by (get|getSummary|subscription)$")]
    [StepForm("Capability offers S-124 by getSummary", "Or `get`, or `subscription`.")]
    public void Offers(string way) =>
        ship.Talk(
            () =>
            {
                var reply = Link.Send(HttpMethod.Get, "capability");
                var offered = reply.Read(body =>
                    body.Items("capability")
                        .Exists(one =>
                            (string?)one["dataProductType"] is "S-124" or "S124"
                            && (bool?)one.Field("implementedInterfaces")[way] == true
                        )
                );
                run.Judge(ServiceRules.Capability, offered, $"Capability offers S-124 by {way}", $"{reply}");
            },
            ServiceRules.Capability
        );

    [StepDefinition($"^the ship gets the warnings in pages of ([1-9][0-9]{{0,3}}) on {Time}$")]
    [StepForm(
        "the ship gets the warnings in pages of 2 on 3 March",
        "Reads every page of Get, and judges how they fit together."
    )]
    public void GetPages(int size, string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(() =>
        {
            var pages = Link.Get(size, ("geometry", ship.Waters.Text));
            JudgePages(ServiceRules.Get, pages, size, payload => Convert.ToBase64String(payload.Data));
            ship.Load(new ServiceReply([.. pages.SelectMany(page => page.Items)], Complete: true));
        });
    }

    [StepDefinition($"^the ship gets each item of the summary, in pages of ([1-9][0-9]{{0,3}}), on {Time}$")]
    [StepForm(
        "the ship gets each item of the summary, in pages of 2, on 3 March",
        "GetSummary for its waters, then Get for each `dataReference`."
    )]
    public void GetSummary(int size, string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(
            () =>
            {
                var pages = Link.Pages(
                    "object/summary",
                    "informationSummaryObject",
                    item => (string)item.Field("dataReference")!,
                    size,
                    ("geometry", ship.Waters.Text)
                );
                JudgePages(ServiceRules.Summary, pages, size, reference => reference);
                var found = pages
                    .SelectMany(page => page.Items)
                    .Select(reference =>
                        (reference, Link.Get(SecomLink.UsualPageSize, ("dataReference", reference))[0].Items)
                    )
                    .ToList();
                found.ForEach(item =>
                    run.Judge(
                        ServiceRules.Summary,
                        item.Items.Count == 1,
                        $"Get gives one item for {item.reference}",
                        $"it gives {item.Items.Count}"
                    )
                );
                ship.Load(new ServiceReply([.. found.SelectMany(item => item.Items)], Complete: true));
            },
            ServiceRules.Summary
        );
    }

    [StepDefinition($"^Get from {Time} to {Time} gives {Warnings}, and not {Warnings}$")]
    [StepForm(
        "Get from 4 March to 9 March gives 2/26, and not 1/26",
        "Get with `validFrom` and `validTo`. To leave out the first fails, and to send the second is warned."
    )]
    public void GetPeriod(string from, string to, string wanted, string unwanted) =>
        ship.Talk(() =>
        {
            var pages = Link.Get(
                SecomLink.UsualPageSize,
                ("validFrom", SecomEnvelope.Time(clock.Read(from))),
                ("validTo", SecomEnvelope.Time(clock.Read(to)))
            );
            var sent = ship.Load(new ServiceReply([.. pages.SelectMany(page => page.Items)], Complete: false))
                .Select(dataset => WarningSerial.Of(dataset.Id))
                .ToHashSet();
            foreach (var id in issueLog.Read(wanted).Select(issueLog.IdOf))
            {
                run.Judge(
                    ServiceRules.Get,
                    sent.Contains(WarningSerial.Of(id)),
                    $"{id} is valid in the period, and is sent",
                    "it was not sent",
                    Harm.LiveWarningHidden
                );
            }

            foreach (var id in issueLog.Read(unwanted).Select(issueLog.IdOf))
            {
                run.Judge(
                    Link.Clauses.NoExtras,
                    !sent.Contains(WarningSerial.Of(id)),
                    $"{id} is not valid in the period, and is not sent",
                    "it was sent"
                );
            }
        });

    [StepDefinition("^Get gives nothing for a reference that was never issued$")]
    [StepForm("Get gives nothing for a reference that was never issued", "It is refused, or the reply is empty.")]
    public void GetUnknown() =>
        ship.Talk(() =>
        {
            var reply = Link.Query("object", ("dataReference", "00000000-0000-4000-8000-000000000124"));
            run.Judge(
                ServiceRules.Get,
                reply.IsRefusal || reply.Read(body => body.Items("dataResponseObject").Count == 0),
                "an unknown dataReference gives no data",
                $"{reply}"
            );
        });

    [StepDefinition(@"^Get is refused when (\w+) is ""([^""]*)""$")]
    [StepForm("Get is refused when page is \"0\"", "Should hold: the status is 4xx.")]
    public void GetWrongly(string parameter, string value) =>
        ship.Talk(() =>
        {
            var reply = Link.Query("object", (parameter, value));
            run.Judge(ServiceRules.Refuses, reply.IsRefusal, $"{parameter}={value} is refused", $"{reply}");
        });

    private void JudgePages<T>(Rule rule, List<SecomPage<T>> pages, int size, Func<T, string> key)
    {
        var keys = pages.SelectMany(page => page.Items).Select(key).ToList();
        var distinct = keys.Distinct().Count();
        var total = pages[0].Total;
        var keepsToSize = pages.TrueForAll(page => page.Items.Count <= size);
        run.Judge(
            rule,
            keepsToSize && keys.Count == total && distinct == total,
            $"pages of at most {size} hold each of the {total} items once",
            $"they hold {string.Join(", ", pages.Select(page => page.Items.Count))}, of which {distinct} differ"
        );
    }
}
