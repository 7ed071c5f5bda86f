using S124.Geometry;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>A case of one dataset. It shrinks by losing spellings, parts and optional attributes.</summary>
internal abstract record DatasetCase(GeneratedDataset Generated) : FuzzCase
{
    public override string Noun => "dataset";

    public override int Datasets => 1;

    public override bool IsSound => Generated.IsAsClaimed;

    public override IEnumerable<FuzzCase> Smaller() =>
        Cuts(Generated.Spellings)
            .Select(spellings => Generated with { Spellings = spellings })
            .Prepend(Generated with { Defect = null })
            .Append(Generated with { Respell = null })
            .Concat(
                Smaller(Generated.Dataset)
                    .Where(dataset => dataset != Generated.Dataset)
                    .Select(dataset => Generated with { Dataset = dataset })
            )
            .Where(generated => generated != Generated)
            .Select(generated => this with { Generated = generated });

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
