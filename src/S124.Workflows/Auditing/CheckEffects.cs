using System.Globalization;
using S124.Checks;
using S124.Conformance.Roles.Producers;

namespace S124.Workflows.Auditing;

/// <summary>What a finding of the validator does to a ship. A check that is not named here is formal.</summary>
internal static class CheckEffects
{
    private const string IssueAgain = "Issue the warning again under a new number";

    /// <summary>For a finding in a dataset that can be read.</summary>
    public static ShipEffect? Of(Finding finding, IssuedFile file, SeriesHistory history)
    {
        var subject = $"{file.Id} of {Dates.Of(file.Published)}";
        return finding.Check.Id switch
        {
            "bulletin-omits-live" => Omitted(subject, NamedIn(finding), history),
            "bulletin-lists-ended" => Listed(subject, NamedIn(finding), history),
            "bulletin-text-only" => ShipEffect.Hides(
                $"The bulletin {subject} has {finding.Found}, so ships drop that warning.",
                $"{IssueAgain}, and list every live warning in a bulletin's References."
            ),
            "expires-before-issue" => ShipEffect.Hides(
                $"{subject} is never shown, since it ends on {Dates.Of(file.Dataset.Preamble.CancellationDate!.Value)}.",
                $"{IssueAgain}, with an end after its hazard."
            ),
            "number-reused" => ShipEffect.Hides(
                $"{subject} has the number of another warning, so a ship keeps only one of the two.",
                $"{IssueAgain}."
            ),
            "identifiers-disagree" => ShipEffect.Hides(
                $"{subject} refers to number {finding.Wanted} by its MRN, but has {finding.Found}. "
                    + "A ship may end the wrong warning, and keep the right one.",
                $"Give the reference the warningNumber {finding.Wanted}."
            ),
            "text-position-far" or "text-position-swapped" or "longitude-first" => ShipEffect.Hides(
                $"{subject} may be drawn in the wrong place, where a route filter hides it. {finding.Message}",
                $"{IssueAgain}, with geometry and text that agree, and the latitude first."
            ),
            "cancels-unissued" => ShipEffect.Keeps(
                $"{subject} names the wrong warning: {finding.Found} had not been issued before it. "
                    + "The warning that was meant stays.",
                "Issue a cancellation of the warning that was meant."
            ),
            "text-cancels-without-reference" => ShipEffect.Keeps(
                $"{finding.Found.Split(' ')[^1]} stays, although the text of {subject} cancels it: "
                    + "ships act only on a References element.",
                $"Issue a cancellation with {finding.Wanted}."
            ),
            "text-expiry-differs" => OtherExpiry(subject, finding, file),
            _ => OfFile(finding),
        };
    }

    /// <summary>For a finding that makes a ship refuse a whole file or set.</summary>
    public static ShipEffect? OfFile(Finding finding) =>
        finding.Check.Id switch
        {
            "not-xml" or "one-preamble" or "set-refused" or "listed-file-absent" => ShipEffect.Hides(
                $"A ship cannot load all that was sent. {finding.Message}",
                "Send the warning again, in a file that is whole."
            ),
            "100_0277" or "100_0276" => ShipEffect.Hides(
                $"A ship refuses what it cannot authenticate. {finding.Message}",
                "Sign the set again, and change no file afterwards."
            ),
            _ => null,
        };

    /// <summary>The warning that a finding about a bulletin's list names, such as <c>NAVAREA I 41/26</c>.</summary>
    public static string NamedIn(Finding finding) =>
        finding.Check.Id == "bulletin-omits-live" ? finding.Found["no ".Length..] : finding.Found;

    private static ShipEffect Omitted(string bulletin, string label, SeriesHistory history)
    {
        var issued = history.Find(label) is { } warning ? $" of {Dates.DayOf(warning.Published)}" : "";
        return ShipEffect.Hides(
            $"{label}{issued} is dropped by ships, since the bulletin {bulletin} omits it. Nothing had cancelled it.",
            "If it is still valid, issue it again under a new number. Otherwise cancel such a warning by name."
        );
    }

    private static ShipEffect Listed(string bulletin, string label, SeriesHistory history)
    {
        var warning = history.Find(label);
        var canceller = warning is null ? null : history.CancellerOf(warning);
        var ending = (warning?.Dataset.Preamble.CancellationDate, canceller) switch
        {
            ({ } end, var by) when by is null || end < by.Published => $"ended by itself on {Dates.Of(end)}",
            (_, { } by) => $"was cancelled by {by.Id} on {Dates.Of(by.Published)}",
            _ => "had been cancelled",
        };
        return ShipEffect.Keeps(
            $"{label} {ending}, but the bulletin {bulletin} lists it as in force.",
            "If it was ended by mistake, issue it again under a new number. Otherwise take it off the list."
        );
    }

    private static ShipEffect OtherExpiry(string subject, Finding finding, IssuedFile file)
    {
        var written = DateTimeOffset.Parse(finding.Wanted, CultureInfo.InvariantCulture);
        var text = $"although its text ends it on {Dates.Of(written)}";
        var mend = $"Cancel it, or replace it by a warning whose cancellationDate is {finding.Wanted}.";
        return file.Dataset.Preamble.CancellationDate switch
        {
            null => ShipEffect.Keeps($"{subject} stays, {text}: it has no cancellationDate.", mend),
            { } end when end > written => ShipEffect.Keeps($"{subject} stays until {Dates.Of(end)}, {text}.", mend),
            { } end => ShipEffect.Hides(
                $"{subject} is dropped on {Dates.Of(end)}, {text}.",
                $"{IssueAgain}, with the cancellationDate {finding.Wanted}."
            ),
        };
    }
}
