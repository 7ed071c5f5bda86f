using System.Diagnostics;
using System.Text;

namespace S124.Adapters.Clients;

/// <summary>
/// Makes a validator of a command that knows nothing of the protocol. It runs once for each file, and its exit code is
/// its verdict.
/// </summary>
/// <param name="command">
/// A command line for the system's shell, with <see cref="Placeholder"/> where the file's path goes.
/// </param>
/// <param name="rejections">The exit codes that mean that the file is rejected. Any other but 0 is a crash.</param>
internal sealed class CommandValidator(string command, IReadOnlySet<int> rejections, TimeSpan timeout) : IValidator
{
    public const string Placeholder = "{file}";

    private const int LongestMessage = 1000;

    private readonly ReportedCommand reported = new(command);

    /// <summary>
    /// Exit codes 1 to 125. A shell keeps the higher ones for a command that cannot be run, or that a signal ended.
    /// </summary>
    public static IReadOnlySet<int> OrdinaryFailures { get; } = Enumerable.Range(1, 125).ToHashSet();

    public HelloReply Hello(HelloRequest request) =>
        new(Path.GetFileName(reported.Program), "(command)", [Role.Validator.Name]);

    public ValidateReply Validate(ValidateRequest request)
    {
        var folder = Directory.CreateTempSubdirectory("s124-exec-");
        try
        {
            return new ValidateReply([
                .. request.Files.Select(file => Run(file, folder.FullName)).OfType<ValidationFinding>(),
            ]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string PathParameter(char? openQuote) =>
        openQuote switch
        {
            '"' => "${1}",
            '\'' => "'\"$1\"'",
            _ => "\"$1\"",
        };

    /// <summary>The quote that is open after a character of a shell command, if any.</summary>
    private static char? QuoteAfter(char character, char? openQuote) =>
        openQuote switch
        {
            null when character is '"' or '\'' => character,
            _ when character == openQuote => null,
            _ => openQuote,
        };

    /// <summary>
    /// The path reaches the shell as a parameter and never as part of the command, so the shell runs nothing that the
    /// path holds.
    /// </summary>
    private ProcessStartInfo Start(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            var windows = ProcessFamily.Shell(
                command.Replace($"\"{Placeholder}\"", Placeholder).Replace(Placeholder, "\"%S124_FILE%\"")
            );
            windows.Environment["S124_FILE"] = path;
            return windows;
        }

        return new ProcessStartInfo("/bin/sh", ["-c", PosixScript(), "sh", path]);
    }

    /// <summary>The command with <c>$1</c> for each placeholder, quoted to suit the quotes that it stands in.</summary>
    private string PosixScript()
    {
        var script = new StringBuilder();
        char? quote = null;
        for (var at = 0; at < command.Length; at++)
        {
            if (command.AsSpan(at).StartsWith(Placeholder))
            {
                script.Append(PathParameter(quote));
                at += Placeholder.Length - 1;
            }
            else if (command[at] == '\\' && quote != '\'' && at + 1 < command.Length)
            {
                // A backslash and the character that it escapes.
                script.Append(command, at, 2);
                at++;
            }
            else
            {
                quote = QuoteAfter(command[at], quote);
                script.Append(command[at]);
            }
        }

        return script.ToString();
    }

    private ValidationFinding? Run(FileContent file, string folder)
    {
        var path = Path.Combine(folder, Path.GetFileName(file.Path));
        File.WriteAllBytes(path, file.Bytes);
        var output = new ErrorLog();
        using var processes = new ProcessFamily(Start(path));
        var process = processes.Head;
        process.StandardInput.Close();
        Task[] readers =
        [
            Collect(process.StandardOutput.BaseStream, output),
            Collect(process.StandardError.BaseStream, output),
        ];
        var ended = process.WaitForExit(timeout);
        processes.Kill();
        Task.WaitAll(readers, TimeSpan.FromSeconds(2));

        if (!ended)
        {
            throw new AdapterException($"The command did not end within {timeout.TotalSeconds} s.");
        }

        var message = reported.Redact(output.Take().Replace(path, file.Path).Trim());
        return FindingFor(file, process.ExitCode, Shortened(message));
    }

    private ValidationFinding? FindingFor(FileContent file, int exitCode, string message)
    {
        if (exitCode == 0)
        {
            return null;
        }

        if (!rejections.Contains(exitCode))
        {
            var crash = $"The command ended with exit code {exitCode}, which is not one that means rejection";
            throw new AdapterException($"{crash} (see --reject-exit). {message}".TrimEnd());
        }

        return new ValidationFinding(
            Check: "rejected",
            Severity: FindingSeverity.Error,
            Path: file.Path,
            Message: message.Length > 0 ? message : $"Exit code {exitCode}."
        );
    }

    private static string Shortened(string message) =>
        message.Length > LongestMessage ? $"{message[..LongestMessage]}…" : message;

    private static async Task Collect(Stream stream, ErrorLog output)
    {
        var buffer = new byte[4096];
        while (await stream.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
        {
            output.Append(buffer.AsSpan(0, count));
        }
    }
}
