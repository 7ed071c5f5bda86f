using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Hosts;
using S124.Adapters.Protocol;
using S124.Reference;

namespace S124.Cli.Doctor;

/// <summary>Sends an adapter a few requests of each role that it declares, and looks at the form of the replies. Whether they are right is for a run to judge.</summary>
internal sealed partial class ProtocolExamination(IAdapterConnection connection)
{
    private const string SamplePath = "124XX00DOCTOR.GML";

    private static readonly string[] Roles = ["receiver", "reader", "validator", "producer", "geometry", "service"];

    private readonly string sample = BundledFile.Text("Doctor/sample.gml");
    private readonly List<Symptom> symptoms = [];

    public IReadOnlyList<Symptom> Run()
    {
        HelloReply? hello = null;
        if (!Try("It answers 'hello'.", () => hello = connection.Send(HelloOperation.Instance, new HelloRequest())))
        {
            return symptoms;
        }

        Declarations(hello!);
        if (connection is WireConnection)
        {
            Try(
                "It ignores a field that it does not know.",
                () => connection.Send(new RawOperation("hello"), new JsonObject { ["protocol"] = 1, ["addedLater"] = JsonNode.Parse("""["Ærø",1.5,true,null,{}]""") }),
                "That request had a field 'addedLater'. Ignore unknown fields, so that the protocol can grow.");
            UnknownOperation();
        }

        if (hello!.Roles.Contains("receiver"))
        {
            Receiver(hello);
        }

        OtherRoles(hello);
        return symptoms;
    }

    private static FileContent File(string text) => new(SamplePath, Encoding.UTF8.GetBytes(text));

    private void Declarations(HelloReply hello)
    {
        if (!hello.Roles.Intersect(Roles).Any())
        {
            symptoms.Add(new Symptom(Health.Problem, "'roles' names no role of the suite, so no scenario would run.", $"Choose from: {string.Join(", ", Roles)}.", Reply()));
        }

        string[] capabilities = [.. new ReferenceImplementation().Hello(new HelloRequest()).Capabilities!.Union([Sessions.Capability, "exchange-set-only"])];
        Unknown("role", hello.Roles, Roles);
        Unknown("capability", hello.Capabilities ?? [], capabilities);

        void Unknown(string kind, IEnumerable<string> declared, string[] known) => symptoms.AddRange(declared.Except(known).Select(name =>
            new Symptom(Health.Note, $"The {kind} '{name}' is not one that the reference knows.", $"Check its spelling against: {string.Join(", ", known)}.")));
    }

    private void UnknownOperation()
    {
        try
        {
            connection.Send(new RawOperation("no-such-op"), []);
        }
        catch (AdapterException refusal) when (refusal.Message.StartsWith($"'no-such-op' is {WireFormat.Unsupported}", StringComparison.Ordinal))
        {
            symptoms.Add(new Symptom(Health.Good, "It answers an unknown 'op' with 'unsupported'."));
            connection.TakeLog();
            return;
        }
        catch (AdapterException failure)
        {
            symptoms.Add(Wrong(failure.Message));
            return;
        }

        symptoms.Add(Wrong("It accepts an 'op' that does not exist."));

        Symptom Wrong(string what) => new(Health.Problem, what, "Answer an unknown 'op' with {\"error\":\"unsupported\"}, and go on reading.", Reply(), connection.TakeLog());
    }

    private void Receiver(HelloReply hello)
    {
        // The real time suits an adapter with a clock of its own as well as one that takes the suite's.
        var now = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());
        if (!Try("It answers 'reset'.", () => connection.Send(ResetOperation.Instance, new ResetRequest(now))))
        {
            return;
        }

        var takesBare = hello.Capabilities?.Contains("exchange-set-only") != true;
        if (takesBare && !Try("It answers 'receive'.", () => Deliver(sample)))
        {
            return;
        }

        ListReply? list = null;
        if (Try("It answers 'list'.", () => list = connection.Send(ListOperation.Instance, new ListRequest(now))) && list!.Warnings.Count == 0)
        {
            symptoms.Add(takesBare
                ? new Symptom(Health.Note, "'list' is empty after a valid warning was delivered.", "A run will fail until the adapter lists what the product holds.")
                : new Symptom(Health.Note, "It takes only exchange sets, so 'receive' and the entries of 'list' were not tried."));
        }

        if (takesBare)
        {
            // A dataset of nearly 50 KB (PS 9.6) makes a line longer than 64 KiB, where some line readers give up.
            Try("It reads a request longer than 64 KiB.", () => Deliver(sample.PadRight(50_000)), "That request was a line of 67 KB. Read lines of any length.");
        }

        Try("It answers a second 'reset'.", () => connection.Send(ResetOperation.Instance, new ResetRequest(now)));

        void Deliver(string text) => connection.Send(ReceiveOperation.Instance, new ReceiveRequest(now, [File(text)]));
    }

    private void OtherRoles(HelloReply hello)
    {
        var file = $$"""{"path":"{{SamplePath}}","base64":"{{Convert.ToBase64String(File(sample).Bytes)}}"}""";
        (string Role, string Op, string Request)[] samples =
        [
            ("reader", "read", $$"""{"file":{{file}}}"""),
            ("validator", "validate", $$"""{"files":[{{file}}]}"""),
            ("producer", "reset", """{"now":"2026-03-01T09:00:00Z"}"""),
            ("producer", "produce", """
                {"now":"2026-03-01T09:00:00Z","action":"issue","series":{"agency":"XX00","name":"NAVAREA I","scope":"navarea"},
                 "warning":{"topic":5,"area":"North Sea","text":{"eng":"TEST."},"geometry":[{"kind":"point","positions":[{"lat":55.5,"lon":2.25}]}]}}
                """),
            ("geometry", "relate", """{"a":"POLYGON((0 0,2 0,2 2,0 2,0 0))","b":"POINT(1 1)"}"""),
            ("service", "open", """{"now":"2026-03-01T09:00:00Z","certificates":[]}"""),
            ("service", "publish", $$"""{"now":"2026-03-01T09:00:00Z","files":[{{file}}]}"""),
        ];
        foreach (var (role, op, request) in samples)
        {
            if (hello.Roles.Contains(role) && Operation.All.TryGetValue(op, out var operation))
            {
                Try($"It answers '{op}'.", () => operation.Send(connection, Encoding.UTF8.GetBytes(request)));
            }
        }
    }

    private bool Try(string good, Action ask, string advice = "")
    {
        try
        {
            ask();
            connection.TakeLog();
            symptoms.Add(new Symptom(Health.Good, good));
            return true;
        }
        catch (AdapterException failure)
        {
            symptoms.Add(new Symptom(Health.Problem, failure.Message, advice, Reply(), connection.TakeLog()));
            return false;
        }
    }

    private string Reply() => (connection as WireConnection)?.LastReply ?? "";

    /// <summary>Sends what no operation of the protocol would.</summary>
    private sealed class RawOperation(string name) : Operation<JsonObject, JsonElement>(name, RawJson.Default.JsonObject, RawJson.Default.JsonElement)
    {
        public override bool IsSupportedBy(IImplementation implementation) => false;

        public override JsonElement Call(IImplementation implementation, JsonObject request) => throw new NotSupportedException();
    }

    [JsonSerializable(typeof(JsonObject))]
    [JsonSerializable(typeof(JsonElement))]
    private sealed partial class RawJson : JsonSerializerContext;
}
