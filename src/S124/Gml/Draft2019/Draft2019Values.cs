using System.Globalization;
using S124.Catalogue;
using S124.Model;

namespace S124.Gml.Draft2019;

/// <summary>
/// A value of the draft's <c>warningHazardType</c>, with the codes of 2.0.0 that mean the same, where any does.
/// </summary>
internal sealed record Draft2019Hazard(string Label, int? Details, int? Topic);

/// <summary>The draft's listed values. Its schema gives them by label alone.</summary>
internal static class Draft2019Values
{
    public const string OtherPrefix = "other: ";

    public static IReadOnlyList<Draft2019Hazard> Hazards { get; } =
    [.. EmbeddedTable.Rows("draft-hazards.tsv").Select(row => new Draft2019Hazard(row[0], Code(row[1]), Code(row[2])))];

    /// <summary>
    /// Edition 2.0.0 has one category where the draft has three. An update ends nothing by itself: the draft's 11.5
    /// asks for a cancellation.
    /// </summary>
    public static IReadOnlyList<(string Label, ReferenceCategory Category)> Categories { get; } =
    [
        ("cancellation", ReferenceCategory.WarningCancellation),
        ("source reference", ReferenceCategory.WarningReference),
        ("repetition", ReferenceCategory.WarningReference),
        ("update", ReferenceCategory.WarningReference),
        ("in-force", ReferenceCategory.InForce),
    ];

    public static string Label(WarningType type)
    {
        var scope = type.Scope == Scope.Navarea ? "NAVAREA" : type.Scope.Name;
        if (type == type.Scope.Warning)
        {
            return $"{scope} navigational warning";
        }

        return type == type.Scope.NoWarning ? $"{scope} no warning" : $"{scope} in force bulletin";
    }

    public static string Label(Restriction restriction) =>
        FeatureCatalogue.BuiltIn.Attributes["restriction"].ValueOf((int)restriction)!.Label.ToLowerInvariant();

    /// <summary>
    /// A value that the draft does not list becomes the producer's own, in the letters and digits that its schema
    /// allows there.
    /// </summary>
    public static string Label(CodeListValue details) =>
        Hazards
            .FirstOrDefault(hazard =>
                details.Code is null ? hazard.Label == details.OtherText : hazard.Details == details.Code
            )
            ?.Label
        ?? OtherPrefix + Words(CodeList.NavwarnTypeDetails.LabelOf(details));

    /// <summary>What a <c>warningHazardType</c> means. A producer's own words may be a label of 2.0.0.</summary>
    public static Draft2019Hazard Hazard(string label)
    {
        if (
            Hazards.FirstOrDefault(hazard => hazard.Label.Equals(label, StringComparison.OrdinalIgnoreCase)) is
            { } listed
        )
        {
            return listed;
        }

        var own = label.StartsWith(OtherPrefix, StringComparison.OrdinalIgnoreCase)
            ? label[OtherPrefix.Length..]
            : label;
        var words = Words(own);
        var same = CodeList.NavwarnTypeDetails.Definition.Values.FirstOrDefault(value =>
            Words(value.Label).Equals(words, StringComparison.OrdinalIgnoreCase)
        );
        return new(own, same?.Code, null);
    }

    private static string Words(string text) =>
        string.Join(
            ' ',
            string.Concat(text.Select(character => char.IsAsciiLetterOrDigit(character) ? character : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    private static int? Code(string cell) => cell == "-" ? null : int.Parse(cell, CultureInfo.InvariantCulture);
}
