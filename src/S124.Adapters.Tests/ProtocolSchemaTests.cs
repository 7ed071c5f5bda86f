using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

internal sealed class ProtocolSchemaTests
{
    private static IEnumerable<string> Manual =>
        Directory.GetFiles(Repository.Path("docs"), "*.md").SelectMany(File.ReadLines).Select(line => line.Trim());

    [Test, Order(0)]
    public void The_schema_is_that_of_the_operations() =>
        Repository.AssertGenerated(ProtocolSchema.Path, ProtocolSchema.Text());

    [Test]
    public void The_manual_names_every_operation()
    {
        var manual = string.Join('\n', Manual);
        Assert.That(
            Operation.All.Keys.Where(op => !manual.Contains($"\"op\":\"{op}\"") && !manual.Contains($"`{op}`")),
            Is.Empty
        );
    }

    [Test]
    public void The_messages_in_the_manual_are_valid()
    {
        var lines = File.ReadLines(Repository.Path("docs/adapters.md"))
            .Select(line => line.Trim())
            .Where(line => line.StartsWith('→') || line.StartsWith('←'));
        var exchanges = lines.Select(line => line[1..]).Chunk(2).ToList();
        Assert.That(exchanges, Has.Count.AtLeast(4));
        exchanges.ForEach(pair => AssertValid(pair[0], pair[1]));
    }

    [Test]
    public void What_the_client_sends_and_the_Python_example_answers_is_valid()
    {
        var now = new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);
        FileContent[] files =
        [
            new("good.GML", File.ReadAllBytes(Repository.Path("src/S124.Workflows/Doctor/sample.gml"))),
            new("bad.GML", [1, 2]),
        ];
        string[] requests =
        [
            Line(HelloOperation.Instance, new HelloRequest()),
            Line(ResetOperation.Instance, new ResetRequest(now)),
            Line(ReceiveOperation.Instance, new ReceiveRequest(now, files)),
            Line(ListOperation.Instance, new ListRequest(now)),
        ];

        var ran = Ran.Of(
            new ProcessStartInfo(Prerequisite.Python(), ["examples/python-receiver/adapter.py"]),
            string.Concat(requests)
        );

        var replies = ran.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.That(replies, Has.Length.EqualTo(4), ran.ToString());
        Assert.That(ran.Output, Does.Contain("bad.GML").And.Contain("in-force"));
        foreach (var (request, reply) in requests.Zip(replies))
        {
            AssertValid(request, reply);
        }
    }

    [TestCaseSource(typeof(MessageTests), nameof(MessageTests.WrongLists))]
    public void A_reply_that_the_client_refuses_is_not_valid(string reply, string complaint) =>
        Assert.That(IsValid("list-reply", reply), Is.False, complaint);

    [TestCase("""{"op":"list","seq":1}""")]
    [TestCase("""{"op":"list","now":"2026-03-01T00:00:00Z"}""")]
    [TestCase("""{"op":"list","seq":1,"now":"20260301T000000Z"}""")]
    public void A_wrong_request_is_not_valid(string request) => Assert.That(IsValid(null, request), Is.False);

    private static string Line<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        using var writer = new MessageWriter();
        writer.Start(1, operation.Name);
        writer.End(request, operation.RequestType);
        return Encoding.UTF8.GetString(writer.Line.Span);
    }

    private static void AssertValid(string request, string reply)
    {
        Assert.That(IsValid(null, request), request);
        Assert.That(IsValid($"{JsonNode.Parse(request)!["op"]}-reply", reply), reply);
    }

    private static bool IsValid(string? definition, string message)
    {
        var schema = JsonNode.Parse(File.ReadAllText(Repository.Path(ProtocolSchema.Path)))!.AsObject();
        if (definition is not null)
        {
            schema.Remove("oneOf");
            schema["$ref"] = $"#/$defs/{definition}";
        }

        return JsonSchema
            .FromText(schema.ToJsonString())
            .Evaluate(JsonElement.Parse(message), new EvaluationOptions { RequireFormatValidation = true })
            .IsValid;
    }
}
