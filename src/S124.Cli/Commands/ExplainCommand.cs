using System.CommandLine;
using S124.Checks;
using S124.Cli.Output;
using S124.Conformance.Roles.Validators;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 explain</c>: what a check requires, with an example that fails and one that passes.</summary>
internal sealed class ExplainCommand(Terminal terminal) : ICliCommand
{
    private const int MostFindings = 3;
    private const int MostSuggestions = 6;

    private readonly Argument<string?> id = new("ID")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The id or an alias of a check. Without one, all checks are listed.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Write the whole files of the check's examples there.",
    };

    public string Name => "explain";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Say what a check requires, with an example that fails and one that passes.\n"
                + "Example: s124 explain S124_Dev0136"
        )
        {
            id,
            output,
        };
        command.SetAction(Explain);
        return command;
    }

    private void List()
    {
        var width = CheckList.All.Max(check => check.Id.Length);
        foreach (var check in CheckList.All)
        {
            terminal.Out.WriteLine($"{check.Id.PadRight(width)}  {check.Severity.Name, -8}  {check.Requires}");
        }
    }

    private void Print(Check check, CheckCase example)
    {
        terminal.Out.WriteLine($"{check.Id} ({check.Severity.Name}, {check.Clause})\n{check.Requires}");
        if (check.Note is not null)
        {
            terminal.Out.WriteLine(check.Note);
        }

        if (CheckList.AliasesOf(check).ToList() is { Count: > 0 } aliases)
        {
            terminal.Out.WriteLine($"Also known as {string.Join(", ", aliases)}.");
        }

        terminal.Out.WriteLine($"\nFails: {example.Fault}\n\n{Excerpt.Of(example.Failing, example.Passing)}");
        var findings = example.Validate(example.Failing).Where(finding => finding.Check == check);
        foreach (var finding in findings.Take(MostFindings))
        {
            terminal.Out.WriteLine(FindingsText.Describe(finding));
        }

        terminal.Out.WriteLine($"\nPasses:\n\n{Excerpt.Of(example.Passing, example.Failing)}");
    }

    /// <summary>Why a check that IHO has published or drafted is not run. Null if there is no such check.</summary>
    private static string? WhyNotRun(string name)
    {
        if (CheckList.FindRow(name) is { } row)
        {
            var group = CheckList.NotApplicable.FirstOrDefault(group => group.Expand().Contains(row));
            if (group is not null)
            {
                return $"{row.Id} does not apply to S-124. {group.Reason}";
            }
        }

        var drafted = Draft2019Check.All.FirstOrDefault(check => check.Id == name);
        return drafted is null ? null : $"{drafted.Id} is not run. {drafted.Remark}";
    }

    private static UsageException Unknown(string name)
    {
        var similar = CheckList.All.Where(HasNameInIdOrAlias).Take(MostSuggestions).ToList();
        var hint = similar.Count > 0 ? $" Did you mean {string.Join(", ", similar)}?" : "";
        return new UsageException(
            $"There is no check '{FindingsText.OneLine(name)}'.{hint} 's124 explain' lists them all."
        );

        bool HasNameInIdOrAlias(Check check)
        {
            var names = CheckList.AliasesOf(check).Prepend(check.Id);
            return names.Any(known => known.Contains(name, StringComparison.OrdinalIgnoreCase));
        }
    }

    private int Explain(ParseResult parsed)
    {
        if (parsed.GetValue(id) is not { } name)
        {
            List();
            return ExitCodes.Success;
        }

        var checks = CheckList.Find(name);
        if (checks.Count == 0)
        {
            terminal.Out.WriteLine(WhyNotRun(name) ?? throw Unknown(name));
        }

        foreach (var check in checks)
        {
            // The plainest example has the shortest name.
            var examples = CheckCase
                .All.Where(example => example.CheckId == check.Id)
                .OrderBy(example => example.Name.Length)
                .ToList();
            Print(check, examples[0]);
            if (parsed.GetValue(output) is { } folder)
            {
                WriteExamples(examples, new OutputFolder(folder));
            }
        }

        return ExitCodes.Success;
    }

    private void WriteExamples(List<CheckCase> examples, OutputFolder folder)
    {
        var failing =
            from example in examples
            from file in example.Failing
            select ($"{example.Name}/fails/{file.Path}", file.Bytes);
        var passing =
            from example in examples
            from file in example.Passing
            select ($"{example.Name}/passes/{file.Path}", file.Bytes);
        var written = folder.Write([.. failing, .. passing]);
        terminal.Out.WriteLine(string.Join('\n', written.Select(Path.GetFullPath)));
    }
}
