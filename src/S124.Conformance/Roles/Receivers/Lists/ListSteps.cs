using Reqnroll;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>What the receiver's list has to say.</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class ListSteps(IssueLog issueLog, ListCheck listCheck)
{
    private const string Names = $"({WarningListParser.ListPattern})";

    [StepDefinition($"^{Names} (?:is|are) (?:still )?in force$")]
    [StepForm("41/26 and 42/26 are in force", "Must hold. \"still in force\" means the same.")]
    public void InForce(string names) => Ids(names).ForEach(id => listCheck.State(id, inForce: true));

    [StepDefinition($"^{Names} (?:is|are) (?:not|no longer) in force$")]
    [StepForm(
        "41/26 is no longer in force",
        "Must hold: it is listed as cancelled, or not at all. \"not in force\" means the same."
    )]
    public void NotInForce(string names) => Ids(names).ForEach(id => listCheck.State(id, inForce: false));

    [StepDefinition($"^only {Names} (?:is|are) in force$")]
    [StepForm(
        "only 42/26 and 45/26 are in force",
        "These are in force, and no other warning that was issued. Bulletins and datasets that only cancel may be listed or not."
    )]
    public void OnlyInForce(string names)
    {
        var live = issueLog.Read(names);
        InForce(names);
        NoneOf(message => !live.Contains(message.Name));
    }

    [StepDefinition($"^no warning(?: of )?((?:{Series.Pattern})?) is in force$")]
    [StepForm(
        "no warning of NAVAREA I is in force",
        "No warning of that series is in force, or none at all where no series is named."
    )]
    public void NoneInForce(string series)
    {
        var only = series.Length == 0 ? null : issueLog.Known(series);
        NoneOf(message => only is null || message.Name.Series == only);
    }

    [StepDefinition($"^{Names} (?:is|are) listed as cancelled$")]
    [StepForm(
        "41/26 is listed as cancelled",
        "It must not be in force. With `history`, it should be listed as cancelled (PS 11.1.3)."
    )]
    public void Cancelled(string names) => Ids(names).ForEach(listCheck.StateCancelled);

    [StepDefinition($"^{Names} (?:is|are) (|not |no longer )reported missing$")]
    [StepForm("43/26 is reported missing", "Should hold, with `missing` (PS 9.2.2). Also \"is not reported missing\".")]
    public void Missing(string names, string negation) =>
        Ids(names).ForEach(id => listCheck.StateMissing(id, missing: negation.Length == 0));

    [StepDefinition("^the list is as the standard requires$")]
    [StepForm("the list is as the standard requires", "States nothing, and leaves the whole list to the judge.")]
    public void AsRequired() => listCheck.LeaveToJudge();

    [StepDefinition("^a file that the receiver refused counts as not tested$")]
    [StepForm(
        "a file that the receiver refused counts as not tested",
        "Records a skip if the lists show that it refused a file which it may refuse, such as one of another edition."
    )]
    public void SkipRefused() => listCheck.SkipRefused();

    private List<WarningId> Ids(string names) => [.. issueLog.Read(names).Select(issueLog.IdOf)];

    private void NoneOf(Func<Message, bool> meant)
    {
        AsRequired();
        var warnings = issueLog.Issued.Where(message => message.IsWarning);
        foreach (var message in warnings.Where(meant))
        {
            listCheck.State(message.Dataset.Id, inForce: false);
        }
    }
}
