using System.Text.Json.Nodes;

namespace S124.Cli.Tests;

/// <summary>What <c>export</c> writes and <c>status</c> obeys, by the rules of S-100 Part 15 and S-98.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class StrictSetTests
{
    private const string End = "2027-03-19T00:00:00Z";

    [TestCase("control", 1)]
    [TestCase("compressed", 1)]
    [TestCase("signed-by-sa", 1)]
    [TestCase("control cancel-s98", 0)]
    [TestCase("compressed cancel-s98", 0)]
    [TestCase("control cancel-s98-bad", 1)]
    public void Status_obeys_a_cancellation_only_if_its_countersignature_is_right(string sets, int inForce)
    {
        string[] arguments = ["status", .. sets.Split(' ').Select(Sample), "--at", End, "--format", "json"];

        Assert.That(InForce(Tool.Run(arguments)), Has.Exactly(inForce).Items);
        Assert.That(InForce(Tool.Run([.. arguments, "--trust", Sample("root.crt")])), Has.Exactly(inForce).Items);
    }

    [Test]
    public void Under_trust_a_bare_file_neither_brings_nor_ends_a_warning()
    {
        using var scratch = new ScratchFolder();
        var feature = scratch.Write(
            "story.feature",
            """
            Feature: Story
              @id:story
              Scenario: Story
                Given NAVAREA I issues 41/26 on 1 March
                And NAVAREA I issues 42/26, cancelling 41/26, on 2 March
                And NAVAREA I issues 43/26 on 3 March
                And NAVAREA I issues 44/26 on 4 March
                Then 41/26 is not in force
            """
        );
        var exported = Tool.Run("export", "story", "--features", feature, "--out", scratch["kit"]);
        Assert.That(exported.ExitCode, Is.Zero, $"{exported}");
        var bare = Directory.GetFiles(scratch["kit"], "*.GML", SearchOption.AllDirectories).Order().Skip(1);
        var copies = bare.Select(path => scratch.Write($"bare/{Path.GetFileName(path)}", File.ReadAllBytes(path)))
            .ToList();
        string[] arguments = ["status", scratch["kit/01"], scratch["bare"], "--format", "json"];

        var trusting = Tool.Run([.. arguments, "--trust", scratch["kit/test-root.crt"]]);

        Assert.That(InForce(Tool.Run(arguments)), Is.EqualTo(new[] { 42, 43, 44 }));
        Assert.That(InForce(trusting), Is.EqualTo(new[] { 41 }));
        Assert.That(trusting.ExitCode, Is.EqualTo(1));
        Assert.That(JsonNode.Parse(trusting.Output)!["warnings"]!.AsArray(), Has.Count.EqualTo(1));
        Assert.That(
            copies.Select(Path.GetFileName),
            Is.All.Matches<string>(name =>
                trusting.Error.Contains($"{name}: It is not authentic (unsigned", StringComparison.Ordinal)
            )
        );
    }

    [Test]
    [Category("Slow")]
    public void An_exported_kit_passes_the_IHOs_schemas_and_Schematron_rules()
    {
        using var scratch = new ScratchFolder();
        var exported = Tool.Run("export", "voyage-poor-link", "--start", "2027-01-15", "--out", scratch["kit"]);
        List<byte[]> Files(string name) =>
            [.. Directory.GetFiles(scratch["kit"], name, SearchOption.AllDirectories).Select(File.ReadAllBytes)];

        Assert.That(exported.ExitCode, Is.Zero, $"{exported}");
        Assert.That(IhoSchemas.Faults(IhoSchemas.Catalogue, Files("CATALOG.XML")), Is.Not.Empty.And.All.Null);
        Assert.That(IhoSchemas.Faults(IhoSchemas.Signature, Files("CATALOG.SIGN")), Is.Not.Empty.And.All.Null);
        Assert.That(IhoSchemas.BrokenRules(Files("CATALOG.XML")), Is.Empty);
    }

    private static string Sample(string name) => Repository.Path($"src/S124.Tests/ExchangeSets/Samples/{name}");

    private static IEnumerable<int> InForce(Ran ran) =>
        JsonNode.Parse(ran.Output)!["warnings"]!
            .AsArray()
            .Where(entry => $"{entry!["status"]}" == "in-force")
            .Select(entry => (int)entry!["id"]!["number"]!);
}
