using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.S98;

/// <summary>What S-98 asks of the display, beyond the PS (6.1.1, 11.12 and 14.1).</summary>
[Binding]
[StepHeading(StepHeading.S98)]
internal sealed class S98DisplaySteps(Screen screen, IssueLog issueLog, VoyageClock clock)
{
    private const string Names = $"({WarningListParser.ListPattern})";
    private const int ShortViewLength = 64;

    [StepDefinition("^the mariner switches S-124 (off|on)$")]
    [StepForm("the mariner switches S-124 off", "Or `on`.")]
    public void Switch(string state) => screen.Controls = screen.Controls with { SwitchedOff = state == "off" };

    [StepDefinition($"^the mariner filters by the (type|producer|series|topic) of {Names}$")]
    [StepForm(
        "the mariner filters by the topic of 41/26",
        "Or by its `type`, `producer` or `series`. It replaces any earlier criterion."
    )]
    public void FilterLike(string criterion, string name)
    {
        var like = Datasets(name) is [var only] ? only : throw new ScenarioException("Name one warning.");
        FilterCriteria criteria = criterion switch
        {
            "type" => new() { Scope = like.Id.Scope.Name },
            "producer" => new() { Agency = like.Id.Agency },
            "series" => new() { Series = like.Id.Series },
            _ => new() { Topic = like.Preamble.NavwarnTypeGeneral.Code },
        };
        screen.Controls = screen.Controls with { Criteria = criteria };
    }

    [StepDefinition($"^the mariner filters by (hazards present|warnings valid) on ({VoyageClock.Pattern})$")]
    [StepForm(
        "the mariner filters by hazards present on 12 March",
        "Or by `warnings valid`. It replaces any earlier criterion. Tag the scenario `@needs:clock`."
    )]
    public void FilterByTime(string criterion, string time)
    {
        var at = clock.Read(time);
        FilterCriteria criteria = criterion == "hazards present" ? new() { HazardAt = at } : new() { ValidAt = at };
        screen.Controls = screen.Controls with { Criteria = criteria };
    }

    [StepDefinition(@"^the mariner picks the chart feature ""([^""]+)""$")]
    [StepForm(
        "the mariner picks the chart feature \"urn:mrn:iala:aton:xx:1\"",
        "Asks for the pick report of a feature with that `interoperabilityIdentifier`."
    )]
    public void PickFeature(string feature) => screen.Controls = screen.Controls with { PickedFeature = feature };

    [StepDefinition($"^by S-98, the (manual filter|pick report) has only {Names}$")]
    [StepForm(
        "by S-98, the manual filter has only 41/26",
        "Must hold: it has these warnings, and no other that was issued. Or the `pick report`."
    )]
    public void HasOnly(string what, string names)
    {
        var isFilter = what == "manual filter";
        var rule = isFilter ? S98Rules.ManualFilter : S98Rules.PickByFeature;
        var wanted = Ids(names);
        foreach (var id in issueLog.Issued.Select(message => message.Dataset.Id))
        {
            var isWanted = wanted.Contains(id);
            var expected = isWanted ? $"{id} is in the {what}" : $"{id} is not in the {what}";
            screen.Judge(rule, expected, view =>
            {
                var shown = isFilter ? view.Reply.Matched : view.Reply.Picked;
                return Screen.FlagFault(shown?.Any(named => view.Names(named, id)), isWanted);
            });
        }
    }

