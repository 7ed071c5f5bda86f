using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>One dataset as the judge sees it, with the times at which it first and last arrived.</summary>
/// <param name="Order">Its place among the accepted datasets, by first arrival. No two have the same.</param>
internal sealed record ReceivedDataset(
    Dataset Dataset,
    DateTimeOffset FirstArrival,
    DateTimeOffset LastArrival,
    int Order
)
{
    /// <summary>False where every copy failed authentication.</summary>
    public bool IsAuthentic { get; init; } = true;

    public WarningId Id => Dataset.Id;

    public WarningSerial Serial { get; } = WarningSerial.Of(Dataset.Id);

    public DateTimeOffset Published => Dataset.Preamble.PublicationTime;

    public DateTimeOffset? Expires => Dataset.Preamble.CancellationDate;

    public bool IsBulletin { get; } = Dataset.IsBulletin;

    public bool HasNoMessageOnHand => Dataset.HasNoMessageOnHand;

    /// <summary>Whether it cancels something and locates no hazard of its own.</summary>
    public bool OnlyCancels =>
        !IsBulletin
        && Dataset.Named(ReferenceCategory.WarningCancellation).Any()
        && Dataset.Parts.All(part => part.Geometry.Count == 0);

    /// <summary>Its place in its series.</summary>
    public (int Year, int Number) Sequence => (Serial.Year, Serial.Number);

    /// <summary>Whether its text holds that number, as in "41/26" or in a list such as "2026 SERIES: 041".</summary>
    public bool MentionsInText(WarningId id) =>
        Dataset
            .Parts.SelectMany(part => part.Information)
            .Any(information =>
                information.Text.Contains($"{id.Number}", StringComparison.Ordinal)
                && Regex.IsMatch(information.Text, $@"(?<![\d/])0*{id.Number}(?!\d)")
            );
}
