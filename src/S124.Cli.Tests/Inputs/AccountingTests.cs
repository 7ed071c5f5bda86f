using S124.Workflows.Serving;

namespace S124.Cli.Tests.Inputs;

/// <summary>Whatever lies at a path is used or named, and no bad input keeps a good one from being used.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class AccountingTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(1, 12);

    [TestCaseSource(nameof(Seeds))]
    public void Status_accounts_for_every_input(int seed)
    {
        using var tree = new GeneratedTree(seed);

        var ran = Sample.Status(tree.Root);

        Assert.That(Sample.NumbersInForce(ran), Is.EquivalentTo(tree.Warnings));
        Assert.That(ran.ExitCode, Is.EqualTo(tree.HasFault ? 1 : 0), ran.Error);
        AssertNamed(tree.Unusable.Select(input => input.Name), ran.Error);
    }

    [TestCaseSource(nameof(Seeds))]
    public void Serve_accounts_for_every_input(int seed)
    {
        using var tree = new GeneratedTree(seed);
        List<string> complaints = [];

        var schedule = new PublicationSchedule([tree.Root], complaints.Add);

        Assert.That(schedule.ToCome, Is.EqualTo(tree.Warnings.Count));
        AssertNamed(tree.Unusable.Select(input => input.Name), string.Join('\n', complaints));
    }

    [TestCaseSource(nameof(Seeds))]
    public void Validate_accounts_for_every_input(int seed)
    {
        using var tree = new GeneratedTree(seed);

        var ran = Tool.Run("validate", tree.Root, "--schemas", Schema(tree));

        var checkedFiles = ran.Output.Split('\n').Where(line => line.Contains("XSD:", StringComparison.Ordinal));
        AssertNamed(tree.Warnings.Select(number => $"124XX00A{number}.GML"), string.Join('\n', checkedFiles));
        Assert.That(ran.Output, Does.Not.Match(@"124XX00A9\d\d\d"));
        AssertNamed(tree.Unusable.Select(input => input.Name), ran.Output + ran.Error);
    }

    [TestCaseSource(nameof(Seeds))]
    public void Audit_accounts_for_every_input(int seed)
    {
        using var tree = new GeneratedTree(seed);

        var ran = Tool.Run("audit", tree.Root, "--out", tree.Output);

        var results = File.ReadAllText(Path.Combine(tree.Output, "results.json"));
        AssertNamed(tree.Warnings.Select(number => $"The dataset NAVAREA I {number}/26"), results);
        AssertNamed(tree.Unusable.Select(input => input.Name), results + ran.Error);
        Assert.That(tree.HasFault && ran.ExitCode == 0, Is.False);
    }

    [TestCaseSource(nameof(Seeds))]
    public void Convert_accounts_for_every_input(int seed)
    {
        using var tree = new GeneratedTree(seed);

        var ran = Tool.Run("convert", tree.Root, "--out", tree.Output);

        Assert.That(
            Directory.GetFiles(tree.Output, "*.GML").Select(Path.GetFileName),
            Is.EquivalentTo(tree.Unpacked.Select(number => $"124XX00A{number}.GML"))
        );
        var unusable = tree.Unusable.Where(input => !input.IsZipped).Select(input => input.Name);
        AssertNamed(unusable.Concat(tree.OuterZips), ran.Error);
    }

    /// <summary>A folder with a schema that every dataset breaks, so each one that is checked has a finding.</summary>
    private static string Schema(GeneratedTree tree)
    {
        Directory.CreateDirectory(tree.Output);
        File.WriteAllText(
            Path.Combine(tree.Output, "empty.xsd"),
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.iho.int/S124/gml/2.0">
              <element name="Dataset"><complexType/></element>
            </schema>
            """
        );
        return tree.Output;
    }

    private static void AssertNamed(IEnumerable<string> names, string printed) =>
        Assert.That(names.Where(name => !printed.Contains(name, StringComparison.Ordinal)), Is.Empty, printed);
}
