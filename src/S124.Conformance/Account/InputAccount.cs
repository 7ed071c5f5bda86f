using S124.Adapters;
using S124.Catalogue;
using S124.Geometry;
using S124.Gml;
using S124.Model;
using S124.Results;
using S124.Xml;

namespace S124.Conformance.Account;

/// <summary>
/// Counts what a run sent to each profile against what the standard allows. It reads the files that the results hold,
/// so a scenario cannot claim an input that it did not send.
/// </summary>
internal sealed class InputAccount
{
    private static readonly CatalogueInputs OfCatalogue = new(FeatureCatalogue.BuiltIn);

    private readonly IReadOnlyDictionary<string, StoredFile> stored;
    private readonly Dictionary<string, (Dataset? Dataset, HashSet<Input> Inputs)> readByHash = [];

    private InputAccount(IReadOnlyDictionary<string, StoredFile> stored) => this.stored = stored;

    /// <summary>Every row, by dimension.</summary>
    public static ILookup<string, Input> Rows { get; } =
        OfCatalogue
            .All.Concat(ShapeInputs.All.Select(test => test.Input))
            .Concat(DatasetInputs.All.Select(test => test.Input))
            .Concat(ScenarioInputs.All.Select(test => test.Input))
            .ToLookup(input => input.Dimension);

    /// <summary>The rows are those of S-124 Edition 2.0.0, so the 2019 draft and S-412 have no account.</summary>
    public static IReadOnlyList<InputTally>? Of(RunResults results)
    {
        if (results.Edition == Edition.Draft.Name)
        {
            return null;
        }

        var account = new InputAccount(results.Datasets);
        var sentByProfile = new SortedDictionary<string, HashSet<Input>>(StringComparer.Ordinal);
        foreach (var scenario in results.Scenarios.Where(Counts))
        {
            var inputs = account.InputsOf(scenario);
            foreach (var profile in scenario.Profiles)
            {
                sentByProfile.TryAdd(profile, []);
                sentByProfile[profile].UnionWith(inputs);
            }
        }

        return
        [
            .. from sent in sentByProfile
            from dimension in Input.Dimensions
            select Tally(sent.Key, dimension, sent.Value),
        ];
    }

    /// <summary>What was sent earns nothing unless the reply was judged.</summary>
    private static bool Counts(ScenarioResult scenario) =>
        scenario.Assertions.Any(assertion => assertion.Outcome != Outcome.Skipped)
        && !scenario.Tags.Contains(Gherkin.KnownTags.S412);

    private static InputTally Tally(string profile, string dimension, HashSet<Input> sent)
    {
        var gaps = Rows[dimension]
            .Where(input => !sent.Contains(input))
            .Select(input => new InputGap(
                input.Name,
                StatedGap.All.FirstOrDefault(gap => gap.Covers(profile, input))?.Reason
            ));
        return new InputTally(profile, dimension, Rows[dimension].Count(), [.. gaps]);
    }

    private static IEnumerable<Input> Shown<T>(IEnumerable<InputTest<T>> tests, T subject) =>
        tests.Where(test => test.IsIn(subject)).Select(test => test.Input);

    private static IEnumerable<Input> Shown(IEnumerable<Shape> shapes) =>
        shapes.SelectMany(shape => Shown(ShapeInputs.All, shape));

    private HashSet<Input> InputsOf(ScenarioResult scenario)
    {
        if (scenario.Role == Role.Geometry.Name)
        {
            return [.. Shown(StepShapes.Of(scenario))];
        }

        var steps = scenario.Steps.Select(step => step.Sent ?? []).ToList();
        var sent = new SentScenario(
            steps.ConvertAll(files => files.Select(file => new ReadFile(file.Path, Read(file).Dataset)).ToList())
        );
        var ofFiles = steps.SelectMany(files => files).SelectMany(file => Read(file).Inputs);
        return [.. Shown(ScenarioInputs.All, sent), .. ofFiles];
    }

    private (Dataset? Dataset, HashSet<Input> Inputs) Read(SentFile file)
    {
        if (!readByHash.TryGetValue(file.Hash, out var read))
        {
            var isOfSet = Path.GetFileNameWithoutExtension(file.Path) == "CATALOG";
            read = isOfSet ? (null, []) : Read(stored[file.Hash].ToBytes());
            readByHash[file.Hash] = read;
        }

        return read;
    }

    private static (Dataset? Dataset, HashSet<Input> Inputs) Read(byte[] bytes)
    {
        var tree = XmlTree.Parse(bytes);
        if (DatasetReader.Read(tree).Dataset is not { } dataset)
        {
            return (null, []);
        }

        var inputs = OfCatalogue.In(tree);
        inputs.UnionWith(Shown(dataset.Shapes));
        inputs.UnionWith(Shown(DatasetInputs.All, new SentDataset(tree, dataset)));
        return (dataset, inputs);
    }
}