    [StepDefinition(
        $"^by S-98, {Names} (?:is|are) (not drawn|drawn again|marked as cancelled|classified as information)$"
    )]
    [StepForm(
        "by S-98, 41/26 is marked as cancelled",
        "Must hold, as must `not drawn` and `drawn again` after a switch. `classified as information` should hold."
    )]
    public void Shows(string names, string state)
    {
        foreach (var id in Ids(names))
        {
            var expected = $"{id} is {state}";
            switch (state)
            {
                case "not drawn":
                    screen.Judge(S98Rules.SwitchesOff, expected, view => view.IsOnChart(id) ? "it is drawn" : null);
                    break;
                case "drawn again":
                    screen.Judge(
                        S98Rules.SwitchesOff,
                        expected,
                        view => Screen.FlagFault(view.IsOnChart(id), wanted: true),
                        Harm.LiveWarningHidden
                    );
                    break;
                case "marked as cancelled":
                    screen.Judge(S98Rules.CancelledIsListed, expected, view =>
                        view.Find(id)?.Status == WarningStatus.Cancelled ? null : view.Describe(id)
                    );
                    break;
                default:
                    screen.Judge(S98Rules.UnplacedIsInformation, expected, view => InformationFault(view.Find(id)));
                    break;
            }
        }
    }

    [StepDefinition("^by S-98, the list is sorted by classification$")]
    [StepForm("by S-98, the list is sorted by classification", "Must hold: sorts the list, and like is next to like.")]
    public void SortsByClass()
    {
        screen.Controls = screen.Controls with { Sort = SortBy.Classification };
        screen.Judge(S98Rules.SortsByClass, "the list is sorted by classification", view =>
            ListOrder.Fault(view, SortBy.Classification)
        );
    }

    [StepDefinition($"^by S-98, the short view of {Names} is complete$")]
    [StepForm(
        "by S-98, the short view of 41/26 is complete",
        "Must hold: it has the day of issue, the topic, and the first 64 characters of each part."
    )]
    public void ShortView(string names)
    {
        foreach (var dataset in Datasets(names))
        {
            var id = dataset.Id;
            var day = DayOf(dataset.Preamble.PublicationTime);
            var topic = dataset.Preamble.NavwarnTypeGeneral.Code;

            // Without a clock the suite moves the time of issue, so the scenario's day is not the one sent.
            screen.Judge(
                S98Rules.ShortView,
                $"the short view of {id} has its day of issue, {day}",
                view => Difference(DayOf(view.Find(id)?.Issued), day),
                needs: Capability.Clock
            );
            screen.Judge(S98Rules.ShortView, $"the short view of {id} has the topic {topic}", view =>
                Difference($"{view.Find(id)?.Topic}", $"{topic}")
            );
            foreach (var (index, part) in dataset.Parts.Index().Where(pair => pair.Item.Information.Count > 0))
            {
                var starts = part.Information.Select(text => StartOf(text.Text)).ToList();
                screen.Judge(S98Rules.ShortView, $"the short view of {id} has \"{starts[0]}\"", view =>
                    SummaryFault(view.Part(id, index + 1)?.Summary ?? "", starts)
                );
            }
        }
    }

    private static string? InformationFault(DisplayedWarning? shown) =>
        shown?.Classification == Classification.Information
            ? null
            : $"it is classified as {MarinerSteps.Words(shown?.Classification)}";

    private static string DayOf(DateTimeOffset? time) => FormattableString.Invariant($"{time?.UtcDateTime:yyyy-MM-dd}");

    private static string? Difference(string shown, string wanted) =>
        shown switch
        {
            _ when shown == wanted => null,
            "" => "it has none",
            _ => $"it has {shown}",
        };

    private static string StartOf(string text) => string.Concat(text.EnumerateRunes().Take(ShortViewLength));

    private static string? SummaryFault(string summary, List<string> starts)
    {
        var shown = CallListSteps.Letters(summary);
        var fits = starts.Exists(start => shown.Contains(CallListSteps.Letters(start), StringComparison.Ordinal));
        return fits ? null : $"it reads \"{summary}\"";
    }

    private List<Dataset> Datasets(string names) =>
        [.. issueLog.Read(names).Select(name => issueLog.Find(name).Dataset)];

    private List<WarningId> Ids(string names) => Datasets(names).ConvertAll(dataset => dataset.Id);
}
