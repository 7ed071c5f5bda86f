using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Adapters.Clients;
using S124.Checks;
using S124.Conformance.ByHand;
using S124.Conformance.Requirements;
using S124.Conformance.Running;
using S124.Conformance.Suite;
using S124.Reference;
using S124.Reports;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Cli.Certifying;

/// <summary><c>s124 requirements</c>: what the PS requires, and what tests it.</summary>
internal sealed class RequirementsCommand : ICliCommand
{
    private const int MostNamed = 3;

    private readonly Argument<string[]> names = new("CLAUSE") { Description = "Only these clauses and those below them, or these ids.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> role = new("--role") { HelpName = "ROLE", Description = "Only what binds this role." };
    private readonly Option<string> results = new("--results") { HelpName = "FILE", Description = "Show what this results.json judged. By default the suite is run on the reference." };
    private readonly Option<string> format = new("--format")
    {
        Description = "The coverage as text or json, the catalogue itself as tsv, or the manual checklist as a sheet for 's124 run --answers'.",
        DefaultValueFactory = _ => "text",
    };

    public string Name => "requirements";

    public Command Create()
    {
        format.AcceptOnlyFromAmong("text", "json", "tsv", "checklist");
        var command = new Command(Name, "List the requirements of S-124 with the scenarios and checks that test each.\nExample: s124 requirements 9.2 11") { names, role, results, format };
        command.SetAction(List);
        return command;
    }

    private static bool IsNamed(RequirementEntry entry, string name) =>
        entry.Id == name || $"{entry.Clause.Replace(' ', '-')}.".StartsWith($"{name.Replace(' ', '-')}.", StringComparison.OrdinalIgnoreCase);

    /// <summary>A "must" whose every test can do no more than warn, as where prose has to be read.</summary>
    private static bool IsOnlyWarned(RequirementEntry entry, IReadOnlyList<Evidence> evidence) =>
        entry is { Level: Level.Must, Manual: null } && evidence.Count > 0 && evidence.All(one => one.Level == Level.Should)
        && entry.Checks.SelectMany(CheckList.Find).All(check => check.Severity == Severity.Warning);

    private static RunResults RunReference()
    {
        using var progress = new Progress();
        var done = 0;
        return SuiteRunner.Run(
            () => new InProcessConnection(new ReferenceImplementation()),
            new RunSettings { Jobs = Environment.ProcessorCount, Finished = (_, _) => { done++; progress.Show(() => $"{done} scenarios"); } },
            [.. Scenarios.BuiltIn.Where(scenario => !scenario.Provisional)]);
    }

    private static void PrintText(List<RequirementEntry> chosen, Coverage coverage)
    {
        foreach (var entry in chosen)
        {
            var evidence = coverage.For(entry);
            Console.WriteLine(Terminal.Bold(Visible.Text($"{entry.Clause}  {entry.Id}")) + Visible.Text($"  ({entry.Level.Name()}, {entry.Role})"));
            (string Label, string? Text)[] lines =
            [
                ("", entry.Summary),
                ("scenarios: ", evidence.Count == 0 ? null
                    : string.Join(", ", evidence.Take(MostNamed).Select(one => one.Scenario.Id + (one.Outcome == Outcome.Passed ? "" : $" ({one.Outcome.Name()})")))
                        + (evidence.Count > MostNamed ? $" and {evidence.Count - MostNamed} more" : "")),
                ("checks: ", entry.Checks.Count == 0 ? null : string.Join(", ", entry.Checks)),
                ("manual: ", entry.Manual),
                ("answer: ", entry.Answer is { } answer ? $"{answer.Name()} {entry.Note}".TrimEnd() : null),
                ("", IsOnlyWarned(entry, evidence) ? "A breach is only warned." : null),
            ];
            Array.FindAll(lines, line => line.Text is not null).ToList().ForEach(line => Console.WriteLine($"    {line.Label}{Visible.Text(line.Text!)}"));
        }

        Console.WriteLine();
        foreach (var level in chosen.GroupBy(entry => entry.Level).OrderBy(level => level.Key))
        {
            var automated = level.Count(entry => entry.Checks.Count > 0 || coverage.For(entry).Count > 0);
            var (manual, warned) = (level.Count(entry => entry.Manual is not null), level.Count(entry => IsOnlyWarned(entry, coverage.For(entry))));
            Console.WriteLine(
                $"{level.Key.Name()}: {level.Count()} in all, {automated} automated ({100 * automated / level.Count()}%{(warned > 0 ? $"; {warned} of them only warned" : "")}), "
                + $"{manual} manual, {level.Count() - automated - manual} not judged");
        }
    }

    private static void PrintJson(List<RequirementEntry> chosen, Coverage coverage)
    {
        var rows = chosen.Select(entry => new
        {
            entry.Id,
            entry.Clause,
            Level = entry.Level.Name(),
            entry.Role,
            entry.Summary,
            Scenarios = coverage.For(entry).Select(one => new { one.Scenario.Id, Outcome = one.Outcome.Name() }),
            entry.Checks,
            OnlyWarned = IsOnlyWarned(entry, coverage.For(entry)),
            entry.Manual,
            Answer = entry.Answer?.Name(),
        });
        Console.WriteLine(JsonSerializer.Serialize(new { Requirements = rows }, Indented));
    }

    private static JsonSerializerOptions Indented => field ??= new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private int List(ParseResult parsed)
    {
        var run = parsed.GetValue(results) is { } path ? ResultsJson.Read(path) : null;
        var all = run is null ? RequirementCatalogue.BuiltIn : run.Requirements ?? throw new UsageException("Those results hold no requirements. Give the results.json of 's124 run'.");
        var chosen = Choose(all, parsed.GetValue(names) ?? [], parsed.GetValue(role));
        switch (parsed.GetValue(format))
        {
            case "tsv":
                var kept = chosen.Select(entry => entry.Id).Append("id").ToHashSet();
                Console.Write(string.Concat(RequirementCatalogue.Text.Split('\n').Where(line => kept.Contains(line.Split('\t')[0])).Select(line => $"{line}\n")));
                break;
            case "checklist":
                Console.OpenStandardOutput().Write(AnswerSheet.Write(Checklist.Blank(chosen)));
                break;
            case "json":
                PrintJson(chosen, Coverage.Of(run ?? RunReference()));
                break;
            default:
                PrintText(chosen, Coverage.Of(run ?? RunReference()));
                break;
        }

        return ExitCode.Success;
    }

    private static List<RequirementEntry> Choose(IReadOnlyList<RequirementEntry> all, string[] wanted, string? bound)
    {
        RunCommand.RequireKnown("role", bound is null ? [] : [bound], all.Select(entry => entry.Role));
        return Array.Find(wanted, name => !all.Any(entry => IsNamed(entry, name))) is { } unknown
            ? throw new UsageException($"No requirement has the clause or the id '{unknown}'. 's124 requirements --format tsv' lists them.")
            : [.. all.Where(entry => (bound is null || entry.Role == bound) && (wanted.Length == 0 || wanted.Any(name => IsNamed(entry, name))))];
    }
}
