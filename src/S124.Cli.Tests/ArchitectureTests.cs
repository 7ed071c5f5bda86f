using System.Reflection;
using System.Xml.Linq;

namespace S124.Cli.Tests;

/// <summary>Holds the projects to the table of docs/architecture.md.</summary>
public sealed class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["S124"] = ["NetTopologySuite"],
        ["S124.Adapters"] = [],
        ["S124.Results"] = [],
        ["S124.Reference"] = ["S124", "S124.Adapters"],
        ["S124.Conformance"] = ["S124", "S124.Adapters", "S124.Results", "Bogus", "Reqnroll"],
        ["S124.Reports"] = ["S124.Results"],
    };

    private static IEnumerable<string> Projects => MayUse.Keys;

    [TestCaseSource(nameof(Projects))]
    public void A_project_references_only_what_it_may(string project)
    {
        var references = XDocument.Load(Repository.Path($"src/{project}/{project}.csproj")).Descendants()
            .Where(item => item.Name.LocalName is "ProjectReference" or "PackageReference")
            .Select(item => Path.GetFileName((string)item.Attribute("Include")!).Replace(".csproj", "", StringComparison.Ordinal));

        Assert.That(references, Is.SubsetOf(MayUse[project]));
    }

    [TestCaseSource(nameof(Projects))]
    public void Its_assembly_uses_no_other_of_ours(string project) => Assert.That(
        Assembly.Load(project).GetReferencedAssemblies().Select(used => used.Name!).Where(name => name.StartsWith("S124", StringComparison.Ordinal)),
        Is.SubsetOf(MayUse[project]));

    [TestCase("S124.Adapters")]
    [TestCase("S124.Results")]
    public void What_an_implementer_or_a_report_needs_runs_on_the_base_library(string project) => Assert.That(
        Assembly.Load(project).GetReferencedAssemblies().Select(used => used.Name),
        Is.All.Match(@"^(System|Microsoft\.Win32|netstandard)"));
}
