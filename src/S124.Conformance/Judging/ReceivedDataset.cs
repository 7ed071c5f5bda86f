using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>One dataset as the judge sees it, with the times at which it first and last arrived.</summary>
internal sealed record ReceivedDataset(Dataset Dataset, DateTimeOffset First, DateTimeOffset Last, int Order)
{
    public WarningId Id => Dataset.Id;

    public WarningSerial Serial { get; } = WarningSerial.Of(Dataset.Id);

    public DateTimeOffset Published => Dataset.Preamble.PublicationTime;

    public DateTimeOffset? Expires => Dataset.Preamble.CancellationDate;

    public bool IsBulletin { get; } =
        Dataset.References.Any(references => references.Category == ReferenceCategory.InForce);

    public bool NoMessageOnHand =>
        Dataset.References.Any(references =>
            references is { Category: ReferenceCategory.InForce, NoMessageOnHand: true }
        );

    public bool OnlyCancels =>
        !IsBulletin
        && Named(ReferenceCategory.WarningCancellation).Any()
        && Dataset.Parts.All(part => part.Geometry.Count == 0);

    /// <summary>Its place in its series.</summary>
    public (int Year, int Number) Sequence => (Serial.Year, Serial.Number);

    public IEnumerable<WarningId> Named(ReferenceCategory category) =>
        Dataset
            .References.Where(references => references.Category == category)
            .SelectMany(references => references.Warnings);

    /// <summary>Whether its text holds that number, as in "41/26" or in a list such as "2026 SERIES: 041".</summary>
    public bool Mentions(WarningId id) =>
        Dataset
            .Parts.SelectMany(part => part.Information)
            .Any(information =>
                information.Text.Contains($"{id.Number}", StringComparison.Ordinal)
                && Regex.IsMatch(information.Text, $@"(?<![\d/])0*{id.Number}(?!\d)")
            );
}
