using System.CommandLine;
using S124.Cli.Output;
using S124.Conformance.Core.Questions;

namespace S124.Cli.Options;

/// <summary><c>--decide ID=READING</c>.</summary>
internal sealed class DecideOption
{
    public Option<string[]> Option { get; } =
        new("--decide")
        {
            HelpName = "ID=READING",
            Description =
                "Take an open question for settled, to see who would then fail. "
                + "The verdicts are then not the standard's. May be repeated.",
        };

    public static IEnumerable<string> Arguments(Decisions decisions) =>
        Decisions.Spell(decisions).SelectMany(decision => new[] { "--decide", decision });

    /// <summary>Names the decisions that no scenario tested. A passing run is no support for those.</summary>
    public static void ReportUnused(Decisions decisions, Terminal terminal)
    {
        foreach (var question in decisions.Unused)
        {
            terminal.Complain($"no scenario of this run turns on '{question}', so deciding it showed nothing.");
        }
    }

    public Decisions Read(ParseResult parsed) => Decisions.Parse(parsed.GetValue(Option) ?? []);
}
