using System.Text;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.ValidSamples;

/// <summary>A valid dataset that differs from a plain warning in one way. Readers and validators get each.</summary>
/// <param name="Trait">What sets the dataset apart. It completes the words "a dataset with".</param>
internal sealed record Sample(string Trait, Dataset Dataset)
{
    private static readonly OrderedDictionary<string, Lazy<List<Sample>>> Groups = new()
    {
        ["listed values"] = Group(ContentSamples.ListedValuesPacked),
        ["optional content"] = Group(ContentSamples.Optional),
        ["repeated content"] = Group(ContentSamples.Repeated),
        ["positions"] = Group(GeometrySamples.Positions),
        ["shapes"] = Group(GeometrySamples.Shapes),
        ["numbers"] = Group(ValueSamples.Numbers),
        ["times"] = Group(ValueSamples.Times),
        ["characters"] = Group(TextSamples.Characters),
        ["names"] = Group(TextSamples.Names),
        ["languages"] = Group(TextSamples.Languages),
        ["long texts"] = Group(TextSamples.Long),
        ["sizes"] = Group(SizeSamples.All),
        ["orders"] = Group(ContentSamples.Orders),
        ["spellings"] = Group(SpellingSamples.All),
    };

    public static IEnumerable<string> GroupNames => Groups.Keys;

    /// <summary>Rewrites the GML without changing its data.</summary>
    public Func<string, string> Respell { get; init; } = xml => xml;

    /// <summary>For a sample that packs many values: a sample for each, to find the one that is at fault.</summary>
    public IEnumerable<Sample> Unpacked { get; init; } = [];

    /// <summary>The clause by which one honest reading of the standard finds the dataset invalid, if any.</summary>
    public Clause? DoubtedBy { get; init; }

    public static IReadOnlyList<Sample> Of(string group) =>
        Groups.GetValueOrDefault(group)?.Value
        ?? throw new ScenarioException(
            $"There are no samples of '{group}'. There are samples of: {string.Join(", ", GroupNames)}."
        );

    public FileContent ToFile()
    {
        var xml = Respell(Encoding.UTF8.GetString(DatasetWriter.Write(Dataset)));
        return new FileContent(Dataset.Identification.FileIdentifier, Encoding.UTF8.GetBytes(xml));
    }

    /// <summary>What a failure says: each trait, and the reply to the first few.</summary>
    public static string Describe(IReadOnlyList<(Sample Sample, string Reply)> failures)
    {
        const int MostQuoted = 3;
        const int MostNamed = 12;
        var named = failures
            .Take(MostNamed)
            .Select(
                (failure, index) =>
                    index < MostQuoted ? $"{failure.Sample.Trait} ({failure.Reply})" : failure.Sample.Trait
            );
        var rest = failures.Count > MostNamed ? $"; and {failures.Count - MostNamed} more" : "";
        return $"a dataset with {string.Join("; with ", named)}{rest}";
    }

    private static Lazy<List<Sample>> Group(Func<IEnumerable<Sample>> make) => new(() => [.. make()]);
}
