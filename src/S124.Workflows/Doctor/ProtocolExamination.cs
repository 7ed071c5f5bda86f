using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.Conformance.Running.Hosting;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Reference;

namespace S124.Workflows.Doctor;

/// <summary>
/// Sends an adapter each operation that it declares, and looks at the form of the replies. A run judges whether they
/// are right.
/// </summary>
internal sealed partial class ProtocolExamination(IAdapterConnection connection, TimeProvider time, ServiceHost? host)
{
    private const string NoSuchOp = "no-such-op";

    private readonly DoctorSession session = new(connection) { ServiceHost = host };

    public IReadOnlyList<Diagnosis> Run()
    {
        var hello = session.Ask(HelloOperation.Instance, new HelloRequest());
        if (hello is null || ExamineHello(hello) is not { } adapter)
        {
            return session.Diagnoses;
        }

        if (connection is WireConnection)
        {
            ExamineTolerance();
        }

        var sample = new SampleWarning(adapter.Edition, time);
        foreach (var role in Role.All.Where(role => hello.Roles.Contains(role.Name)))
        {
            ExamineRole(role, adapter, sample);
        }

        return session.Diagnoses;
    }

    private static ProduceRequest IssueRequest(DateTimeOffset now, Series series) =>
        new(
            now,
            ProduceAction.Issue,
            new WarningSeries(series.Agency, series.Name, series.Scope.Name),
            new WarningContent(
                Topic: 5,
                "North Sea",
                new Dictionary<string, string> { ["eng"] = "TEST." },
                [new Figure("point", [new LatLon(55.5, 2.25)])]
            )
        );

    /// <summary>Null where a run would end at this reply.</summary>
    private AdapterInfo? ExamineHello(HelloReply hello)
    {
        var reference = new ReferenceImplementation().Hello(new HelloRequest());
        string[] capabilities = [.. reference.Capabilities!, Capability.Sessions.Name, Capability.ExchangeSetOnly.Name];
        RequireOneKnown("roles", "role", hello.Roles, Role.Names);
        RequireOneKnown("products", "product", hello.Products ?? ["S-124"], reference.Products!);
        NoteUnknown("capability", hello.Capabilities ?? [], capabilities);
        try
        {
            return AdapterInfo.Of(hello);
        }
        catch (AdapterException refusal)
        {
            session.Problem(refusal.Message, "Declare one of those, or leave the field out.");
            return null;
        }
    }

    private void RequireOneKnown(string field, string kind, IReadOnlyList<string> declared, IReadOnlyList<string> known)
    {
        if (declared.Intersect(known).Any())
        {
            NoteUnknown(kind, declared, known);
        }
        else
        {
            session.Problem(
                $"'{field}' names no {kind} of the suite, so no scenario would run.",
                $"Choose from: {string.Join(", ", known)}."
            );
        }
    }

    private void NoteUnknown(string kind, IReadOnlyList<string> declared, IReadOnlyList<string> known)
    {
        foreach (var name in declared.Except(known))
        {
            session.Note(
                $"The {kind} '{name}' is not one that the suite knows.",
                $"Check its spelling against: {string.Join(", ", known)}."
            );
        }
    }

    /// <summary>An adapter has to bear unknown fields and operations, so that the protocol can grow.</summary>
    private void ExamineTolerance()
    {
        var hello = new JsonObject
        {
            ["protocol"] = 1,
            ["addedLater"] = JsonNode.Parse("""["Ærø",1.5,true,null,{}]"""),
        };
        session.Try(
            "It ignores a field that it does not know.",
            () => connection.Send(new RawOperation("hello"), hello),
            "That request had a field 'addedLater'. Ignore unknown fields, so that the protocol can grow."
        );
        session.Try(
            "It answers an unknown 'op' with 'unsupported'.",
            SendUnknownOperation,
            """Answer an unknown 'op' with {"error":"unsupported"}, and go on reading."""
        );
    }

    private void SendUnknownOperation()
    {
        try
        {
            connection.Send(new RawOperation(NoSuchOp), []);
        }
        catch (AdapterException refusal)
            when (refusal.Message.StartsWith($"'{NoSuchOp}' is {WireFormat.Unsupported}", StringComparison.Ordinal))
        {
            return;
        }

        throw new AdapterException("It accepts an 'op' that does not exist.");
    }

    private void ExamineRole(Role role, AdapterInfo adapter, SampleWarning sample)
    {
        if (role == Role.Receiver)
        {
            new ReceiverExamination(session, adapter, sample).Run();
        }
        else if (role == Role.Reader)
        {
            session.Ask(ReadOperation.Instance, new ReadRequest(sample.File));
        }
        else if (role == Role.Validator)
        {
            session.Ask(ValidateOperation.Instance, new ValidateRequest([sample.File]));
        }
        else if (role == Role.Producer)
        {
            session.Try("It answers 'reset' and 'produce'.", () => Produce(sample.Now, adapter.Scopes[0]));
        }
        else if (role == Role.Geometry)
        {
            session.Ask(RelateOperation.Instance, new RelateRequest("POLYGON((0 0,2 0,2 2,0 2,0 0))", "POINT(1 1)"));
        }
        else if (role == Role.Service)
        {
            new ServiceExamination(session, adapter, sample).Run();
        }
    }

    private void Produce(DateTimeOffset now, Scope scope)
    {
        connection.Send(ResetOperation.Instance, new ResetRequest(now));
        connection.Send(ProduceOperation.Instance, IssueRequest(now, OrderedSeries.StandIns(scope).First()));
    }

    /// <summary>Sends what no operation of the protocol would.</summary>
    private sealed class RawOperation(string name)
        : Operation<JsonObject, JsonElement>(name, RawJson.Default.JsonObject, RawJson.Default.JsonElement)
    {
        public override bool IsSupportedBy(IImplementation implementation) => false;

        public override JsonElement Call(IImplementation implementation, JsonObject request) =>
            throw new NotSupportedException();
    }

    [JsonSerializable(typeof(JsonObject))]
    [JsonSerializable(typeof(JsonElement))]
    private sealed partial class RawJson : JsonSerializerContext;
}
