using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Lists;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Samples;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>
/// The record that a receiver keeps: its reports (PS Appendix E), and what it still holds after a restart.
/// </summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class RecordSteps(
    ScenarioRun run,
    Screen screen,
    IssueLog issueLog,
    ReceiverLink link,
    ListCheck listCheck,
    VoyageClock clock,
    Triggers triggers
)
{
    private const string Names = $"({WarningListParser.ListPattern}|nothing)";

    [StepDefinition("^the mariner asks for an update$")]
    [StepForm("the mariner asks for an update", "The report of changes starts from this moment.")]
    public void Update() =>
        screen.Controls = screen.Controls with
        {
            ReportSince = run.Adapter.Declares(Capability.Reports) ? clock.Now : null,
        };

    [StepDefinition($"^the report gives {Names} as (in force|new|cancelled)$")]
    [StepForm(
        "the report gives 41/26 and 42/26 as in force",
        "Or as `new` or `cancelled`; `nothing` may stand for the warnings. Should hold, with `reports`. "
            + "Bulletins, datasets that only cancel, and what came and went since the update may be reported or not."
    )]
    public void Reports(string names, string heading)
    {
        List<WarningId> wanted = names == "nothing" ? [] : [.. issueLog.Read(names).Select(issueLog.IdOf)];
        var isOfChanges = heading != "in force";
        if (screen.Controls.ReportSince is null && run.Adapter.Declares(Capability.Reports))
        {
            if (isOfChanges)
            {
                throw new ScenarioException("Say first when the mariner asks for an update.");
            }

            screen.Controls = screen.Controls with { ReportSince = clock.Now };
        }

        var rule = isOfChanges ? PortrayalRules.ChangeReport : PortrayalRules.InForceReport;
        Capability[] needs = isOfChanges ? [Capability.Reports, Capability.Clock] : [Capability.Reports];
        var expected = $"the report gives {Words(wanted)} as {heading}";
        screen.Judge(rule, expected, view => ReportFault(view, heading, wanted), needs: needs);
    }

    [StepDefinition($"^the receiver is restarted on ({VoyageClock.Pattern})$")]
    [StepForm("the receiver is restarted on 5 March", "Switches it off and on, with `restart`.")]
    public void Restart(string time)
    {
        var before = clock.Now;
        if (clock.AdvanceTo(time) == before)
        {
            throw new ScenarioException("A restart has to come later than the last event.");
        }

        if (run.Adapter.Declares(Capability.Restart))
        {
            link.Restart();
        }
        else
        {
            run.Skip(PortrayalRules.SurvivesRestart, "the receiver is restarted", Capability.Restart);
        }
    }

    [StepDefinition($"^({WarningListParser.ListPattern}) survives? the restart$")]
    [StepForm("41/26 survives the restart", "Must hold: it is still in force. This is inferred from PS 9.2.1.")]
    public void Survives(string names)
    {
        List<WarningId> ids = run.Adapter.Declares(Capability.Restart)
            ? [.. issueLog.Read(names).Select(issueLog.IdOf)]
            : [];
        listCheck.Claim(ids);
        ids.RemoveAll(listCheck.StateIfYearOld);
        ids.ForEach(id =>
            run.Judge(
                PortrayalRules.SurvivesRestart,
                listCheck.Listing.IsInForce(id),
                $"{id} is still in force",
                triggers.Explain(WarningSerial.Of(id), listCheck.Listing.Describe(id)),
                Harm.LiveWarningHidden,
                Capability.Restart
            )
        );
    }

    private static string Words(List<WarningId> ids) => ids.Count == 0 ? "nothing" : string.Join(", ", ids);

    private string? ReportFault(DisplayReplyView view, string heading, List<WarningId> wanted)
    {
        if (view.Reply.Report is not { } report)
        {
            return "there is no report";
        }

        var section = heading switch
        {
            "in force" => report.InForce,
            "new" => report.Added,
            _ => report.Cancelled,
        };
        var given = Reported(view, section, heading, wanted);
        return given.ToHashSet().SetEquals(wanted) ? null : $"it gives {Words(given)}";
    }

    /// <summary>The warnings that a report names under a heading, less those that it is free to name.</summary>
    private List<WarningId> Reported(
        DisplayReplyView view,
        IReadOnlyList<MessageId> report,
        string heading,
        List<WarningId> wanted
    )
    {
        return
        [
            .. from message in issueLog.Issued
            let id = message.Dataset.Id
            where (wanted.Contains(id) || !IsOptional(message)) && report.Any(named => view.Names(named, id))
            select id,
        ];

        bool IsOptional(Message message) => !message.IsWarning || (heading != "in force" && CameAndWent(message));

        bool CameAndWent(Message message) =>
            view.Expectation.About(message.Dataset.Id).Standing != ExpectedStatus.InForce
            && link.TimesDelivered(message.Name).All(time => time > screen.Controls.ReportSince);
    }
}
