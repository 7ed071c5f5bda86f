using System.Collections.Concurrent;
using System.CommandLine;
using S124.Adapters;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Reports;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Fuzzing;
using S124.Workflows.SelfCheck;

namespace S124.Cli.Commands;

/// <summary><c>s124 selfcheck</c>: the suite against implementations that are known to be wrong, and known to be right.</summary>
internal sealed class SelfCheckCommand(Terminal terminal) : ICliCommand
{
    private const int MostNamed = 3;

    private readonly Option<string[]> roles = new("--role")
    {
        HelpName = "ROLE",
        Description = "Check only this role. May be repeated.",
    };
    private readonly Option<string[]> only = new("--only")
    {
        HelpName = "ID",
        Description = "Check only this fault or variant, or all 'faults' or 'variants'. May be repeated.",
    };
    private readonly Option<bool> verbose = new("--verbose")
    {
        Description = $"Name every scenario that catches a fault, and not the first {MostNamed}.",
    };
    private readonly Option<bool> quick = new("--quick")
    {
        Description = "Name only the first scenario that catches a fault. The outcome is the same.",
    };
    private readonly NumberOption<long> cases = new(
        "--cases",
        least: 1,
        long.MaxValue,
        "Also fuzz each fault and variant with up to this many cases."
    );
    private readonly NumberOption<long> seed = new(
        "--seed",
        least: 0,
        long.MaxValue,
        "The seed of those cases; 1 by default."
    );
    private readonly Option<bool> fuzzOnly = new("--fuzz-only")
    {
        Description = "Leave the written scenarios out. Needs --cases.",
    };

