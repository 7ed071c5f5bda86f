using S124.Broadcasts.Phrases;
using S124.Conformance.Roles.Producers;
using S124.Model;

namespace S124.Workflows.Auditing;

/// <summary>What a dataset's References cancel, against what its text cancels.</summary>
internal static class CancellationAudit
{
    /// <summary>
    /// A text need not name all that is cancelled. So a fault is found only where each side has a warning that the
    /// other lacks, which suggests that one stands in the other's place.
    /// </summary>
    public static AuditFault? Examine(IssuedFile file, SeriesHistory history)
    {
        var referenced = file.Named(ReferenceCategory.WarningCancellation).ToList();
        if (referenced.Count == 0 || file.IsBulletin)
        {
            return null;
        }

        var written = CancelText.Cancelled(EnglishText.Of(file.Dataset)).ToList();
        var onlyWritten = written.ExceptBy(referenced.Select(Meant), named => (named.Year, named.Number));
        var onlyReferenced = referenced.ExceptBy(written.Select(named => (named.Year, named.Number)), Meant);
        if (onlyWritten.ToList() is not [var meant, ..] || onlyReferenced.FirstOrDefault() is not { } wrong)
        {
            return null;
        }

        var ending = history.Find(wrong) is { } target ? history.EndOf(target) : null;
        if (ending < file.Published)
        {
            // Nothing is hidden, and the check text-cancels-without-reference reports the warning that stays.
            return null;
        }

        return new AuditFault(AuditRules.CancelsAsText, $"a References element to {meant.Written}", $"it names {wrong}")
        {
            Issued = file.Published,
            Line = ElementLines.First(file, "References"),
            Effect = ShipEffect.Hides(
                $"{file.Id} of {Dates.Of(file.Published)} names the wrong warning: its text cancels {meant.Written}, "
                    + $"but ships drop {wrong}.",
                $"If {wrong} is still valid, issue it again under a new number. Then cancel {meant.Written}."
            ),
        };

        (int Year, int Number) Meant(WarningId id) => (id.FullYear, Mrn.OtherNumberIn(id, file.Id) ?? id.Number);
    }
}
