using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;
using S124.Conformance.Voyages.Channels.Secom;

namespace S124.Conformance.Roles.Receivers.Fetching;

/// <summary>A ship that fetches by SECOM, and what its link does.</summary>
[Binding]
[StepHeading(StepHeading.Fetching)]
internal sealed class FetchSteps(
    ScenarioRun run,
    IDeliveryChannel channel,
    IssueLog issueLog,
    MessageSpecReader specReader,
    Ship ship,
    VoyageClock clock
)
{
    private const string Fetches = $"^the ship fetches ({Series.Pattern}) on ({VoyageClock.Pattern})";

    /// <summary>Null in a run without an adapter, which only records what is issued.</summary>
    private SecomChannel? Secom =>
        channel is SecomChannel || !run.HasAdapter
            ? channel as SecomChannel
            : throw new ScenarioException(
                $"This step needs a receiver that fetches. Tag the scenario {KnownTags.Needs(Capability.SecomClient)}."
            );

    [StepDefinition(@"^each service sends pages of ([1-9]\d{0,3})$")]
    [StepForm("each service sends pages of 2", "Sets the most items on a page, which is otherwise 4.")]
    public void LimitPages(int limit) => Secom?.PageLimit = limit;

    [StepDefinition($"{Fetches}(|, but the service is out of reach)$")]
    [StepForm(
        "the ship fetches NAVAREA I on 3 March",
        "Sends `poll` for the service of that series. "
            + "With \", but the service is out of reach\", each connection is closed with no reply."
    )]
    public void Fetch(string series, string time, string outOfReach)
    {
        clock.AdvanceTo(time);
        Secom?.Fetch(issueLog.Named(series), outOfReach.Length > 0 ? new LinkFault(LinkFaultKind.Unanswered) : null);
    }

    [StepDefinition($"{Fetches}, but each (|later )page is (.+)$")]
    [StepForm(
        "the ship fetches NAVAREA I on 3 March, but each later page is cut short",
        "Each page, or each later page than the first, is `cut short`, `not answered`, `a login page`, "
            + "or `refused with 503` or another status from 400 to 599."
    )]
    public void FetchWithFault(string series, string time, string later, string fault)
    {
        clock.AdvanceTo(time);
        Secom?.Fetch(issueLog.Named(series), FaultNamed(fault) with { SparesFirstPage = later.Length > 0 });
    }

    [StepDefinition($@"{Fetches}, while (?:bulletin )?(\d+/\d\d) is issued((?:, [a-z].*)?)$")]
    [StepForm(
        "the ship fetches NAVAREA I on 3 March, while 46/26 is issued, cancelling 41/26",
        "The message is issued once the first page has been sent, so the later pages are of another list."
    )]
    public void FetchDuringIssue(string label, string time, string number, string clauses)
    {
        clock.AdvanceTo(time);
        var series = issueLog.Named(label);
        var spec = specReader.Read(issueLog.Read(number, series)[0], MessageSpecReader.Clauses(clauses));
        var earlier = Secom?.OfferOf(series);
        ship.Issue(spec, missed: true);
        Secom?.FetchAcrossChange(series, earlier!);
    }

    private static LinkFault FaultNamed(string text) =>
        text.Split(' ') switch
        {
            ["cut", "short"] => new LinkFault(LinkFaultKind.Cut),
            ["not", "answered"] => new LinkFault(LinkFaultKind.Unanswered),
            ["a", "login", "page"] => new LinkFault(LinkFaultKind.LoginPage),
            ["refused", "with", var code] when int.TryParse(code, out var status) && status is >= 400 and <= 599 =>
                new LinkFault(LinkFaultKind.Refused, Status: status),
            _ => throw new ScenarioException(
                $"A page cannot be '{text}'. Write cut short, not answered, a login page, or refused with 503."
            ),
        };
}
