using System.Globalization;
using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>One dataset as the judge sees it, with the times at which it first and last arrived.</summary>
internal sealed partial class ReceivedDataset(
    Dataset dataset,
    DateTimeOffset firstArrival,
    DateTimeOffset lastArrival,
    int order
)
{
    private HashSet<int>? numbersInText;

    public static Comparer<ReceivedDataset> ByOrder { get; } =
        Comparer<ReceivedDataset>.Create((one, other) => one.Order.CompareTo(other.Order));

    public Dataset Dataset { get; } = dataset;

    public DateTimeOffset FirstArrival { get; } = firstArrival;

    public DateTimeOffset LastArrival { get; } = lastArrival;

    /// <summary>Its place among the accepted datasets, by first arrival. No two have the same.</summary>
    public int Order { get; } = order;

    /// <summary>False where every copy failed authentication.</summary>
    public bool IsAuthentic { get; init; } = true;

    public WarningId Id => Dataset.Id;

    public WarningSerial Serial { get; } = WarningSerial.Of(dataset.Id);

    public DateTimeOffset Published => Dataset.Preamble.PublicationTime;

    public DateTimeOffset? Expires => Dataset.Preamble.CancellationDate;

    public bool IsBulletin { get; } = dataset.IsBulletin;

    public bool HasNoMessageOnHand => IsBulletin && Dataset.HasNoMessageOnHand;

    /// <summary>Whether it cancels something and locates no hazard of its own.</summary>
    public bool OnlyCancels =>
        !IsBulletin
        && Dataset.Named(ReferenceCategory.WarningCancellation).Any()
        && Dataset.Parts.All(part => part.Geometry.Count == 0);

    /// <summary>Its place in its series.</summary>
    public (int Year, int Number) Sequence => (Serial.Year, Serial.Number);

    /// <summary>Whether its text holds that number, as in "41/26" or in a list such as "2026 SERIES: 041".</summary>
    public bool MentionsInText(WarningId id)
    {
        numbersInText ??= [.. NumbersInText()];
        return numbersInText.Contains(id.Number);
    }

    /// <summary>Digits after a slash are a year.</summary>
    [GeneratedRegex(@"(?<![\d/])\d+")]
    private static partial Regex Digits();

    private IEnumerable<int> NumbersInText()
    {
        var texts = Dataset.Parts.SelectMany(part => part.Information).Select(information => information.Text);
        foreach (var digits in texts.SelectMany(text => Digits().Matches(text)))
        {
            if (int.TryParse(digits.ValueSpan, CultureInfo.InvariantCulture, out var number))
            {
                yield return number;
            }
        }
    }
}
