using S124.Conformance.Judging;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Lets a failure say what set a dataset apart from the others of its scenario.</summary>
internal sealed class Triggers(IssueLog issueLog)
{
    /// <summary>
    /// What was seen, then the sample of the warning, or else that of the latest dataset which cancels it or is a
    /// bulletin of its series.
    /// </summary>
    public string Explain(WarningSerial subject, string actual)
    {
        var own = issueLog.Issued.LastOrDefault(message => WarningSerial.Of(message.Dataset.Id) == subject);
        if (own is null)
        {
            return actual;
        }

        if (own.Trigger is not null)
        {
            return $"{actual}; it was sent with {own.Trigger}";
        }

        var ruling = issueLog.Issued.LastOrDefault(message =>
            message.Cancels.Contains(own.Name) || (message.IsBulletin && message.Name.Series == own.Name.Series)
        );
        return ruling?.Trigger is null ? actual : $"{actual}; {ruling.Dataset.Id} was sent with {ruling.Trigger}";
    }
}
