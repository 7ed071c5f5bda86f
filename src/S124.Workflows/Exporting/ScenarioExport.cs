using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Gml;
using S124.Reference;
using S124.Reports.Books;
using S124.Results;
using S124.Signatures;
using S124.Workflows.ByHand;
using S124.Workflows.ByHand.Packed;

namespace S124.Workflows.Exporting;

/// <summary>Writes scenarios to a folder, as a kit for a test by hand, as JSON for another runner, or as a book.</summary>
internal sealed class ScenarioExport : IDisposable
{
    public const string JsonFile = "suite.json";

    private readonly ReferenceImplementation reference = new();
    private readonly string folder;
    private readonly string edition;

    // The reference answers each request in place of the implementation that will be tested.
    private readonly InProcessConnection standIn;

    /// <exception cref="UsageException">The folder is not new or empty.</exception>
    public ScenarioExport(string folder, string edition)
    {
        // The folder may hold a tester's answers, and the sets of an earlier export would be taken for new ones.
        var hasContent = Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder) || hasContent)
        {
            throw new UsageException(
                $"--out needs a new or empty folder, and '{folder}' is not one. Nothing is overwritten."
            );
        }

        this.folder = folder;
        this.edition = edition;
        standIn = new InProcessConnection(reference);
    }

    /// <summary>The scenarios of the selection, narrowed to these ids if there are any.</summary>
    public static IReadOnlyList<Scenario> Choose(Selection selection, IReadOnlyList<string> ids)
    {
        var scenarios = selection.Pick();
        if (ids.Count > 0)
        {
            return [.. ids.SelectMany(id => WithId(id, scenarios)).Distinct()];
        }

        return scenarios.Count > 0
            ? scenarios
            : throw new UsageException($"No scenario fits {ShellCommand.Join(selection.Arguments)}.");
    }

    /// <summary>A few scenarios that together touch each "must" of a profile.</summary>
    public IReadOnlyList<Scenario> ShortCourseOf(string profile) =>
        [.. ShortCourse.Pick(ShortCourse.Candidates(profile, standIn)).Select(exercise => exercise.Scenario)];

    /// <returns>The path of the file, and how many of the scenarios it holds.</returns>
    public (string Path, int Written) WriteJson(IReadOnlyList<Scenario> scenarios, TestAuthority authority)
    {
        var hello = reference.Hello(new HelloRequest()) with { Editions = [edition] };
        var settings = new RunSettings { Authority = authority };
        using var json = new MemoryStream();
        var written = SuiteJson.Write(json, scenarios, standIn, AdapterInfo.Of(hello), settings);
        return (new OutputFolder(folder).Write(JsonFile, json.ToArray()), written);
    }

    /// <summary>Writes the scenarios as a site. A rerun in signed sets, or by SECOM, tells the same story and is left out.</summary>
    /// <returns>The path of its first page, and the scenarios that it holds.</returns>
    public (string Path, IReadOnlyList<ScenarioResult> Written) WriteBook(IReadOnlyList<Scenario> scenarios)
    {
        var settings = new RunSettings
        {
            Pictures = Pictures.OfAll,
            Jobs = Environment.ProcessorCount,
            Edition = Editions.Named(edition),
        };
        var originals = scenarios
            .OrderBy(scenario => scenario.Id.Length)
            .DistinctBy(one => (one.File, one.Line, one.Name, one.Digest));
        var run = SuiteRunner.Run(
            () => new InProcessConnection(new ReferenceImplementation()),
            settings,
            [.. scenarios.Intersect(originals)]
        );
        var pages = new Book(run, OpenQuestion.Texts)
            .Pages()
            .Select(page => (page.Name, Encoding.UTF8.GetBytes(page.Html)));
        return (new OutputFolder(folder).Write([.. pages])[0], run.Scenarios);
    }

    /// <summary>Writes the scenarios that can be done by hand.</summary>
    public ExportedKit WriteKit(IReadOnlyList<Scenario> scenarios, KitSettings settings, bool isPacked)
    {
        var kit = isPacked ? PackedKit.Of(scenarios, standIn, settings) : UnpackedKit.Of(scenarios, standIn, settings);

        // The separator keeps a folder whose name ends in .zip a folder.
        ExchangeSetFiles.Write(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, kit.Files);
        return kit;
    }

    public void Dispose() => standIn.Dispose();

    /// <summary>The id of an outline stands for all its rows.</summary>
    private static List<Scenario> WithId(string id, IEnumerable<Scenario> scenarios)
    {
        var found = scenarios
            .Where(scenario => scenario.Id == id || scenario.Id.StartsWith($"{id}/", StringComparison.Ordinal))
            .ToList();
        return found.Count > 0
            ? found
            : throw new UsageException($"There is no scenario '{id}'. The report of 's124 run' lists their ids.");
    }
}
