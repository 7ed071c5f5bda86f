using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>What the list that the mariner calls up has to show (PS 11.1.1).</summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class CallListSteps(Screen screen, IssueLog coordinators, ReceiverLink link, VoyageClock clock)
{
    private const string Names = $"({WarningListParser.ListPattern})";

    [StepDefinition($"^the display (|still )lists {Names}$")]
    [StepForm(
        "the display still lists 41/26",
        "Must hold. Each screen is also judged whole: all that is in force is listed, nothing that has ended is drawn, and no label is drawn without its part."
    )]
    public void Lists(string still, string names)
    {
        var rule = still.Length > 0 ? PortrayalRules.HiddenIsListed : PortrayalRules.ListsAll;
        foreach (var id in Ids(names))
        {
            // Where the judge agrees that it is in force, a breach has been recorded with the whole screen.
            if (
                screen.Look(rule, $"{id} is listed") is { } view
                && (
                    view.Find(id) is not null
                    || view.Expectation.About(id).Standing != S124.Conformance.Judging.ExpectedStatus.InForce
                )
            )
            {
                screen.Record(
                    rule,
                    $"{id} is listed",
                    view.Find(id) is null ? "it is not" : null,
                    Harm.LiveWarningHidden
                );
            }
        }
    }

    [StepDefinition("^the display is as the standard requires$")]
    [StepForm("the display is as the standard requires", "States nothing, and leaves the whole screen to the judge.")]
    public void AsRequired() =>
        screen.Judge(PortrayalRules.ListsAll, "the rest of the screen is as the history requires", _ => null);

    [StepDefinition($"^the display marks {Names} as cancelled$")]
    [StepForm("the display marks 41/26 as cancelled", "Should hold (PS 11.1.3).")]
    public void Cancelled(string names) =>
        Ids(names)
            .ForEach(id =>
                screen.Judge(PortrayalRules.CancelledIsListed, $"{id} is listed as cancelled", view =>
                    view.Find(id)?.Status == WarningStatus.Cancelled ? null : view.Describe(id)
                )
            );

    [StepDefinition("^the list is in that order$")]
    [StepForm(
        "the list is in that order",
        "The warnings in force are sorted as the mariner asked: times in either direction, and other keys with like next to like."
    )]
    public void Sorted()
    {
        var key = screen.Controls.Sort ?? throw new ScenarioException("Say first what the mariner sorts the list by.");
        screen.Judge(
            key == SortBy.Classification ? PortrayalRules.SortsByClass : PortrayalRules.Sorts,
            $"the list is sorted by {MarinerSteps.SortKeys.First(pair => pair.Value == key).Key}",
            view => ListOrder.Fault(view, key),
            needs: key == SortBy.Received ? [Capability.Clock] : []
        );
    }

    [StepDefinition($"^{Names} (?:is|are) (|still |not |no longer )marked new$")]
    [StepForm("41/26 is marked new", "Must hold. Also \"is still\", \"is not\" and \"is no longer\".")]
    public void MarkedNew(string names, string adverb)
    {
        var wanted = adverb is "" or "still ";
        foreach (var name in coordinators.Read(names))
        {
            // Without a clock everything is delivered again just before the question, so nothing grows old.
            var id = coordinators.Find(name).Dataset.Id;
            var restsOnTime = wanted
                ? link.TimesDelivered(name) is [var first, ..] && clock.Now - first > TimeSpan.FromHours(1)
                : screen.Controls.Viewed?.Contains(Screen.ToMessageId(id)) != true;
            screen.Judge(
                PortrayalRules.MarksNew,
                $"{id} is {(wanted ? "" : "not ")}marked new",
                view =>
                    (view.Find(id)?.New == true) == wanted ? null
                    : wanted ? "it is not"
                    : "it is",
                needs: restsOnTime ? [Capability.Clock] : []
            );
        }
    }

    [StepDefinition($"^{Names} (?:is|are) classified as {MarinerSteps.Classes}$")]
    [StepForm("41/26 is classified as on chart", "Must hold where the mariner chose it, and should hold as a default.")]
    public void Classified(string names, string words) =>
        Ids(names)
            .ForEach(id =>
                screen.Judge(
                    screen.Chosen(id) is null ? PortrayalRules.OnChartByDefault : PortrayalRules.Classifies,
                    $"{id} is classified as {words}",
                    view =>
                        MarinerSteps.Words(view.Find(id)?.Classification) is var shown && shown == words
                            ? null
                            : $"it is classified as {shown}"
                )
            );

    [StepDefinition("^the display shows (that|no) filter$")]
    [StepForm(
        "the display shows that filter",
        "Must hold: the filter that the mariner set, or `no` filter, is said to be in effect."
    )]
    public void ShowsFilter(string which)
    {
        var wanted =
            which == "no"
                ? null
                : screen.Controls.Filter ?? throw new ScenarioException("Say first what the mariner filters to.");
        screen.Judge(
            wanted is null ? PortrayalRules.NoDefaultFilter : PortrayalRules.ShowsFilter,
            $"the filter is {Words(wanted)}",
            view => Words(view.Reply.Filter) == Words(wanted) ? null : $"it is {Words(view.Reply.Filter)}"
        );

        // To a tenth, since a product may keep the distance in metres.
        static string Words(DisplayFilter? filter) =>
            filter is null
                ? "off"
                : FormattableString.Invariant(
                    $"{filter.Distance:0.#} NM from the {(filter.From == FilterOrigin.Ship ? "ship" : "route")}"
                ) + (filter.Hours is { } hours ? FormattableString.Invariant($" and the next {hours:0.#} hours") : "");
    }

    [StepDefinition($"^the list abbreviates each part of {Names}$")]
    [StepForm(
        "the list abbreviates each part of 41/26",
        "Must hold: each part has a summary that is not blank. Its wording is the product's."
    )]
    public void Abbreviates(string names) =>
        EachPart(names, (id, _, number) =>
            screen.Judge(PortrayalRules.Abbreviates, $"part {number} of {id} has an abbreviated view", view =>
                string.IsNullOrWhiteSpace(view.Part(id, number)?.Summary) ? "it has none" : null
            )
        );

    [StepDefinition($"^the mariner can read {Names}(?: in (?=[a-z]{{3}}$)|$)([a-z]*)$")]
    [StepForm(
        "the mariner can read 41/26 in fra",
        "Each part's text must be shown in one of its languages, whatever the letter case and spacing. It should be in the language named, if one is."
    )]
    public void Readable(string names, string language) => EachPart(names, (id, part, number) =>
        {
            var texts = part.Information.Where(text => language.Length == 0 || text.Language == language).ToList();
            screen.Judge(
                language.Length == 0 ? PortrayalRules.Readable : PortrayalRules.Language,
                $"part {number} of {id} reads {string.Join(" or ", texts.Select(text => $"\"{text.Text}\""))}",
                view =>
                    view.Part(id, number)?.Text is not { } shown ? "it has no text"
                    : texts.Exists(text => Letters(shown).Contains(Letters(text.Text), StringComparison.Ordinal)) ? null
                    : $"it reads \"{shown}\""
            );
        });

    private static string Letters(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    private void EachPart(string names, Action<WarningId, NavwarnPart, int> judge)
    {
        foreach (var dataset in coordinators.Read(names).Select(name => coordinators.Find(name).Dataset))
        {
            foreach (var (index, part) in dataset.Parts.Index().Where(pair => pair.Item.Information.Count > 0))
            {
                judge(dataset.Id, part, index + 1);
            }
        }
    }

    private List<WarningId> Ids(string names) =>
        [.. coordinators.Read(names).Select(name => coordinators.Find(name).Dataset.Id)];
}
