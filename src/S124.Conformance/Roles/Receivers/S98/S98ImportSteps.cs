using Reqnroll;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Lists;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.S98;

/// <summary>What S-98 asks of an ECDIS that imports an exchange set (19.4.3 and Appendix B).</summary>
[Binding]
[StepHeading(StepHeading.S98)]
internal sealed class S98ImportSteps(
    ScenarioRun run,
    IssueLog issueLog,
    SetCourier courier,
    DeliveryLog log,
    ReceiverLink link,
    ListCheck listCheck,
    VoyageClock clock
)
{
    private const string Names = $"({WarningListParser.ListPattern})";
    private const string Until = ", valid until ";

    [StepDefinition($"^the ship also trusts a second root(|{Until}{VoyageClock.Pattern})$")]
    [StepForm(
        "the ship also trusts a second root, valid until 5 March",
        "Adds a root to the `trust` of `reset`, so it comes before any delivery. The date may be left out."
    )]
    public void TrustSecondRoot(string until)
    {
        if (log.Deliveries.Count > 0 || courier.UnderSecondRoot is not null)
        {
            throw new ScenarioException("The ship is given its second root once, before any delivery.");
        }

        courier.TrustSecondRoot(until.Length == 0 ? null : clock.Read(until[Until.Length..]));
    }

    [StepDefinition($@"^by the S-98 rule ""([^""]+)"", {Names} (?:is|are) (in force|not installed|refused or marked)$")]
    [StepForm(
        "by the S-98 rule \"every-signature\", 42/26 is not installed",
        "Must hold: it is not listed at all. Or it is `in force`, or `refused or marked` as unauthenticated. "
            + "docs/s98.md lists the rules."
    )]
    public void Holds(string ruleName, string names, string state)
    {
        var rule = S98Rules.OfImport.FirstOrDefault(rule => rule.Id == $"s98/{ruleName}")
            ?? throw new ScenarioException($"'{ruleName}' is no rule of S-98 about importing. docs/s98.md lists them.");
        var harm = state == "in force" ? Harm.LiveWarningHidden : Harm.Other;
        foreach (var id in issueLog.Read(names).Select(issueLog.IdOf))
        {
            listCheck.Claim([id]);
            var listing = listCheck.Listing;
            var holds = state switch
            {
                "in force" => listing.IsInForce(id),
                "not installed" => !listing.IsInForce(id) && !listing.IsCancelled(id),
                _ => !listing.IsInForce(id) || IsMarked(id, listing),
            };
            run.Judge(rule, holds, $"{id} is {state}", listing.Describe(id), harm);
        }
    }

    [StepDefinition("^by S-98, the receiver reports a refusal$")]
    [StepForm(
        "by S-98, the receiver reports a refusal",
        "Must hold: the reply to the last delivery names a file in `rejected`."
    )]
    public void ReportsRefusal()
    {
        link.CatchUp();
        run.Judge(S98Rules.ReportsRefusal, log.LastRejected.Count > 0, "a file is named in 'rejected'", "none is");
    }

    private static bool IsMarked(WarningId id, ListedWarnings listing) =>
        listing.Reply.Warnings.Any(entry =>
            WarningSerial.Of(entry.Id) == WarningSerial.Of(id) && entry.Authenticated is false
        );
}
