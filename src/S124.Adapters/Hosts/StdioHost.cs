using System.Runtime.InteropServices;
using S124.Adapters.Protocol;

namespace S124.Adapters.Hosts;

/// <summary>Makes an implementation a stdio adapter.</summary>
public static class StdioHost
{
    /// <summary>
    /// Answers the requests on stdin until it closes. From this call on, whatever else the process prints goes to
    /// stderr.
    /// </summary>
    /// <param name="create">
    /// Makes the implementation, after stdout has been redirected. It is disposed at the end, if it can be.
    /// </param>
    public static void Run(Func<IImplementation> create)
    {
        ArgumentNullException.ThrowIfNull(create);
        using var input = Console.OpenStandardInput();
        using var output = Console.OpenStandardOutput();
        Console.SetOut(Console.Error);
        Console.SetIn(TextReader.Null);
        if (!OperatingSystem.IsWindows())
        {
            // Native code and child processes print to descriptor 1 directly. The stream above holds a copy of it.
            _ = Redirect(to: 2, descriptor: 1);
        }

        var implementation = create();
        using (implementation as IDisposable)
        {
            Run(implementation, input, output, Console.Error);
        }
    }

    internal static void Run(IImplementation implementation, Stream input, Stream output, TextWriter log)
    {
        using var reply = new MessageWriter();
        var lines = new LineBuffer();
        while (input.Read(lines.Room()) is > 0 and var count)
        {
            lines.Advance(count);
            while (lines.TryTake(out var line))
            {
                Answer(line);
            }

            if (lines.Pending.Length > WireFormat.MaxRequestBytes)
            {
                Responder.RefuseTooLong(reply);
                output.Write(reply.Line.Span);
                return;
            }
        }

        if (!LineBuffer.IsBlank(lines.Pending.Span))
        {
            Answer(lines.Pending);
        }

        void Answer(ReadOnlyMemory<byte> line)
        {
            Responder.Respond(line, reply, log, request => Responder.Answer(implementation, request, reply));
            output.Write(reply.Line.Span);
            output.Flush();
        }
    }

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Redirect(int to, int descriptor);
}