    public string Name => "selfcheck";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Test the suite itself: it has to catch each seeded fault, tell every two apart, and pass each correct variant.\n"
                + "Example: s124 selfcheck --role receiver --cases 500"
        )
        {
            roles,
            only,
            verbose,
            quick,
            cases.Option,
            seed.Option,
            fuzzOnly,
        };
        command.SetAction(Run);
        return command;
    }

    /// <summary>Works on all cores, and prints each subject's lines in order as soon as they are known.</summary>
    private List<Finding> Examine<T>(string heading, List<T> subjects, Func<T, Finding> examine)
    {
        terminal.Out.Write(subjects.Count > 0 ? $"{terminal.Bold(heading)}\n" : "");
        var findings = new List<Finding>();
        var work = Partitioner.Create(subjects, EnumerablePartitionerOptions.NoBuffering);
        foreach (
            var finding in work.AsParallel()
                .AsOrdered()
                .WithMergeOptions(ParallelMergeOptions.NotBuffered)
                .Select(examine)
        )
        {
            terminal.Out.WriteLine(
                $"{(finding.Problems.Count == 0 ? terminal.Paint("ok ", Outcome.Passed) : terminal.Paint("BAD", Outcome.Failed))} {finding.Line}"
            );
            finding.Problems.ForEach(problem =>
                terminal.Out.WriteLine($"      {problem.TrimEnd().ReplaceLineEndings("\n        ")}")
            );
            findings.Add(finding);
        }

        return findings;
    }

    private int Run(ParseResult parsed)
    {
        if (
            (cases.Read(parsed), seed.Read(parsed), parsed.GetValue(fuzzOnly)) is (null, not null, _) or (null, _, true)
        )
        {
            throw new UsageException("--seed and --fuzz-only need --cases.");
        }

        List<FaultyImplementation> faults =
        [
            .. SeededFault.All.Select(fault => new FaultyImplementation(
                fault.Id,
                fault.Role,
                fault.Clause,
                fault.OnlyWarned,
                fault.Create
            )),
        ];
        List<CorrectImplementation> variants =
        [
            .. CorrectVariant.All.Select(variant => new CorrectImplementation(
                variant.Id,
                Role.Receiver,
                variant.Readings.Count > 0 ? string.Join(' ', variant.Readings) : null,
                variant.Create
            )),
        ];
        var (ids, named) = (parsed.GetValue(only) ?? [], parsed.GetValue(roles) ?? []);
        if (
            ids.Except(faults.Concat<KnownImplementation>(variants).Select(subject => subject.Id))
                .Except(["faults", "variants"])
                .Concat(named.Except(Role.Names))
                .FirstOrDefault() is
            { } unknown
        )
        {
            throw new UsageException(
                $"'{unknown}' is no role, fault or variant. The roles are {string.Join(", ", Role.Names)}, and a whole 's124 selfcheck' names the rest."
            );
        }

        faults.RemoveAll(fault => !Chosen(fault, "faults"));
        variants.RemoveAll(variant => !Chosen(variant, "variants"));
        if (faults.Count + variants.Count == 0)
        {
            throw new UsageException("No fault or variant fits --role and --only.");
        }

        var ofFaults = Examine("Seeded faults", faults, fault => Examine(fault, parsed));
        var ofVariants = Examine("Correct variants", variants, variant => Examine(variant, parsed));
        var twins = parsed.GetValue(fuzzOnly)
            ? []
            : FaultyImplementation.Twins(faults.Where(fault => fault.CaughtBy.Any())).ToList();
        twins.ForEach(group =>
            terminal.Out.WriteLine(
                $"{terminal.Paint("BAD", Outcome.Failed)} exactly the same scenarios catch {string.Join(" and ", group)}"
            )
        );

        var (missed, alarmed) = (
            ofFaults.Count(finding => finding.Problems.Count > 0),
            ofVariants.Count(finding => finding.Problems.Count > 0)
        );
        terminal.Out.WriteLine();
        if (!parsed.GetValue(fuzzOnly) && faults.Count > 0)
        {
            terminal.Out.WriteLine(
                $"The written scenarios catch {faults.Count - missed} of {Wording.Count(faults.Count, "fault")}, "
                    + $"and leave {Wording.Count(twins.Count, "group")} that they cannot tell apart."
            );
        }

        foreach (
            var role in faults
                .Zip(ofFaults)
                .Where(pair => IsFuzzed(pair.First, parsed))
                .GroupBy(pair => pair.First.Role, pair => pair.Second.ShrunkTo)
        )
        {
            var sizes = role.OfType<int>().Order().ToList();
            var median = sizes.ElementAtOrDefault(sizes.Count / 2) is > 0 and var size
                ? $" The median shrunk case has {Wording.Count(size, "dataset")}."
                : "";
            terminal.Out.WriteLine(
                $"Fuzzing catches {sizes.Count} of the {role.Count()} faults of the role {role.Key} within {cases.Read(parsed):N0} cases.{median}"
            );
        }

        terminal.Out.Write(
            variants.Count > 0
                ? $"{variants.Count - alarmed} of {Wording.Count(variants.Count, "correct variant")} raised no alarm.\n"
                : ""
        );
        return missed + alarmed + twins.Count > 0 ? ExitCodes.Failure : ExitCodes.Success;

        bool Chosen(KnownImplementation subject, string kind) =>
            (named.Length == 0 || named.Contains(subject.Role.Name))
            && (ids.Length == 0 || ids.Contains(subject.Id) || ids.Contains(kind));
    }

    private bool IsFuzzed(KnownImplementation subject, ParseResult parsed) =>
        cases.Read(parsed) is not null && CaseSource.All.Any(source => source.Role == subject.Role);

    private Finding Examine(FaultyImplementation fault, ParseResult parsed)
    {
        var (notes, problems) = (new List<string>(), new List<string>());
        if (!parsed.GetValue(fuzzOnly))
        {
            var catchers = (parsed.GetValue(quick) ? fault.CaughtBy.Take(1) : fault.Catchers())
                .Select(scenario => scenario.Id)
                .ToList();
            var shown = parsed.GetValue(verbose) ? catchers.Count : MostNamed;
            notes.Add(
                catchers.Count == 0
                    ? "missed"
                    : $"{string.Join(", ", catchers.Take(shown))}{(catchers.Count > shown ? $" and {catchers.Count - shown} more" : "")}"
            );
            problems.AddRange(
                fault.IsCited
                    ? []
                    :
                    [
                        catchers.Count == 0
                            ? "No scenario catches it."
                            : "No scenario that catches it cites its clause.",
                    ]
            );
        }

        var hunt = IsFuzzed(fault, parsed) ? fault.Hunt(seed.Read(parsed) ?? 1, cases.Read(parsed)!.Value) : null;
        notes.AddRange(
            hunt is var (count, _) ? [$"fuzzing finds it in case {count}"]
            : IsFuzzed(fault, parsed) ? ["fuzzing misses it"]
            : []
        );
        return new Finding(
            $"{fault.Id} ({fault.Role}, {Wording.Clause(fault.Clause)}): {string.Join("; ", notes)}",
            problems,
            hunt?.Failure.Attempt.Case.Datasets
        );
    }

    private Finding Examine(CorrectImplementation variant, ParseResult parsed)
    {
        List<string> problems = parsed.GetValue(fuzzOnly)
            ? []
            :
            [
                .. variant.FalseAlarms(variant.Suite),
                .. variant.ShowsItsReading ? [] : (string[])["No scenario records its reading."],
            ];
        problems.AddRange(
            IsFuzzed(variant, parsed) ? variant.FalseAlarms(seed.Read(parsed) ?? 1, cases.Read(parsed)!.Value) : []
        );
        return new Finding(variant.Id, problems);
    }

    /// <param name="ShrunkTo">How many datasets are left of the generated case that caught it.</param>
    private sealed record Finding(string Line, List<string> Problems, int? ShrunkTo = null);
}
