using Reqnroll;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Services.Fetch;

/// <summary>
/// The requests of the 2019 draft's 11.2.2. It gives them no wire form, so they go through the adapter's <c>fetch</c>.
/// </summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class SeriesRequestSteps(
    ScenarioRun run,
    IssueLog issueLog,
    ServiceDriver service,
    ServedShip ship,
    VoyageClock clock
)
{
    [StepDefinition($"^the ship wants only the series ({Series.Pattern})$")]
    [StepForm(
        "the ship wants only the series NAVAREA I",
        "It asks and subscribes by series, and not by area. Only for `@series-requests`, as are the steps that follow."
    )]
    public void Want(string label)
    {
        ship.On<FetchLink>(Capability.SeriesRequests);
        var series = issueLog.Named(label);
        ship.Waters = new Waters(Area: null, series);
        ship.Link = new FetchLink(service.Fetch, ServiceRules.OnRequest.Clause, NameOf(series));
    }

    [StepDefinition("^the service names every series$")]
    [StepForm("the service names every series", "Each that has issued anything, even if nothing of it is in force.")]
    public void NamesSeries()
    {
        var named = Fetch(new FetchRequest(Now: default, "series")).Series ?? [];
        foreach (var series in issueLog.Issued.Select(message => message.Name.Series).Distinct())
        {
            var isNamed = named.Any(name =>
                name.Agency.Equals(series.Agency, StringComparison.OrdinalIgnoreCase)
                && name.Series.Equals(series.Name, StringComparison.OrdinalIgnoreCase)
            );
            run.Judge(
                ServiceRules.OnRequest,
                isNamed,
                $"the service names {series.Name} of {series.Agency}",
                $"it names {string.Join(", ", named.Select(name => name.Series).DefaultIfEmpty("none"))}"
            );
        }
    }

    [StepDefinition($"^the service gives a true bulletin of ({Series.Pattern})$")]
    [StepForm(
        "the service gives a true bulletin of NAVAREA I",
        "One bulletin, the coordinator's or its own, that lists each warning in force and none that has ended."
    )]
    public void GivesBulletin(string label) =>
        ship.Talk(() =>
        {
            var series = issueLog.Known(label);
            var bulletins = Receive(new FetchRequest(Now: default, "bulletin", Series: NameOf(series)));
            List<WarningId> warnings =
            [
                .. bulletins
                    .SelectMany(bulletin => bulletin.Named(ReferenceCategory.InForce))
                    .Where(id => id.Type == id.Scope.Warning),
            ];
            var live = issueLog.InForce(series, clock.Now).Select(message => message.Dataset.Id).ToList();
            var seriesKey = WarningSerial.Of(series.Id(0, 0)).SeriesKey;
            var isOneBulletinOfSeries =
                bulletins is [{ IsBulletin: true } only] && WarningSerial.Of(only.Id).SeriesKey == seriesKey;
            var listsLive = warnings.Select(WarningSerial.Of).ToHashSet().SetEquals(live.Select(WarningSerial.Of));
            run.Judge(
                ServiceRules.OnRequest,
                isOneBulletinOfSeries && listsLive,
                $"one bulletin of {series.Name} lists {Names(live)}",
                $"it gave {Names(bulletins.Select(bulletin => bulletin.Id))}, listing {Names(warnings)}"
            );
        });

    [StepDefinition(
        $"^asked for ({WarningListParser.ListPattern}), the service gives ({WarningListParser.ListPattern})$"
    )]
    [StepForm(
        "asked for 1/26 and 9/26, the service gives 1/26",
        "A request by identifiers. To leave one of these out fails, and to send one that was not asked for gives `warned`."
    )]
    public void GivesByIds(string asked, string given) =>
        ship.Talk(() =>
        {
            List<WarningId> ids = [.. issueLog.Read(asked).Select(issueLog.IdOf)];
            var request = new FetchRequest(
                Now: default,
                "warnings",
                Ids:
                [
                    .. ids.Select(id => new MessageId(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn)),
                ]
            );
            var sent = Receive(request).ConvertAll(dataset => dataset.Id);
            foreach (var id in issueLog.Read(given).Select(issueLog.IdOf))
            {
                run.Judge(
                    ServiceRules.OnRequest,
                    sent.Exists(other => WarningSerial.Of(other) == WarningSerial.Of(id)),
                    $"{id} is sent",
                    $"it gave {Names(sent)}",
                    Harm.LiveWarningHidden
                );
            }

            run.Judge(
                ServiceRules.OnlyRequested,
                !sent.Select(WarningSerial.Of).Except(ids.Select(WarningSerial.Of)).Any(),
                $"no more than {Names(ids)} is sent",
                $"it gave {Names(sent)}"
            );
        });

    private static SeriesName NameOf(Series series) => new(series.Agency, series.Name);

    private static string Names(IEnumerable<WarningId> ids) =>
        string.Join(", ", ids.Select(id => $"{id}").DefaultIfEmpty("nothing"));

    /// <summary>The reply to such a request is never all that is in force, whatever it says.</summary>
    private List<Dataset> Receive(FetchRequest request) =>
        ship.Load(FetchLink.Read(Fetch(request)) with { Complete = false });

    private FetchReply Fetch(FetchRequest request)
    {
        ship.On<FetchLink>(Capability.SeriesRequests);
        service.Publish();
        return service.Fetch(request);
    }
}
