using System.CommandLine;
using System.Globalization;
using S124.Reports;
using S124.Signatures;

namespace S124.Cli.Status;

/// <summary><c>s124 status</c>: what the reference receiver makes of some files.</summary>
internal sealed class StatusCommand : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Arity = ArgumentArity.OneOrMore, Description = "Datasets, exchange sets, ZIP files, or folders of them, in any order." };
    private readonly Option<string> at = new("--at") { HelpName = "TIME", Description = "Replay history up to this time, such as 2026-06-03T00:00:00Z. By default, take every file and use the present." };
    private readonly Option<string[]> trust = new("--trust") { HelpName = "FILE", Description = "Take from exchange sets only what is signed under these certificates (PEM or DER). By default, reject only what is altered." };
    private readonly Option<string> format = new Option<string>("--format") { DefaultValueFactory = _ => "text", Description = "json prints the list reply of the adapter protocol." }.AcceptOnlyFromAmong("text", "json");
    private readonly RouteOptions route = new();

    public string Name => "status";

    public Command Create()
    {
        var command = new Command(Name, "Say what is in force, what was cancelled and by what, and what is missing.\nExample: s124 status warnings/ --at 2026-06-03T00:00:00Z") { paths, at, trust, format };
        route.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var roots = parsed.GetValue(trust) is { Length: > 0 } files ? TrustStore.Load(files) : null;
        var narrow = route.Narrowing(parsed);
        var holdings = Holdings.Read(parsed.GetRequiredValue(paths), parsed.GetValue(at) is { } text ? ParseTime(text) : null, roots);
        foreach (var line in holdings.Refusals.Concat(holdings.Notes.Select(note => $"note: {note}")))
        {
            Console.Error.WriteLine($"s124: {Visible.Text(line)}");
        }

        if (!holdings.IsReadable)
        {
            throw new UsageException($"No S-124 dataset could be read in {string.Join(", ", parsed.GetRequiredValue(paths))}.");
        }

        holdings = narrow(holdings);
        Console.Write(parsed.GetValue(format) == "json" ? StatusJson.Write(holdings) : StatusText.Write(holdings));
        return holdings.Refusals.Count > 0 ? ExitCode.Failure : ExitCode.Success;
    }

    /// <summary>A time without a zone is UTC, as all times of S-124 are.</summary>
    internal static DateTimeOffset ParseTime(string text) => DateTimeOffset.TryParseExact(
        text.ToUpperInvariant().Replace(' ', 'T'),
        ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-ddK", "yyyyMMdd'T'HHmmssK"],
        CultureInfo.InvariantCulture,
        DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
        out var time)
            ? time
            : throw new UsageException($"--at needs a time such as 2026-06-03T00:00:00Z, not '{text}'.");
}
