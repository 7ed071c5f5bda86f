using System.CommandLine;
using S124.Adapters;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Reports;
using S124.Workflows;
using S124.Workflows.SelfCheck;

namespace S124.Cli.Commands;

/// <summary>
/// <c>s124 selfcheck</c>: the suite against implementations that are known to be wrong, and known to be right.
/// </summary>
internal sealed class SelfCheckCommand(Terminal terminal) : ICliCommand
{
    private const int MostNamed = 3;
    private const string AllFaults = "faults";
    private const string AllVariants = "variants";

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
        Description =
            "Name only the first scenario that catches a fault, and compare no faults. The outcome is the same.",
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

    private readonly Option<bool> packed = new("--packed")
    {
        Description = "Check only that 'run --packed' gives each receiver the verdicts of an unpacked run.",
    };

    public string Name => "selfcheck";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Test the suite itself: it has to catch each seeded fault, and pass each correct variant.\n"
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
            packed,
        };
        command.SetAction(Run);
        return command;
    }

    private static FaultyImplementation Known(SeededFault fault) =>
        new(fault.Id, fault.Role, fault.Clause, fault.Mistake, fault.OnlyWarned, fault.Create);

    private static CorrectImplementation Known(CorrectVariant variant)
    {
        var readings = variant.Readings.Select(reading => new ClaimedReading(reading.Question, reading.Name));
        return new CorrectImplementation(variant.Id, Role.Receiver, [.. readings], variant.Create);
    }

    private int Run(ParseResult parsed)
    {
        var check = Check(parsed);
        RefuseUnknownNames(parsed);
        var faults = SeededFault.All.Select(Known).Where(fault => IsChosen(fault, AllFaults, parsed)).ToList();
        var variants = CorrectVariant
            .All.Select(Known)
            .Where(variant => IsChosen(variant, AllVariants, parsed))
            .ToList();
        if (faults.Count + variants.Count == 0)
        {
            throw new UsageException("No fault or variant fits --role and --only.");
        }

        if (parsed.GetValue(packed))
        {
            return CheckPacking(check, [.. variants, .. faults]);
        }

        var text = new SelfCheckText(terminal, parsed.GetValue(verbose) ? int.MaxValue : MostNamed);
        var ofFaults = text.Print(check.Examine(faults));
        var ofVariants = text.Print(check.Examine(variants));
        var twins = check.Twins(faults);
        text.PrintTwins(twins);
        text.PrintTotals(check, ofFaults, twins.Count, ofVariants);

        var isAnyMissed = ofFaults.Exists(finding => finding.Problems.Count > 0);
        var isAnyAlarmed = ofVariants.Exists(finding => finding.Problems.Count > 0);
        return isAnyMissed || isAnyAlarmed ? ExitCodes.Failure : ExitCodes.Success;
    }

    private int CheckPacking(SuiteCheck check, List<KnownImplementation> subjects)
    {
        var receivers = subjects.FindAll(subject => subject.Role == Role.Receiver);
        if (receivers.Count == 0 || check.Cases is not null)
        {
            throw new UsageException(
                "--packed checks the written scenarios of receivers, so it needs a receiver and no --cases."
            );
        }

        var changed = 0;
        foreach (var (receiver, differences) in SuiteCheck.ExaminePacking(receivers))
        {
            changed += differences.Count > 0 ? 1 : 0;
            terminal.Out.WriteLine($"{(differences.Count > 0 ? "DIFFERS" : "same   ")}  {receiver.Id}");
            differences.ForEach(difference => terminal.Out.WriteLine($"         {difference}"));
        }

        terminal.Out.WriteLine(
            $"Packing changes a verdict of {changed} of {Wording.Count(receivers.Count, "receiver")}."
        );
        return changed > 0 ? ExitCodes.Failure : ExitCodes.Success;
    }

    private SuiteCheck Check(ParseResult parsed)
    {
        var mostCases = cases.Read(parsed);
        var givenSeed = seed.Read(parsed);
        if (mostCases is null && (givenSeed is not null || parsed.GetValue(fuzzOnly)))
        {
            throw new UsageException("--seed and --fuzz-only need --cases.");
        }

        return new SuiteCheck
        {
            RunsWrittenScenarios = !parsed.GetValue(fuzzOnly),
            StopsAtFirstCatcher = parsed.GetValue(quick),
            Cases = mostCases,
            Seed = givenSeed ?? 1,
        };
    }

    private void RefuseUnknownNames(ParseResult parsed)
    {
        string[] ids =
        [
            AllFaults,
            AllVariants,
            .. SeededFault.All.Select(fault => fault.Id),
            .. CorrectVariant.All.Select(variant => variant.Id),
        ];
        var unknownIds = (parsed.GetValue(only) ?? []).Except(ids);
        var unknownRoles = (parsed.GetValue(roles) ?? []).Except(Role.Names);
        if (unknownIds.Concat(unknownRoles).FirstOrDefault() is { } unknown)
        {
            throw new UsageException(
                $"'{unknown}' is no role, fault or variant. The roles are {string.Join(", ", Role.Names)}, "
                    + "and a whole 's124 selfcheck' names the rest."
            );
        }
    }

    /// <param name="kind">The word by which <c>--only</c> names all of the subject's kind.</param>
    private bool IsChosen(KnownImplementation subject, string kind, ParseResult parsed)
    {
        var chosenRoles = parsed.GetValue(roles) ?? [];
        var chosenIds = parsed.GetValue(only) ?? [];
        var fitsRole = chosenRoles.Length == 0 || chosenRoles.Contains(subject.Role.Name);
        return fitsRole && (chosenIds.Length == 0 || chosenIds.Contains(subject.Id) || chosenIds.Contains(kind));
    }
}
