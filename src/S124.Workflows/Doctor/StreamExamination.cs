using System.Diagnostics;
using System.Text;
using System.Text.Json;
using S124.Adapters.Clients;

namespace S124.Workflows.Doctor;

/// <summary>
/// Finds what is wrong with the way a program uses its standard streams. A run sees most such mistakes only as a reply
/// that never came.
/// </summary>
internal static class StreamExamination
{
    private static readonly byte[] Hello = "{\"op\":\"hello\",\"seq\":1,\"protocol\":1}\n"u8.ToArray();
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    public static Diagnosis Run(ProcessStartInfo start, TimeSpan limit)
    {
        var log = new ErrorLog();
        Diagnosis diagnosis;
        using (var process = new AdapterProcess(start, log))
        {
            diagnosis = Examine(process, limit);
        }

        return diagnosis.Health == Health.Problem ? diagnosis with { Log = log.Take() } : diagnosis;
    }

    private static Diagnosis Examine(AdapterProcess process, TimeSpan limit)
    {
        process.Write(Hello);
        var outcome = process.ReadLine(limit, out var line);
        var text = Encoding.UTF8.GetString(line.Span).Trim('\uFEFF', ' ', '\t', '\r', '\n');
        return outcome switch
        {
            Awaited.Line => ExamineReply(process, text),
            Awaited.TimedOut when text.Length > 0 => Problem(
                "The reply has no line feed at its end.",
                "End each reply with \\n, and then flush stdout.",
                text
            ),
            Awaited.TimedOut => ExamineSilence(process),
            Awaited.Ended => Problem(
                $"The adapter {process.HowItEnded()} before it answered 'hello'.",
                "Try the command alone in a shell, from this folder: it should wait for a line on stdin.",
                text
            ),
            _ => Problem(
                "The adapter floods its stdout or stderr.",
                "Write one line to stdout for each request, and little to stderr.",
                text
            ),
        };
    }

    private static Diagnosis ExamineReply(AdapterProcess process, string reply)
    {
        if (!IsJsonObject(reply))
        {
            return reply.StartsWith('{')
                ? Problem(
                    "The first line on stdout is not a whole JSON object.",
                    "Write each reply with a JSON library, on one line: turn off indentation.",
                    reply
                )
                : Problem(
                    "A line on stdout is not a reply; it looks like a log line.",
                    "Send logs, banners and build output to stderr. Stdout is for replies only.",
                    reply
                );
        }

        process.CloseInput();
        if (process.ReadLine(Grace, out var extra) == Awaited.Line)
        {
            return Problem(
                "The adapter wrote more than one line to stdout for one request.",
                "Answer each request once, and send each log line to stderr.",
                $"{reply}\n{Encoding.UTF8.GetString(extra.Span)}"
            );
        }

        return process.WaitForExit(TimeSpan.FromSeconds(1)) is null
            ? Problem(
                "The adapter does not exit when its stdin closes.",
                "Leave the loop at the end of input, and stop any thread that keeps the process alive."
            )
            : new Diagnosis(Health.Good, "It answers on one line of stdout, and exits when stdin closes.");
    }

    /// <summary>A reply that is held in a buffer comes out when the program exits.</summary>
    private static Diagnosis ExamineSilence(AdapterProcess process)
    {
        process.CloseInput();
        process.ReadLine(Grace, out var late);
        return late.IsEmpty
            ? Problem(
                "There was no reply to 'hello'.",
                "Read a line from stdin, write one line of JSON to stdout (not stderr), and flush. "
                    + "If it is only slow to start, raise --timeout."
            )
            : Problem(
                "The reply came only after stdin closed: "
                    + "the output is buffered, or the adapter reads all its input first.",
                "Read one line at a time, and flush stdout after each reply: "
                    + "print(..., flush=True) in Python, fflush(stdout) in C, flush() in Java.",
                Encoding.UTF8.GetString(late.Span)
            );
    }

    private static bool IsJsonObject(string text)
    {
        try
        {
            return JsonElement.Parse(text).ValueKind == JsonValueKind.Object;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static Diagnosis Problem(string what, string advice, string reply = "") =>
        new(Health.Problem, what, advice, reply);
}
