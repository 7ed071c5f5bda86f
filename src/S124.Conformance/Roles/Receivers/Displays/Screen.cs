using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Samples;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>
/// The mariner's controls, and what the receiver shows for them. One reply serves a run of Then steps.
/// </summary>
internal sealed class Screen(ScenarioRun run, ReceiverLink link, VoyageClock clock, Triggers triggers)
{
    private readonly HashSet<(WarningId, Rule)> reported = [];
    private readonly HashSet<(WarningSerial, Rule)> contradicted = [];
    private ((DateTimeOffset, int) State, DisplayRequest Controls, DisplayReplyView View)? last;

    /// <summary>The mariner's settings, as the next <c>display</c> request. Its time is set when it is sent.</summary>
    public DisplayRequest Controls { get; set; } = new(default);

    public static MessageId ToMessageId(WarningId id) =>
        new(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn);

    public Classification? Chosen(WarningId id) =>
        Controls.Classified?.LastOrDefault(choice => choice.Id == ToMessageId(id))?.Classification;

    /// <summary>
    /// What is shown now. Null where the adapter lacks a capability, and the rule is then recorded as skipped.
    /// </summary>
    public DisplayReplyView? Look(Rule rule, string expected, params Capability[] needs)
    {
        if (needs.Prepend(Capability.Display).FirstOrDefault(need => !run.Adapter.Declares(need)) is { } lacking)
        {
            run.Skip(rule, expected, lacking);
            return null;
        }

        if (last is not { } known || known.State != link.State || !ReferenceEquals(known.Controls, Controls))
        {
            var reply = run.Send(DisplayOperation.Instance, Controls with { Now = link.CatchUp() });
            last = (
                link.State,
                Controls,
                new DisplayReplyView(reply, link.History, link.Judge.Expect(link.History, clock.Now))
            );

            // S-98 6.1.1 lets the mariner switch off the processing of S-124 too, and so its list.
            if (Controls.SwitchedOff != true)
            {
                JudgeWhole(last.Value.View);
            }
        }

        return last.Value.View;
    }

    /// <inheritdoc cref="ReceiverLink.SpaceDeliveries"/>
    public void SpaceDeliveries(TimeSpan pause)
    {
        link.SpaceDeliveries(pause);
        last = null;
    }

    /// <param name="fault">Says what is wrong with the view, or gives null where the rule holds.</param>
    public void Judge(
        Rule rule,
        string expected,
        Func<DisplayReplyView, string?> fault,
        Harm harm = Harm.Other,
        params Capability[] needs
    )
    {
        if (Look(rule, expected, needs) is { } view)
        {
            Record(rule, expected, fault(view), harm);
        }
    }

    public void Record(Rule rule, string expected, string? fault, Harm harm = Harm.Other) =>
        run.Judge(rule, fault is null, expected, fault ?? "", harm, Capability.Display);

    /// <summary>A fault, if there is one, with what set the warning apart.</summary>
    public string? Explain(WarningId id, string? fault) =>
        fault is null ? null : triggers.Explain(WarningSerial.Of(id), fault);

    /// <summary>What holds of every screen, whichever warnings the step names.</summary>
    private void JudgeWhole(DisplayReplyView view)
    {
        foreach (var breach in new Contradictions(view.History).In(view.Reply))
        {
            if (contradicted.Add((breach.Subject, breach.Rule)))
            {
                Record(breach.Rule, breach.Expected, breach.Actual, breach.Harm);
            }
        }

        foreach (var expectation in view.Expectation.Facts)
        {
            var id = expectation.Id;
            if (!view.CanTell(id))
            {
                run.Skip(PortrayalRules.ListsAll, $"{id} is shown as the history requires", Capability.ScopeInIds);
                continue;
            }

            var entry = view.Find(id);
            if (expectation.Standing == ExpectedStatus.InForce && entry?.Status != WarningStatus.InForce)
            {
                var hidden = Controls.Filter is not null || Chosen(id) is not (null or Classification.OnChart);
                ReportOnce(
                    hidden ? PortrayalRules.HiddenIsListed : PortrayalRules.ListsAll,
                    id,
                    "is listed in force",
                    view.Describe(id),
                    Harm.LiveWarningHidden
                );
            }

            if (expectation.Standing == ExpectedStatus.Ended && view.IsInForce(id))
            {
                var expected = $"is not shown in force, as {expectation.Because}";
                ReportOnce(expectation.Rule, id, expected, view.Describe(id), Harm.DeadWarningShown);
            }

            // The mariner may call up the area of a cancelled warning for review, so a highlight is no fault.
            if (expectation.Standing == ExpectedStatus.Ended && view.IsOnChart(id))
            {
                ReportOnce(
                    PortrayalRules.CancelledNotDrawn,
                    id,
                    $"is not drawn, as {expectation.Because}",
                    "it is drawn",
                    Harm.DeadWarningShown
                );
            }

            if (view.HasOrphanLabel(id))
            {
                ReportOnce(
                    PortrayalRules.LabelWithPart,
                    id,
                    "has no label without its part",
                    "a label is drawn and its part is not",
                    Harm.Other
                );
            }
        }
    }

    private void ReportOnce(Rule rule, WarningId id, string expected, string actual, Harm harm)
    {
        if (reported.Add((id, rule)))
        {
            Record(rule, $"{id} {expected}", Explain(id, actual), harm);
        }
    }

    /// <summary>Says what is wrong with a yes-or-no property of the screen, or gives null.</summary>
    public static string? FlagFault(bool? shown, bool wanted)
    {
        if ((shown ?? false) == wanted)
        {
            return null;
        }

        return wanted ? "it is not" : "it is";
    }
}
