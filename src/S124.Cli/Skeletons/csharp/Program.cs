// An S-124 receiver adapter. Your part is in Receiver.cs; stdout is for replies only.
using System.Text.Json;
using S124Adapter;

using var requests = new StreamReader(Console.OpenStandardInput());
using var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };

// Whatever the product prints goes to stderr, which the report shows.
Console.SetOut(Console.Error);

var receiver = new Receiver();
while (requests.ReadLine() is { } line)
{
    var request = JsonSerializer.Deserialize<Request>(line, JsonSerializerOptions.Web)!;
    var reply = JsonSerializer.SerializeToNode(TryAnswer(request), JsonSerializerOptions.Web)!;
    reply["seq"] = request.Seq;
    replies.WriteLine(reply.ToJsonString());
}

object TryAnswer(Request request)
{
    try
    {
        return Answer(request);
    }
    catch (Exception failure)
    {
        Console.Error.WriteLine(failure);
        return new { Error = failure.Message };
    }
}

object Answer(Request request)
{
    switch (request.Op)
    {
        case "hello":
            // Declare what your product can do: "clock" if it takes the time from `now`, "missing", "history".
            return new
            {
                Name = "my-receiver",
                Version = "0.1",
                Roles = new[] { "receiver" },
                Capabilities = new[] { "clock" },
            };
        case "reset":
            receiver.Reset(request.Now);
            return new { };
        case "receive":
            return new { Rejected = Receive(request) };
        case "list":
            return new { Warnings = receiver.List(request.Now).ToList() };
        default:
            return new { Error = "unsupported" };
    }
}

List<object> Receive(Request request)
{
    List<object> rejected = [];
    foreach (var file in request.Files)
    {
        try
        {
            receiver.Load(file.Path, file.Base64, request.Now);
        }
        catch (InvalidDataException refusal)
        {
            rejected.Add(new { file.Path, Reason = refusal.Message });
        }
    }

    return rejected;
}

internal sealed record Request(string Op, long? Seq, DateTimeOffset Now, DeliveredFile[] Files);

internal sealed record DeliveredFile(string Path, byte[] Base64);
