using Bogus;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// Crosses the <see cref="Sample"/>s of the written scenarios: with each other, with spellings and with faults.
/// </summary>
internal static class SampledDataset
{
    /// <summary>The group whose samples bring a spelling of their own.</summary>
    private const string Respelled = "spellings";

    private const float ShareOfCases = 0.4f;

    /// <summary>A dataset that is made of samples, or else made up afresh.</summary>
    public static GeneratedDataset OrFresh(Randomizer random, bool withDefect) =>
        random.Bool(ShareOfCases)
            ? Make(random, withDefect)
            : GeneratedDataset.Make(random, random.Number(1, 999_999), withDefect);

    public static GeneratedDataset Make(Randomizer random, bool withDefect)
    {
        while (true)
        {
            var (group, sample) = Draw(random);
            var kind = KindOf(sample.Dataset);
            var generated =
                group == Respelled
                    ? new GeneratedDataset(kind, sample.Dataset, []) { Respell = sample.Respell }
                    : Crossed(random, sample.Dataset, withDefect);
            var fits = generated.Valid.Bytes.Length <= DatasetMaker.LargestSize;
            var hasFaultAsAsked = !withDefect || generated is { Defect: not null, HasOneFault: true };
            if (fits && hasFaultAsAsked && generated.IsAsClaimed)
            {
                return generated;
            }
        }
    }

    private static GeneratedDataset Crossed(Randomizer random, Dataset dataset, bool withDefect)
    {
        var joined = random.Bool() ? WithPartsOf(dataset, Draw(random).Sample.Dataset, random) : dataset;
        string[] allowed = withDefect ? GeneratedDataset.Lexical : [.. Spellings.Legal];
        var chosen = random.ArrayElements(allowed, random.Number(2));
        var defect = withDefect ? random.ArrayElement([.. Defect.All]) : null;
        return new GeneratedDataset(KindOf(joined), joined, [.. Spellings.Legal.Intersect(chosen)], defect);
    }

    /// <summary>Puts the parts of one new warning before, among or after those of another.</summary>
    private static Dataset WithPartsOf(Dataset dataset, Dataset other, Randomizer random)
    {
        if (KindOf(dataset) != DatasetKind.New || KindOf(other) != DatasetKind.New)
        {
            return dataset;
        }

        var place = random.Number(dataset.Parts.Count);
        var added = other.Parts.Except(dataset.Parts);
        return dataset with { Parts = [.. dataset.Parts.Take(place), .. added, .. dataset.Parts.Skip(place)] };
    }

    private static DatasetKind KindOf(Dataset dataset)
    {
        var cancels = dataset.Named(ReferenceCategory.WarningCancellation).Any();
        var expires = dataset.Preamble.CancellationDate is not null;
        return dataset switch
        {
            { HasNoMessageOnHand: true } => DatasetKind.NoMessageOnHand,
            { IsBulletin: true } => DatasetKind.Bulletin,
            _ when cancels && expires => DatasetKind.WithCancellationSelfCancelling,
            _ when cancels => DatasetKind.WithCancellation,
            _ when expires => DatasetKind.SelfCancelling,
            _ => DatasetKind.New,
        };
    }

    /// <summary>A sample that is valid under every reading. Each group is as likely as another.</summary>
    private static (string Group, Sample Sample) Draw(Randomizer random)
    {
        while (true)
        {
            var group = random.ArrayElement([.. Sample.GroupNames]);
            var sample = random.ArrayElement([.. Sample.Of(group)]);
            if (sample.DoubtedBy is null)
            {
                return (group, sample);
            }
        }
    }
}
