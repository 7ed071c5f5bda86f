using System.Text.RegularExpressions;

namespace S124.Cli.Tests;

/// <summary>The pages that teach, followed as their reader follows them.</summary>
public sealed partial class ManualTests
{
    private const string Tutorial = "docs/tutorial.md";
    private const string Guide = "docs/writing-scenarios.md";

    [Test]
    [Category("Slow")]
    public void The_tutorial_leads_from_init_to_a_declaration_and_prints_what_it_shows()
    {
        using var work = new WorkingFolder(tags: null);
        var commands = WorkingFolder.Blocks(Tutorial, "sh").ToList();
        var code = WorkingFolder.Blocks(Tutorial, "python").ToList();
        var (product, functions, fix) = (code[0], code[1], code[2]);

        var printed = work.Follow(commands[..1]);
        var skeleton = File.ReadAllText(work.Folder["s124-adapter/adapter.py"]);
        work.Folder.Write("s124-adapter/adapter.py", UnwrittenFunctions().Replace(skeleton, _ => functions));
        work.Folder.Write("s124-adapter/product.py", product);
        printed += work.Follow(commands[1..3]);
        work.Folder.Write("s124-adapter/product.py", product.Replace("expired = False", fix.Trim()));
        printed += work.Follow(commands[3..]);

        var shown = WorkingFolder.Blocks(Tutorial, "text").SelectMany(block => block.Split('\n'));
        Assert.That(shown.Select(line => line.Replace("...", "").TrimEnd()), Is.All.Matches<string>(printed.Contains));
    }

    [Test]
    public void The_scenarios_of_the_guide_pass_the_reference_and_fail_the_fault()
    {
        using var work = new WorkingFolder(tags: null);
        work.Folder.Write("ours.feature", string.Join('\n', WorkingFolder.Blocks(Guide, "gherkin")));

        Assert.That(work.Follow(Guide), Does.Contain("No failure in 3 cases of 2 written scenarios"));
    }

    [GeneratedRegex(@"^def reset.*?(?=^def receive)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex UnwrittenFunctions();
}
