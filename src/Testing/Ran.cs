using System.Diagnostics;
using System.Text;

namespace S124.Testing;

/// <summary>What a program did when run to its end from the root of the checkout.</summary>
internal sealed record Ran(int ExitCode, string Output, string Error)
{
    public static Ran Of(string program, params IEnumerable<string> arguments) =>
        Of(new ProcessStartInfo(program, arguments));

    public static Ran Of(ProcessStartInfo start, string input = "")
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardInputEncoding = utf8;
        start.StandardOutputEncoding = utf8;
        start.StandardErrorEncoding = utf8;
        if (start.WorkingDirectory.Length == 0)
        {
            start.WorkingDirectory = Repository.Root;
        }

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} did not end within ten minutes.");
        }

        return new Ran(process.ExitCode, output.Result, error.Result);
    }

    public override string ToString() => $"exit code {ExitCode}\n{Output}\n{Error}";
}
