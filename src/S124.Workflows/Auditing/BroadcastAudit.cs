using S124.Broadcasts;
using S124.Broadcasts.Phrases;
using S124.Checks;
using S124.Conformance.Roles.Producers;

namespace S124.Workflows.Auditing;

/// <summary>What a coordinator answers for in a warning that was broadcast as text.</summary>
internal sealed class BroadcastAudit
{
    /// <summary>The other checks are about the form of the dataset, which is the converter's work.</summary>
    private static readonly HashSet<string> ChecksOfContent =
    [
        .. SeriesAudit.Checks,
        "expires-before-issue",
        "text-local-time",
    ];

    /// <summary>An office may write a list, and the message that cancels what it leaves out, in either order.</summary>
    private static readonly TimeSpan OneWatch = TimeSpan.FromHours(4);

    private readonly HashSet<string> listedAfterEnd = [];

    /// <summary>Whether a finding in the converted dataset is the coordinator's. Ask in order of issue.</summary>
    public bool Applies(Finding finding, ConvertedMessage converted, SeriesHistory history)
    {
        if (finding.Check.Id is not ("bulletin-omits-live" or "bulletin-lists-ended" or "bulletin-lists-bulletin"))
        {
            return ChecksOfContent.Contains(finding.Check.Id);
        }

        // A list is true of its "as of" time, which may be hours before its issue.
        var message = converted.Message;
        var asOf = BulletinText.Of(message.Text, message.Issued)?.AsOf;
        var label = CheckEffects.NamedIn(finding);
        var warning = history.Find(label);
        if (finding.Check.Id == "bulletin-omits-live")
        {
            var isNewerThanList = warning?.Published >= asOf;
            var isCancelledWithList =
                warning is not null && history.CancellerOf(warning)?.Published - message.Issued < OneWatch;
            return !isNewerThanList && !isCancelledWithList;
        }

        // A list is copied from week to week, so one slip would be told again and again.
        var endedSinceList = warning is not null && history.EndOf(warning) >= asOf;
        return !endedSinceList && listedAfterEnd.Add(label);
    }

    /// <summary>The remarks of the converter that show a slip in the text, and not a limit of the converter.</summary>
    public static IEnumerable<AuditFault> Slips(IssuedFile file, ConvertedMessage message) =>
        from remark in message.Remarks
        let fault = Slip($"{file.Id} of {Dates.Of(file.Published)}", remark)
        where fault is not null
        select fault with
        {
            Issued = file.Published,
        };

    private static AuditFault? Slip(string subject, Remark remark)
    {
        var words = $"'{remark.Words}'";
        return remark.Cause switch
        {
            RemarkCause.CancelsUnissued => new(AuditRules.ClearCancellation, "an earlier warning", words)
            {
                Effect = ShipEffect.Keeps(
                    $"{subject} names the wrong warning: {words} is of a number that had not been issued before it. "
                        + "The warning that was meant stays.",
                    "Broadcast a cancellation of the warning that was meant."
                ),
            },
            RemarkCause.UnreadCancellation => new(AuditRules.ClearCancellation, "CANCEL, a series and a number", words)
            {
                Effect = ShipEffect.Keeps(
                    $"{subject} has {words}, from which a system cannot tell what to cancel.",
                    "Write a cancellation as 'CANCEL NAVAREA I 41/26' or 'CANCEL THIS MSG 150430 UTC JAN 26'."
                ),
            },
            RemarkCause.UnreadEnd => new(AuditRules.ClearEnd, "a date-time group", words)
            {
                Effect = ShipEffect.Keeps(
                    $"{subject} does not end by itself, since the time in {words} cannot be read.",
                    "Cancel it by name, and write an end as 'CANCEL THIS MSG 150430 UTC JAN 26'."
                ),
            },
            RemarkCause.DamagedPosition => new(AuditRules.ClearPlace, "a whole position", words)
            {
                Effect = ShipEffect.Hides(
                    $"{subject} cannot be plotted whole, since {words} cannot be read as a position.",
                    "Replace it by a warning with the right position."
                ),
            },
            RemarkCause.CrossedOutline => new(AuditRules.ClearPlace, "an outline that does not cross itself", words)
            {
                Effect = ShipEffect.Hides(
                    $"{subject} may warn of the wrong area, since the outline at {words} crosses itself.",
                    "Check each position and their order, and replace the warning."
                ),
            },
            _ => null,
        };
    }
}
