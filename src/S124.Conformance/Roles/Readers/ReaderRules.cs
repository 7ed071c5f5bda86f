using System.Text.Json.Nodes;
using S124.Catalogue;
using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Readers;

/// <summary>What the standard asks of a reader, and which rule a wrong field breaks.</summary>
internal static class ReaderRules
{
    public static Rule Accepts { get; } =
        new(
            "reads-valid-dataset",
            Clause.Ps8_1_1,
            Level.Must,
            "A dataset is GML that is valid against the schema, in any spelling that XML allows."
        );

    public static Rule Refuses { get; } =
        new(
            "refuses-non-dataset",
            Clause.Ps8_1_1,
            Level.Should,
            "A file that is no S-124 dataset should be refused, and not read in part."
        );

    public static Rule Content { get; } =
        new(
            "reads-whole-model",
            Clause.Ps4_3,
            Level.Must,
            "A dataset holds every feature, attribute and association of the model, as often as it states them."
        );

    public static Rule Listed { get; } =
        new(
            "reads-listed-values",
            Clause.Ps4_3_1,
            Level.Must,
            "A listed value is identified by its code in the feature catalogue."
        );

    private static Rule Types { get; } =
        new(
            "reads-value-types",
            Clause.Ps5_4_1,
            Level.Must,
            "Numbers, truth values and dates have the forms and meanings of XML Schema."
        );

    private static Rule Times { get; } = new("reads-times-as-utc", Clause.Ps6_2_2, Level.Must, "Times are in UTC.");

    private static Rule Text { get; } =
        new("reads-text", Clause.Ps8_4, Level.Must, "Text is Unicode, encoded in UTF-8.");

    private static Rule Axes { get; } =
        new(
            "reads-latitude-first",
            Clause.Ps6_2,
            Level.Must,
            "A position is a latitude followed by a longitude, on WGS 84."
        );

    private static Rule Precision { get; } =
        new("reads-seven-decimals", Clause.Ps8_2, Level.Must, "Coordinates are significant to seven decimals.");

    private static Rule Geometry { get; } =
        new(
            "reads-geometry",
            Clause.Ps8_8,
            Level.Must,
            "Geometry is points, curves and surfaces of S-100 level 3a, with lines and circular arcs."
        );

    /// <summary>
    /// The standard asks nothing of a reader that is given a faulty file, but the mariner still needs the warning.
    /// </summary>
    public static Rule Tolerates(Clause clause) =>
        new(
            $"tolerates-{clause.Tag.ToLowerInvariant()}",
            clause,
            Level.Should,
            "The file departs from this clause or from the schema, as real ones do. It should still be read."
        );

    public static Rule BrokenBy(Difference difference)
    {
        if (difference.Field is "lat" or "lon")
        {
            const double RoundingErrorDegrees = 1e-4;
            var actual = Comparison.Number(difference.Actual);
            var error = Comparison.Number(difference.Expected) - actual;
            if (error is { } degrees && Math.Abs(degrees) < RoundingErrorDegrees)
            {
                return Precision;
            }

            if (Comparison.Number(OtherAxis(difference)) == actual)
            {
                return Axes;
            }
        }

        var kind = FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(difference.Field)?.Kind;
        return kind switch
        {
            ValueKind.Enumeration or ValueKind.CodeList => Listed,
            _ when difference.Path.Contains("geometry", StringComparison.Ordinal) => Geometry,
            ValueKind.DateTime or ValueKind.Time => Times,
            ValueKind.Boolean or ValueKind.Integer or ValueKind.Date or ValueKind.TruncatedDate => Types,
            ValueKind.Text when difference is { Expected: not null, Actual: not null } => Text,
            _ => Content,
        };
    }

    private static JsonNode? OtherAxis(Difference difference) =>
        difference.Expected?.Parent?[difference.Field == "lat" ? "lon" : "lat"];
}
