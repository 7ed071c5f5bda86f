using System.Security.Cryptography;
using System.Text.RegularExpressions;
using S124.Adapters.Clients;
using S124.Catalogue;
using S124.Checks;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Xml;

namespace S124.Workflows.Changes;

/// <summary>The datasets of each scenario. Most are composed as it runs, so they are collected from a run.</summary>
internal sealed partial class SuiteData
{
    private readonly List<(string Id, HashSet<string> Marks, List<InputFile> Valid)> scenarios = [];

    /// <param name="connect">Reaches an implementation that declares everything.</param>
    public SuiteData(Func<IAdapterConnection> connect, IReadOnlyList<Scenario> suite) =>
        SuiteRunner.Run(
            connect,
            new RunSettings { Finished = (run, _) => scenarios.Add((run.Scenario.Id, MarksOf(run), ValidIn(run))) },
            suite
        );

    /// <summary>
    /// The mark of a scenario that goes through a whole list of values, and reports only a sample of its datasets.
    /// </summary>
    public static string EveryValueOf(string attribute) => $"{attribute}=*";

    /// <summary>
    /// The scenarios with a dataset that has any of these marks: <c>ELEMENT</c>, <c>PARENT.ELEMENT</c>,
    /// <c>ELEMENT=CODE</c> or an association's name.
    /// </summary>
    public List<string> Using(IEnumerable<string> marks)
    {
        var wanted = marks.ToList();
        return [.. scenarios.Where(scenario => scenario.Marks.Overlaps(wanted)).Select(scenario => scenario.Id)];
    }

    public List<string> BrokenBy(FeatureCatalogue before, FeatureCatalogue after)
    {
        var broken = scenarios
            .SelectMany(scenario => scenario.Valid)
            .DistinctBy(Content)
            .AsParallel()
            .Where(file =>
                CorpusImpact.Of([file], new() { Catalogue = before }, new() { Catalogue = after })
                    is { Invalidated.Count: > 0 }
                        or { Worsened.Count: > 0 }
            )
            .Select(Content)
            .ToHashSet();
        return
        [
            .. scenarios
                .Where(scenario => broken.Overlaps(scenario.Valid.Select(Content)))
                .Select(scenario => scenario.Id),
        ];

        static string Content(InputFile file) => Convert.ToHexString(SHA256.HashData(file.Read()));
    }

    private static IEnumerable<Attachment> Datasets(ScenarioRun run) =>
        run.Attachments.Where(sent => sent.File.Path.EndsWith(".gml", StringComparison.OrdinalIgnoreCase));

    private static List<InputFile> ValidIn(ScenarioRun run) =>
        [
            .. Datasets(run)
                .Where(sent => sent.Valid)
                .Select(sent => InputFile.InMemory(Path.GetFileName(sent.File.Path), sent.File.Bytes)),
        ];

    private static HashSet<string> MarksOf(ScenarioRun run)
    {
        var marks = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        marks.UnionWith(
            run.Scenario.Steps.Select(step => WholeList().Match(step.Text))
                .Where(list => list.Success)
                .Select(list => EveryValueOf(list.Groups[1].Value))
        );

        // The header is S-100's, and has an updateNumber that is no attribute of the product.
        var elements = Datasets(run).SelectMany(sent => XmlTree.Parse(sent.File.Bytes).Root?.Descendants() ?? []);
        foreach (var element in elements.Where(element => element.Parent?.Name != "DatasetIdentificationInformation"))
        {
            marks.UnionWith([
                element.Name,
                $"{element.Parent?.Name}.{element.Name}",
                $"{element.Name}={element.Attribute("code")}",
                element.Attribute("title", Namespaces.XLink) ?? "",
            ]);
        }

        return marks;
    }

    [GeneratedRegex(@"listed values of (\w+)$")]
    private static partial Regex WholeList();
}
