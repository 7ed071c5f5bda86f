using System.CommandLine;
using S124.Cli.Output;
using S124.Conformance.Gherkin;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 steps</c>: the vocabulary of scenarios.</summary>
internal sealed class StepsCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string[]> words = new("WORD")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = "List only the steps that speak of all these words.",
    };
    private readonly Option<bool> patterns = new("--patterns")
    {
        Description = "Also print the regular expression of each step.",
    };

    public string Name => "steps";

    public Command Create()
    {
        var command = new Command(
            Name,
            "List the steps that a scenario may use. Given, When, Then and And are interchangeable.\n"
                + "Example: s124 steps bulletin"
        )
        {
            words,
            patterns,
        };
        command.SetAction(List);
        return command;
    }

    private static bool Mentions(StepForm form, string word) =>
        $"{form.Subject} {form.Example} {form.Meaning}".Contains(word, StringComparison.OrdinalIgnoreCase);

    private int List(ParseResult parsed)
    {
        var wanted = parsed.GetValue(words) ?? [];
        var forms = Vocabulary.Forms.Where(form => wanted.All(word => Mentions(form, word))).ToList();
        if (forms.Count == 0)
        {
            var text = string.Join(' ', wanted);
            throw new UsageException($"No step speaks of '{text}'. The nearest is: {Vocabulary.Nearest(text)}");
        }

        foreach (var subject in forms.GroupBy(form => form.Subject))
        {
            terminal.Out.WriteLine(terminal.Bold(subject.Key));
            foreach (var form in subject)
            {
                terminal.Out.WriteLine($"  {terminal.Bold(form.Example)}");
                var shownPatterns = parsed.GetValue(patterns) ? form.Patterns : [];
                foreach (var detail in shownPatterns.Prepend(form.Meaning))
                {
                    terminal.Out.WriteLine($"      {detail}");
                }
            }

            terminal.Out.WriteLine();
        }

        terminal.Out.WriteLine("docs/steps.md also lists the particulars that a message may have.");
        return ExitCodes.Success;
    }
}
