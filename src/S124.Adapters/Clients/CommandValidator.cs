using System.Diagnostics;
using System.Text;

namespace S124.Adapters.Clients;

/// <summary>Makes a validator of a command that knows nothing of the protocol. It runs once for each file, and its exit code is its verdict.</summary>
/// <param name="command">A command line for the system's shell, with <see cref="Placeholder"/> where the file's path goes.</param>
/// <param name="rejections">The exit codes that mean that the file is rejected. Any other but 0 is a crash.</param>
internal sealed class CommandValidator(string command, IReadOnlySet<int> rejections, TimeSpan timeout) : IValidator
{
    public const string Placeholder = "{file}";

    private const int LongestMessage = 1000;

    /// <summary>A shell keeps the codes above these for a command that cannot be run, or that a signal ended.</summary>
    public static IReadOnlySet<int> OrdinaryFailures { get; } = Enumerable.Range(1, 125).ToHashSet();

    public HelloReply Hello(HelloRequest request) =>
        new(Path.GetFileName(FirstWord(command.Trim())), "(command)", ["validator"]);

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

    private static string FirstWord(string line) =>
        line[0] is '"' or '\'' ? line[1..].Split(line[0])[0] : line.Split(' ')[0];

    /// <summary>The path reaches the shell as a parameter and never as part of the command, so that nothing in it is obeyed.</summary>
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

        var script = new StringBuilder();
        char? quote = null;
        for (var at = 0; at < command.Length; at++)
        {
            if (command.AsSpan(at).StartsWith(Placeholder))
            {
                script.Append(
                    quote switch
                    {
                        '"' => "${1}",
                        '\'' => "'\"$1\"'",
                        _ => "\"$1\"",
                    }
                );
                at += Placeholder.Length - 1;
            }
            else if (command[at] == '\\' && quote != '\'' && at + 1 < command.Length)
            {
                script.Append(command, at++, 2);
            }
            else
            {
                quote = command[at] == quote ? null : quote ?? (command[at] is '"' or '\'' ? command[at] : null);
                script.Append(command[at]);
            }
        }

        return new ProcessStartInfo("/bin/sh", ["-c", script.ToString(), "sh", path]);
    }

    private ValidationFinding? Run(FileContent file, string folder)
    {
        var path = Path.Combine(folder, Path.GetFileName(file.Path));
        File.WriteAllBytes(path, file.Bytes);
        var output = new ErrorLog();
        using var family = new ProcessFamily(Start(path));
        var process = family.Head;
        process.StandardInput.Close();
        Task[] readers =
        [
            Collect(process.StandardOutput.BaseStream, output),
            Collect(process.StandardError.BaseStream, output),
        ];
        var ended = process.WaitForExit(timeout);
        family.Kill();
        Task.WaitAll(readers, TimeSpan.FromSeconds(2));

        if (!ended)
        {
            throw new AdapterException($"The command did not end within {timeout.TotalSeconds} s.");
        }

        var said = output.Take().Replace(path, file.Path).Trim();
        said = said.Length > LongestMessage ? $"{said[..LongestMessage]}…" : said;
        return process.ExitCode switch
        {
            0 => null,
            var code when rejections.Contains(code) => new ValidationFinding(
                "rejected",
                FindingSeverity.Error,
                file.Path,
                said.Length > 0 ? said : $"Exit code {code}."
            ),
            var code => throw new AdapterException(
                $"The command ended with exit code {code}, which is not one that means rejection (see --reject-exit). {said}".TrimEnd()
            ),
        };
    }

    private static async Task Collect(Stream stream, ErrorLog output)
    {
        var buffer = new byte[4096];
        while (await stream.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
        {
            output.Append(buffer.AsSpan(0, count));
        }
    }
}
