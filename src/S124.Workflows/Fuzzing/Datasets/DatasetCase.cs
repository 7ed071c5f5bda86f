using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>Round trips, for readers: what was written from the model has to be read back.</summary>
internal sealed class RoundTripSource() : CaseSource(Role.Reader)
{
    public override bool Serves(Edition edition) => edition != Edition.Draft;

    public override FuzzCase Make(Randomizer random, AdapterInfo declaration) =>
        new RoundTrip(GeneratedDataset.Make(random, random.Number(1, 999_999), withDefect: false));
}

/// <summary>Valid files, most of them with a copy that has one fault, for validators.</summary>
internal sealed class InspectionSource() : CaseSource(Role.Validator)
{
    public override bool Serves(Edition edition) => edition != Edition.Draft;

    public override FuzzCase Make(Randomizer random, AdapterInfo declaration) =>
        new Inspection(GeneratedDataset.Make(random, random.Number(1, 999_999), withDefect: random.Bool(0.7f)));
}

internal sealed record RoundTrip(GeneratedDataset Specimen) : DatasetCase(Specimen)
{
    public override IEnumerable<FileContent> Files => [Specimen.Valid, Specimen.Content];

    public override IEnumerable<Step> Steps(string folder) =>
        [
            new("When", $"the reader is given \"{folder}/{Specimen.Dataset.Identification.FileIdentifier}\"", 0),
            new("Then", "it reads all that the file says", 0),
        ];
}

internal sealed record Inspection(GeneratedDataset Specimen) : DatasetCase(Specimen)
{
    public override IEnumerable<FileContent> Files =>
        Specimen.Defect is null
            ? [In("valid", Specimen.Valid)]
            : [In("valid", Specimen.Valid), In("faulty", Specimen.Faulty)];

    public override IEnumerable<Step> Steps(string folder)
    {
        yield return new(
            "When",
            $"the validator is given the valid \"{folder}/valid/{Specimen.Dataset.Identification.FileIdentifier}\"",
            0
        );
        yield return new("Then", "it reports no error", 0);
        if (Specimen.Defect is { } defect)
        {
            yield return new(
                "When",
                $"the validator is given the faulty \"{folder}/faulty/{defect.InModel(Specimen.Dataset).Identification.FileIdentifier}\"",
                0
            );
            yield return new("Then", $"it {defect.Level} notice the breach of {defect.CheckId}", 0);
        }
    }

    private static FileContent In(string folder, FileContent file) => file with { Path = $"{folder}/{file.Path}" };
}

/// <summary>A case of one dataset. It shrinks by losing spellings, parts and optional attributes.</summary>
internal abstract record DatasetCase(GeneratedDataset Specimen) : FuzzCase
{
    public override string Noun => "dataset";

    public override int Datasets => 1;

    public override bool IsSound => Specimen.IsAsClaimed;

    public override IEnumerable<FuzzCase> Smaller() =>
        Cuts(Specimen.Spellings)
            .Select(spellings => Specimen with { Spellings = spellings })
            .Prepend(Specimen with { Defect = null })
            .Concat(
                Smaller(Specimen.Dataset)
                    .Where(dataset => dataset != Specimen.Dataset)
                    .Select(dataset => Specimen with { Dataset = dataset })
            )
            .Where(specimen => specimen != Specimen)
            .Select(specimen => this with { Specimen = specimen });

    private static IEnumerable<Dataset> Smaller(Dataset dataset) =>
        Less(dataset.Parts, Smaller)
            .Select(parts => dataset with { Parts = parts })
            .Concat(
                Less(dataset.References, references =>
                        Less(references.Warnings).Select(ids => references with { Warnings = ids })
                    )
                    .Select(all => dataset with { References = all })
            )
            .Concat(Smaller(dataset.Preamble).Select(preamble => dataset with { Preamble = preamble }))
            .Append(
                dataset with
                {
                    Identification = dataset.Identification with { Abstract = null, TopicCategories = ["oceans"] },
                }
            );

    private static IEnumerable<NavwarnPreamble> Smaller(NavwarnPreamble preamble) =>
        [
            .. Less(preamble.AffectedChartPublications)
                .Select(less => preamble with { AffectedChartPublications = less }),
            .. Less(preamble.Localities, Smaller).Select(less => preamble with { Localities = less }),
            .. Less(preamble.GeneralAreas, Smaller).Select(less => preamble with { GeneralAreas = less }),
            .. Less(preamble.Titles).Select(less => preamble with { Titles = less }),
            preamble with
            {
                CancellationDate = null,
            },
        ];

    private static IEnumerable<Place> Smaller(Place place) =>
        Less(place.Names)
            .Select(names => place with { Names = names })
            .Append(place with { LocalityIdentifier = null });

    private static IEnumerable<NavwarnPart> Smaller(NavwarnPart part) =>
        [
            .. Less(part.AreasAffected).Select(less => part with { AreasAffected = less }),
            .. Less(part.TextPlacements).Select(less => part with { TextPlacements = less }),
            .. Less(part.Geometry, Smaller).Select(less => part with { Geometry = less }),
            .. Less(part.FixedDateRanges).Select(less => part with { FixedDateRanges = less }),
            .. Less(part.FeatureNames).Select(less => part with { FeatureNames = less }),
            .. Less(part.FeatureReferences).Select(less => part with { FeatureReferences = less }),
            .. Less(part.Information).Select(less => part with { Information = less }),
            .. Less(part.NavwarnTypeDetails).Select(less => part with { NavwarnTypeDetails = less }),
            part with
            {
                Restriction = null,
            },
        ];

    private static IEnumerable<Shape> Smaller(Shape shape) =>
        [
            shape with
            {
                Quality = null,
            },
            .. shape is SurfaceShape surface ? Less(surface.Holes).Select(holes => surface with { Holes = holes }) : [],
        ];

    /// <summary>The list with fewer items, and then with one item made smaller.</summary>
    private static IEnumerable<ValueList<T>> Less<T>(ValueList<T> items, Func<T, IEnumerable<T>>? smaller = null) =>
        Cuts(items).Concat(WithOneSmaller(items, smaller ?? (_ => []))).Select(less => (ValueList<T>)[.. less]);
}
