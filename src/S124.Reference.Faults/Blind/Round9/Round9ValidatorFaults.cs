using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in validating a dataset.</summary>
internal static partial class Round9ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        Misses(
            "link-target-of-any-type-passes",
            "4.3",
            "A link is checked against the set of all gml:id values, so an association that leads to an object of "
                + "the wrong type passes.",
            check: "S124_Dev0110",
            _ => true
        ),
        Misses(
            "gap-sought-only-in-rings",
            "S-100 7-4.2.6.1",
            "That segments join is checked only while a ring is assembled, so a line whose segments do not meet "
                + "passes.",
            check: "100_0035",
            dataset => !dataset.Shapes.OfType<SurfaceShape>().Any()
        ),
        Misses(
            "winding-of-circle-unchecked",
            "S-100 7-4.3.2",
            "Winding is found from the area of a ring's listed positions, which is zero for a circle, so an "
                + "anticlockwise circle passes as an outer boundary.",
            check: "100_0036",
            dataset => dataset.Shapes.OfType<SurfaceShape>().All(area => area.Exterior.Segments is [ArcByCentre])
        ),
        FaultyValidator.Rejects(
            "wide-dataset-taken-to-cross-180",
            "8.11.1",
            "Crossing 180° is inferred from a box that is over 180° wide, so a valid dataset that reaches that far "
                + "by way of Greenwich is rejected.",
            dataset => Bounds.Of(dataset.Shapes) is { } box && box.East - box.West > 180
        ),
        FaultyValidator.InValidatedText(
            "any-urn-passes-for-mrn",
            "5.4.1",
            "An identifier is checked with a general pattern for URNs, so one of another namespace, such as "
                + "urn:uuid, passes for an MRN.",
            text => OtherUrn().Replace(text, "urn:mrn:iho:")
        ),
    ];

    /// <summary>One check finds nothing in the datasets to which it is blind.</summary>
    private static SeededFault Misses(
        string id,
        string clause,
        string mistake,
        string check,
        Func<Dataset, bool> isBlindTo
    ) =>
        FaultyValidator.Misses(id, clause, mistake, check, (_, file) =>
            DatasetReader.Read(file.Bytes).Dataset is { } dataset && isBlindTo(dataset)
        );

    [GeneratedRegex(@"(?<=interoperabilityIdentifier>\s*)urn:(?!mrn:)", RegexOptions.IgnoreCase)]
    private static partial Regex OtherUrn();
}
