using System.CommandLine;
using S124.Checks;
using S124.Cli.Output;
using S124.Conformance.Roles.Validators;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 explain</c>: what a check requires, with an example that fails and one that passes.</summary>
internal sealed class ExplainCommand(Terminal terminal) : ICliCommand
{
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
            "Say what a check requires, with an example that fails and one that passes.\nExample: s124 explain S124_Dev0136"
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
        foreach (var finding in example.Validate(example.Failing).Where(finding => finding.Check == check).Take(3))
        {
            terminal.Out.WriteLine(FindingsText.Describe(finding));
        }

        terminal.Out.WriteLine($"\nPasses:\n\n{Excerpt.Of(example.Passing, example.Failing)}");
    }

    /// <summary>Why a published or draft check is not run.</summary>
    private static string WhyNot(string name)
    {
        if (
            CheckList.FindRow(name) is { } row
            && CheckList.NotApplicable.FirstOrDefault(group => group.Expand().Contains(row)) is { } group
        )
        {
            return $"{row.Id} does not apply to S-124. {group.Reason}";
        }

        if (Draft2019Check.All.FirstOrDefault(draft => draft.Id == name) is { } draft)
        {
            return $"{draft.Id} is not run. {draft.Remark}";
        }

        var like = CheckList
            .All.Where(check =>
                CheckList
                    .AliasesOf(check)
                    .Prepend(check.Id)
                    .Any(alias => alias.Contains(name, StringComparison.OrdinalIgnoreCase))
            )
            .Take(6)
            .ToList();
        var hint = like.Count > 0 ? $" Did you mean {string.Join(", ", like)}?" : "";
        throw new UsageException(
            $"There is no check '{FindingsText.OneLine(name)}'.{hint} 's124 explain' lists them all."
        );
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
            terminal.Out.WriteLine(WhyNot(name));
        }

        foreach (var check in checks)
        {
            var examples = CheckCase
                .All.Where(example => example.CheckId == check.Id)
                .OrderBy(example => example.Name.Length)
                .ToList();
            Print(check, examples[0]);
            if (parsed.GetValue(output) is { } folder)
            {
                var written = new OutputFolder(folder).Write([
                    .. examples.SelectMany(example =>
                        example.Failing.Select(file => ($"{example.Name}/fails/{file.Path}", file.Bytes))
                    ),
                    .. examples.SelectMany(example =>
                        example.Passing.Select(file => ($"{example.Name}/passes/{file.Path}", file.Bytes))
                    ),
                ]);
                terminal.Out.WriteLine(string.Join('\n', written.Select(Path.GetFullPath)));
            }
        }

        return ExitCodes.Success;
    }
}
