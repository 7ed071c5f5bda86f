using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>
/// Runs generated cases through the same bindings as written scenarios, so that what fails here fails when it is
/// replayed.
/// </summary>
/// <param name="folder">Where the feature file of a failing case will be.</param>
internal sealed class CaseRunner(
    IAdapterConnection adapter,
    AdapterInfo adapterInfo,
    RunSettings settings,
    string folder
)
{
    public Attempt Run(CaseSource source, FuzzCase fuzzCase, string id) =>
        Run(
            fuzzCase,
            new Scenario(
                id,
                $"A generated {fuzzCase.Noun}",
                Title(source),
                PathOf(id),
                1,
                BuiltIn: false,
                [.. TagsOf(source, fuzzCase, id)],
                [.. fuzzCase.Steps(id)]
            )
        );

    /// <summary>Runs a case from the text of its feature file.</summary>
    public Attempt RunText(FuzzCase fuzzCase, string id, string feature) =>
        Run(fuzzCase, FeatureFile.Parse(PathOf(id), feature).Single());

    /// <summary>A case as a feature file. It holds none of the adapter's own words.</summary>
    public string Feature(CaseSource source, FuzzCase fuzzCase, string id, Assertion? broken)
    {
        string[] tags =
        [
            .. TagsOf(source, fuzzCase, id),
            .. broken is null ? [] : new[] { KnownTags.Requirement(Clause.Parse(broken.Requirement)) },
        ];
        var text = new StringBuilder(
            $"Feature: {Title(source)}\n\n  {string.Join(' ', tags)}\n  Scenario: A generated {fuzzCase.Noun} "
        );
        text.Append(
            broken is null
                ? "on which the adapter fails\n"
                : $"that breaks the rule {broken.Rule}\n    # {broken.Statement?.ReplaceLineEndings(" ")}\n"
        );
        var last = "";
        foreach (var step in fuzzCase.Steps(id))
        {
            text.Append("    ")
                .Append(step.Keyword == last ? "And" : step.Keyword)
                .Append(' ')
                .Append(step.Text)
                .Append('\n');
            last = step.Keyword;
            var table = (step.Table ?? []).Select(row => row.Select(Escaped).ToList()).ToList();
            foreach (var row in table)
            {
                var cells = row.Select((cell, column) => cell.PadRight(table.Max(other => other[column].Length)));
                text.Append("      | ").AppendJoin(" | ", cells).Append(" |\n");
            }
        }

        return text.ToString();
    }

    private static string Escaped(string cell) =>
        cell.Replace(@"\", @"\\", StringComparison.Ordinal)
            .Replace("|", @"\|", StringComparison.Ordinal)
            .Replace("\n", @"\n", StringComparison.Ordinal);

    private static string Title(CaseSource source) => $"Generated cases for the role {source.Role}";

    /// <summary>
    /// The draft's bulletins end more than those of 2.0.0, so what is found by one edition is not a test of the other.
    /// </summary>
    private IEnumerable<string> TagsOf(CaseSource source, FuzzCase fuzzCase, string id) =>
        [
            $"@{source.Role}",
            KnownTags.Id(id),
            .. fuzzCase.Tags,
            .. adapterInfo.Edition == Edition.Draft ? [KnownTags.Edition(Edition.Draft.Name)] : (string[])[],
        ];

    private string PathOf(string id) => Path.Join(folder, $"{id}.feature");

    private Attempt Run(FuzzCase fuzzCase, Scenario scenario)
    {
        List<FileContent> files = [.. fuzzCase.Files.Select(file => file with { Path = $"{scenario.Id}/{file.Path}" })];

        // A runner keeps every file that it sends, so each case has its own.
        var runner = new ScenarioRunner(adapterInfo, settings with { SkipsUnwaitedTime = false });
        var (run, result) = runner.Run(
            EditionSuite.In(adapterInfo.Edition, [scenario]).Single() with
            {
                Generated = files,
            },
            adapter
        );
        return new Attempt(fuzzCase, run, result, runner);
    }
}
