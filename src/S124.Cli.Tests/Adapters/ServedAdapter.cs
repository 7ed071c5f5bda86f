using System.IO.Pipelines;

namespace S124.Cli.Tests.Adapters;

/// <summary><c>s124 adapter --http</c> in this process, on a free port of the loopback interface.</summary>
internal sealed class ServedAdapter : IDisposable
{
    private readonly CancellationTokenSource interruption = new();
    private readonly Task<int> exitCode;

    public ServedAdapter(params string[] flags)
    {
        var output = new Pipe();
        exitCode = Task.Factory.StartNew(Serve, TaskCreationOptions.LongRunning);
        using var reader = new StreamReader(output.Reader.AsStream());
        var firstLine = reader.ReadLine() ?? "";
        Assert.That(firstLine, Does.StartWith("Listening on "));
        Url = firstLine.Split(' ')[^1];

        int Serve()
        {
            using var stream = output.Writer.AsStream();
            string[] arguments = ["adapter", "--http", "http://127.0.0.1:0/", .. flags];
            return Application.Run(arguments, Stream.Null, stream, stream, TimeProvider.System, interruption.Token);
        }
    }

    public string Url { get; }

    public void Dispose()
    {
        interruption.Cancel();
        Assert.That(exitCode.Result, Is.Zero);
        interruption.Dispose();
    }
}
