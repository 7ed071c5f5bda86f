using System.Reflection;
using System.Xml.Linq;

namespace S124.Cli.Tests;

/// <summary>Holds the projects to the table of docs/architecture.md.</summary>
public sealed class ArchitectureTests
{
    private static readonly string[] Projects =
    [
        .. Directory
            .GetFiles(Repository.Path("src"), "*.csproj", SearchOption.AllDirectories)
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal)),
    ];

    private static readonly List<(string Project, string[] MayUse)> Table =
    [
        .. from line in File.ReadLines(Repository.Path("docs/architecture.md"))
        where line.StartsWith("| `S124", StringComparison.Ordinal)
        let cells = line.Split('|', StringSplitOptions.TrimEntries)
        select (cells[1].Trim('`'), cells[3].Split(", ").Select(FullName).ToArray()),
    ];

    private static IEnumerable<string> Restricted =>
        Table.Where(row => row.MayUse is not ["all"]).Select(row => row.Project);

    [Test]
    public void The_table_has_each_project_once_and_only_the_tool_may_use_all()
    {
        Assert.That(Table.Select(row => row.Project), Is.EquivalentTo(Projects));
        Assert.That(Projects.Except(Restricted), Is.EqualTo(["S124.Cli"]));
    }

    [Test]
    public void The_judge_and_the_reference_know_nothing_of_each_other() =>
        Assert.That(
            (
                MayUse("S124.Conformance").Contains("S124.Reference"),
                MayUse("S124.Reference").Contains("S124.Conformance")
            ),
            Is.EqualTo((false, false))
        );

    [TestCaseSource(nameof(Restricted))]
    public void A_project_references_only_what_it_may(string project)
    {
        var references = XDocument
            .Load(Repository.Path($"src/{project}/{project}.csproj"))
            .Descendants()
            .Where(item => item.Name.LocalName is "ProjectReference" or "PackageReference" or "FrameworkReference")
            .Select(item =>
                Path.GetFileName((string)item.Attribute("Include")!).Replace(".csproj", "", StringComparison.Ordinal)
            );

        Assert.That(references, Is.SubsetOf(MayUse(project)));
    }

    [TestCaseSource(nameof(Restricted))]
    public void Its_assembly_uses_no_other_of_ours(string project) =>
        Assert.That(Used(project).Intersect(Projects), Is.SubsetOf(MayUse(project)));

    [TestCase("S124.Adapters")]
    [TestCase("S124.Results")]
    public void What_an_implementer_or_a_report_needs_runs_on_the_base_library(string project) =>
        Assert.That(Used(project), Is.All.Match(@"^(System|Microsoft\.Win32|netstandard)"));

    /// <summary>The table leaves out the prefix of our own projects. NUnit is the package, since no project may use S124.NUnit.</summary>
    private static string FullName(string name) =>
        name switch
        {
            "ASP.NET Core" => "Microsoft.AspNetCore.App",
            not "NUnit" when Projects.Contains($"S124.{name}") => $"S124.{name}",
            _ => name,
        };

    private static string[] MayUse(string project) => Table.Single(row => row.Project == project).MayUse;

    private static IEnumerable<string> Used(string project) =>
        Assembly.Load(project).GetReferencedAssemblies().Select(used => used.Name!);
}
