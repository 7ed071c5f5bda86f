using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Hosts;
using S124.Adapters.Protocol;
using S124.Conformance.Running;
using S124.Reference;

namespace S124.Cli.Doctor;

/// <summary>Sends an adapter each operation that it declares, and looks at the form of the replies. Whether they are right is for a run to judge.</summary>
internal sealed partial class ProtocolExamination(IAdapterConnection connection)
{
    private const string NoSuchOp = "no-such-op";

    private readonly DoctorSession visit = new(connection);

    public IReadOnlyList<Diagnosis> Run()
    {
        if (visit.Ask(HelloOperation.Instance, new HelloRequest()) is { } hello && Declared(hello) is { } declaration)
        {
            if (connection is WireConnection)
            {
                Tolerance();
            }

            var sample = new SampleWarning(declaration.Edition);
            foreach (var role in Role.Names.Intersect(hello.Roles))
            {
                Examine(role, declaration, sample);
            }
        }

        return visit.Symptoms;
    }

    private static ProduceRequest Order(DateTimeOffset now) =>
        new(
            now,
            ProduceAction.Issue,
            new WarningSeries("XX00", "NAVAREA I", "navarea"),
            new WarningContent(
                Topic: 5,
                "North Sea",
                new Dictionary<string, string> { ["eng"] = "TEST." },
                [new Figure("point", [new LatLon(55.5, 2.25)])]
            )
        );

    /// <summary>Null where a run would end at this reply.</summary>
    private AdapterInfo? Declared(HelloReply hello)
    {
        var reference = new ReferenceImplementation().Hello(new HelloRequest());
        Names("roles", "role", hello.Roles, Role.Names);
        Names("products", "product", hello.Products ?? ["S-124"], reference.Products!);
        Unknown(
            "capability",
            hello.Capabilities ?? [],
            [.. reference.Capabilities!, Sessions.Capability, "exchange-set-only"]
        );
        try
        {
            return AdapterInfo.Of(hello);
        }
        catch (AdapterException refusal)
        {
            visit.Problem(refusal.Message, "Declare one of those, or leave 'editions' out.");
            return null;
        }
    }

    private void Names(string field, string kind, IReadOnlyList<string> declared, IReadOnlyList<string> known)
    {
        if (declared.Intersect(known).Any())
        {
            Unknown(kind, declared, known);
        }
        else
        {
            visit.Problem(
                $"'{field}' names no {kind} of the suite, so no scenario would run.",
                $"Choose from: {string.Join(", ", known)}."
            );
        }
    }

    private void Unknown(string kind, IReadOnlyList<string> declared, IReadOnlyList<string> known)
    {
        foreach (var name in declared.Except(known))
        {
            visit.Note(
                $"The {kind} '{name}' is not one that the suite knows.",
                $"Check its spelling against: {string.Join(", ", known)}."
            );
        }
    }

    /// <summary>What lets the protocol grow without breaking this adapter.</summary>
    private void Tolerance()
    {
        var hello = new JsonObject
        {
            ["protocol"] = 1,
            ["addedLater"] = JsonNode.Parse("""["Ærø",1.5,true,null,{}]"""),
        };
        visit.Try(
            "It ignores a field that it does not know.",
            () => connection.Send(new RawOperation("hello"), hello),
            "That request had a field 'addedLater'. Ignore unknown fields, so that the protocol can grow."
        );
        visit.Try(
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

    private void Examine(string role, AdapterInfo declaration, SampleWarning sample)
    {
        switch (role)
        {
            case "receiver":
                new ReceiverExamination(visit, declaration, sample).Run();
                break;
            case "reader":
                visit.Ask(ReadOperation.Instance, new ReadRequest(sample.File));
                break;
            case "validator":
                visit.Ask(ValidateOperation.Instance, new ValidateRequest([sample.File]));
                break;
            case "producer":
                visit.Try("It answers 'reset' and 'produce'.", () =>
                {
                    connection.Send(ResetOperation.Instance, new ResetRequest(sample.Now));
                    connection.Send(ProduceOperation.Instance, Order(sample.Now));
                });
                break;
            case "geometry":
                visit.Ask(RelateOperation.Instance, new RelateRequest("POLYGON((0 0,2 0,2 2,0 2,0 0))", "POINT(1 1)"));
                break;
            case "service":
                new ServiceExamination(visit, declaration, sample).Run();
                break;
        }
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
