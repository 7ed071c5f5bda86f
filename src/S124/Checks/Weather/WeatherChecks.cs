using System.Text.RegularExpressions;
using S124.Gml;
using S124.Weather;
using S124.Xml;

namespace S124.Checks.Weather;

/// <summary>
/// What S-412's guide asks beyond its table. Types, multiplicities, listed values, times and geometry are left to the
/// checks of every catalogue.
/// </summary>
internal sealed partial class WeatherChecks : IInspector<DatasetFile>
{
    private const int MostCharacters = 300;

    private static readonly Check LongText = new(
        "s412-text-too-long",
        Severity.Error,
        "S-412 4.5",
        "A text of S-412 must have at most 300 characters."
    )
    {
        Note = "Characters are Unicode code points, and white space at either end is not counted.",
    };

    private static readonly Check Markup = new(
        "s412-text-formatted",
        Severity.Warning,
        "S-412 4.5",
        "A text of S-412 should hold no markup, since it cannot be formatted."
    );

    private static readonly Check NotUrn = new(
        "s412-not-a-urn",
        Severity.Error,
        "S-412 4.19",
        "The interoperabilityIdentifier of a weather warning must be a URN."
    );

    private static readonly Check Backwards = new(
        "s412-period-backwards",
        Severity.Warning,
        "S-412 2.4.2",
        "The period of a weather warning should not end before it starts."
    );

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Catalogue.ProductId != WeatherProduct.Id)
        {
            return;
        }

        foreach (var element in file.Tree.Elements)
        {
            switch (element.Name)
            {
                case "text":
                    Text(element, findings);
                    break;
                case "interoperabilityIdentifier" when !Urn().IsMatch(element.Value):
                    findings.Add(
                        NotUrn,
                        element.Line,
                        "interoperabilityIdentifier is not a URN.",
                        Quote.Of(element.Value),
                        "a name such as urn:mrn:iho:…"
                    );
                    break;
                case "fixedDateRange"
                    when Edge(element, "Start") is { } start && Edge(element, "End") is { } end && end < start:
                    findings.Add(
                        Backwards,
                        element.Line,
                        "The period ends before it starts.",
                        $"{start:u} to {end:u}",
                        "an end after the start"
                    );
                    break;
            }
        }
    }

    private static void Text(Element element, Findings findings)
    {
        if (element.Value.EnumerateRunes().Count() is > MostCharacters and var length)
        {
            findings.Add(
                LongText,
                element.Line,
                "The text is too long.",
                $"{length} characters",
                $"{MostCharacters} at most"
            );
        }

        if (Tag().Match(element.Value) is { Success: true } tag)
        {
            findings.Add(Markup, element.Line, "The text holds markup.", Quote.Of(tag.Value), "plain text");
        }
    }

    /// <summary>The start or the end of a period; null unless its date is complete.</summary>
    private static DateTime? Edge(Element range, string which)
    {
        var time = range.Child($"timeOfDay{which}")?.Value;
        var day = Temporal.Date(range.Child($"date{which}")?.Child("date")?.Value, out _);
        return Temporal.Instant(time, out _)?.UtcDateTime
            ?? (Temporal.Time(time, out _) is { } clock ? day?.ToDateTime(clock) : null);
    }

    [GeneratedRegex(@"^urn:[a-z0-9][a-z0-9-]{0,31}:\S+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Urn();

    [GeneratedRegex(@"</[a-z]{1,10}>|<br ?/?>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Tag();
}
