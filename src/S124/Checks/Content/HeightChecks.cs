using System.Text.RegularExpressions;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>
/// Heights and depths stand only in the text (PS 6.2.1), so these checks read English prose, and only warn.
/// </summary>
internal sealed partial class HeightChecks : IInspector<DatasetFile>
{
    private const RegexOptions Prose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Check Unit = new(
        "text-not-in-metres",
        Severity.Warning,
        "PS 6.2.1, 5.5",
        "A height or a depth in the text is to be in metres."
    )
    {
        Note =
            "The PS says 'must' of heights. This is only a warning because prose can be misread: "
            + "it fires on a height or a depth in feet or fathoms, in a text with no metres.",
    };

    private static readonly Check Datum = new(
        "text-without-datum",
        Severity.Warning,
        "PS 6.2.1",
        "A text that gives a height or a depth is to say from which vertical datum."
    )
    {
        Note =
            "The PS says 'shall'. This is only a warning because prose can be misread: "
            + "it fires on words such as DEPTH 9 METRES where no text of the dataset names a level.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        bool? namesLevel = null;
        foreach (var element in file.Tree.Elements)
        {
            if (
                !WarningText.IsProse(element)
                || !MayMeasure(element.Text)
                || Measure().Match(element.Text) is not { Success: true } measure
            )
            {
                continue;
            }

            if (measure.Groups["imperial"].Success && !Metres().IsMatch(element.Text))
            {
                findings.Add(
                    Unit,
                    element.Line,
                    "The text does not give this in metres.",
                    Quote.Of(measure.Value),
                    "metres"
                );
            }

            namesLevel ??= Array.Exists(file.Tree.Elements, other =>
                WarningText.IsProse(other) && Level().IsMatch(other.Text)
            );
            if (!namesLevel.Value)
            {
                findings.Add(
                    Datum,
                    element.Line,
                    "The text does not say from which level this is measured.",
                    Quote.Of(measure.Value),
                    "a vertical datum, such as CHART DATUM"
                );
            }
        }
    }

    private static bool MayMeasure(string text) =>
        text.Contains("DEPTH", StringComparison.OrdinalIgnoreCase)
        || text.Contains("HEIGHT", StringComparison.OrdinalIgnoreCase);

    /// <summary>A wave's height has no datum.</summary>
    [GeneratedRegex(
        @"\b(?<!(?:WAVE|SWELL|SEA) )(?:DEPTH|HEIGHT)S?(?: OF| IS|:)? "
            + @"[0-9]{1,5}(?:[.,][0-9]{1,3})? ?(?:M|METRES?|METERS?|(?<imperial>FT|FEET|FOOT|FATHOMS?))\b",
        Prose
    )]
    private static partial Regex Measure();

    [GeneratedRegex(@"[0-9] ?(?:M|METRES?|METERS?)\b", Prose)]
    private static partial Regex Metres();

    [GeneratedRegex(
        @"\b(?:DATUM|CD|[LH]AT|A?MSL|M[LH]{1,2}W[SN]?|NAP|(?:LOW|HIGH) (?:WATER|TIDE)|ASTRONOMICAL|LEVEL|ABOVE|BELOW)\b",
        Prose
    )]
    private static partial Regex Level();
}
