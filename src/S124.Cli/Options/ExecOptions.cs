using System.CommandLine;
using System.Globalization;
using S124.Adapters.Clients;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that make a validator of a plain command.</summary>
internal sealed class ExecOptions
{
    public Option<string> Exec { get; } =
        new("--exec")
        {
            HelpName = "COMMAND",
            Description =
                $"Test this command as a validator. "
                + $"It runs once for each file, whose path replaces {CommandValidator.Placeholder}.",
        };

    public Option<string> RejectExit { get; } =
        new("--reject-exit")
        {
            HelpName = "CODES",
            Description =
                "The exit codes with which --exec rejects a file, as in 1,3-4; by default 1-125. "
                + "Any other but 0 is a crash.",
        };

    /// <summary>Null without <c>--exec</c>.</summary>
    public Func<IAdapterConnection>? Connector(ParseResult parsed, TimeSpan timeout)
    {
        var codes = parsed.GetValue(RejectExit);
        if (parsed.GetValue(Exec) is not { } command)
        {
            return codes is null ? null : throw new UsageException("--reject-exit needs --exec.");
        }

        if (!command.Contains(CommandValidator.Placeholder, StringComparison.Ordinal))
        {
            throw new UsageException(
                $"--exec needs {CommandValidator.Placeholder} where the file's path goes, "
                    + $"as in --exec \"mytool check {CommandValidator.Placeholder}\"."
            );
        }

        if (
            OperatingSystem.IsWindows()
            && WindowsCommand.MissingProgram(command, Environment.GetEnvironmentVariable) is { } program
        )
        {
            throw new UsageException($"--exec: there is no program '{program}' in this folder or on the PATH.");
        }

        var rejections = codes is null
            ? CommandValidator.OrdinaryFailures
            : codes.Split(',').SelectMany(Range).ToHashSet();
        return () => new InProcessConnection(new CommandValidator(command, rejections, timeout));
    }

    private static IEnumerable<int> Range(string text)
    {
        var ends = text.Split('-', 2);
        var first = Code(ends[0]);
        var last = Code(ends[^1]);
        if (first < 1 || last < first || last > byte.MaxValue)
        {
            throw new UsageException(
                $"--reject-exit needs exit codes from 1 to 255, as in 1,3-4, and '{text}' is not one."
            );
        }

        return Enumerable.Range(first, last - first + 1);

        // Zero is no rejection, so it can stand for a text that is no number.
        static int Code(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var code) ? code : 0;
    }
}
