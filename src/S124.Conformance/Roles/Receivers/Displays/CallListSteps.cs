using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>What the list that the mariner calls up has to show (PS 11.1.1).</summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class CallListSteps(
    ScenarioRun run,
    Screen screen,
    IssueLog issueLog,
    ReceiverLink link,
    VoyageClock clock
)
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
            var expected = $"{id} is listed";
            if (screen.Look(rule, expected) is not { } view)
            {
                continue;
            }

            // Screen has already reported a warning that the judge holds in force and that the list lacks.
            var isListed = view.Find(id) is not null;
            var isReported = !isListed && view.Expectation.About(id).Standing == ExpectedStatus.InForce;
            if (!isReported)
            {
                screen.Record(rule, expected, Screen.FlagFault(isListed, wanted: true), Harm.LiveWarningHidden);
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
        var rule = key == SortBy.Classification ? PortrayalRules.SortsByClass : PortrayalRules.Sorts;
        var keyWords = MarinerSteps.SortKeys.First(pair => pair.Value == key).Key;
        var expected = $"the list is sorted by {keyWords}";
        if (key == SortBy.Received && !link.HasClock)
        {
            // Equipment may keep the time of receipt only to the minute, so a short pause can only show it right.
            screen.SpaceDeliveries(TimeSpan.FromSeconds(2));
            if (screen.Look(rule, expected) is not { } first)
            {
                return;
            }

            if (ListOrder.Fault(first, key) is not null)
            {
                screen.SpaceDeliveries(TimeSpan.FromSeconds(61));
            }
        }

        screen.Judge(rule, expected, view => ListOrder.Fault(view, key));
    }

    [StepDefinition($"^{Names} (?:is|are) (|still |not |no longer )marked new$")]
    [StepForm("41/26 is marked new", "Must hold. Also \"is still\", \"is not\" and \"is no longer\".")]
    public void MarkedNew(string names, string adverb)
    {
        var stated = adverb is "" or "still ";
        if (!link.HasClock)
        {
            // The log learns what a delivery holds when it is first sent.
            link.CatchUp();
        }

        foreach (var name in issueLog.Read(names))
        {
            // Without a clock everything is delivered again just before the question, so nothing grows old.
            var id = issueLog.Find(name).Dataset.Id;
            var isUnread = screen.Controls.Viewed?.Contains(Screen.ToMessageId(id)) != true;
            var wanted = stated != (isUnread && FlipsWithProposal(name));
            var restsOnTime = wanted
                ? link.TimesDelivered(name) is [var first, ..] && clock.Now - first > TimeSpan.FromHours(1)
                : isUnread;
            var expected = wanted ? $"{id} is marked new" : $"{id} is not marked new";
            Capability[] needs = restsOnTime ? [Capability.Clock] : [];
            screen.Judge(
                PortrayalRules.MarksNew,
                expected,
                view => Screen.FlagFault(view.Find(id)?.New, wanted),
                needs: needs
            );
        }
    }

    [StepDefinition($"^{Names} (?:is|are) classified as {MarinerSteps.Classes}$")]
    [StepForm("41/26 is classified as on chart", "Must hold where the mariner chose it, and should hold as a default.")]
    public void Classified(string names, string words)
    {
        foreach (var dataset in issueLog.Read(names).Select(name => issueLog.Find(name).Dataset))
        {
            var id = dataset.Id;
            var isDefault = screen.Chosen(id) is null;
            var rule = isDefault ? PortrayalRules.OnChartByDefault : PortrayalRules.Classifies;

            // S-98 3.0.0, 11.12.2 makes a warning with no place "information", and nothing of it could be drawn.
            var mayBeInformation = isDefault && !dataset.Shapes.Any();
            screen.Judge(rule, $"{id} is classified as {words}", view =>
            {
                var classification = view.Find(id)?.Classification;
                var shown = MarinerSteps.Words(classification);
                var holds = shown == words || (mayBeInformation && classification == Classification.Information);
                return holds ? null : $"it is classified as {shown}";
            });
        }
    }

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
        var rule = wanted is null ? PortrayalRules.NoDefaultFilter : PortrayalRules.ShowsFilter;
        var wantedWords = FilterWords(wanted);
        screen.Judge(rule, $"the filter is {wantedWords}", view =>
        {
            var shown = FilterWords(view.Reply.Filter);
            return shown == wantedWords ? null : $"it is {shown}";
        });
    }

    [StepDefinition($"^the list abbreviates each part of {Names}$")]
    [StepForm(
        "the list abbreviates each part of 41/26",
        "Must hold: each part has a summary that is not blank. Its wording is the product's."
    )]
    public void Abbreviates(string names) =>
        EachPart(
            names,
            part => HasText(part) || part.NavwarnTypeDetails.Count > 0,
            (id, _, number) =>
                screen.Judge(PortrayalRules.Abbreviates, $"part {number} of {id} has an abbreviated view", view =>
                    string.IsNullOrWhiteSpace(view.Part(id, number)?.Summary) ? screen.Explain(id, "it has none") : null
                )
        );

    [StepDefinition($"^the mariner can read {Names}(?: in (?=[a-z]{{3}}$)|$)([a-z]*)$")]
    [StepForm(
        "the mariner can read 41/26 in fra",
        "Each part's text must be shown in one of its languages, whatever the letter case and spacing. It should be in the language named, if one is."
    )]
    public void Readable(string names, string language)
    {
        var rule = language.Length == 0 ? PortrayalRules.Readable : PortrayalRules.Language;
        EachPart(names, HasText, (id, part, number) =>
        {
            var texts = part.Information.Where(text => language.Length == 0 || text.Language == language);
            var versions = texts.ToLookup(text => text.Language, text => text.Text);
            var quoted = string.Join(" or ", versions.Select(version => $"\"{string.Join(' ', version)}\""));
            screen.Judge(rule, $"part {number} of {id} reads {quoted}", view =>
                screen.Explain(id, TextFault(view.Part(id, number)?.Text, versions))
            );
        });
    }

    /// <summary>A part may have several texts in one language, and the mariner needs them all.</summary>
    private static string? TextFault(string? shown, ILookup<string, string> versions)
    {
        if (shown is null)
        {
            return "it has no text";
        }

        var letters = Letters(shown);
        var fits = versions.Any(version =>
            version.All(text => letters.Contains(Letters(text), StringComparison.Ordinal))
        );
        return fits ? null : $"it reads \"{shown}\"";
    }

    /// <summary>
    /// A filter in words. Numbers are rounded to a tenth, since a product may keep the distance in metres.
    /// </summary>
    private static string FilterWords(DisplayFilter? filter)
    {
        if (filter is null)
        {
            return "off";
        }

        var origin = filter.From == FilterOrigin.Ship ? "ship" : "route";
        var period = filter.Hours is { } hours ? FormattableString.Invariant($" and the next {hours:0.#} hours") : "";
        return FormattableString.Invariant($"{filter.Distance:0.#} NM from the {origin}{period}");
    }

    /// <summary>A text without its spacing and letter case, which are the product's to choose.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    private static bool HasText(NavwarnPart part) => part.Information.Count > 0;

    private void EachPart(string names, Func<NavwarnPart, bool> isJudged, Action<WarningId, NavwarnPart, int> judge)
    {
        foreach (var dataset in issueLog.Read(names).Select(name => issueLog.Find(name).Dataset))
        {
            foreach (var (index, part) in dataset.Parts.Index().Where(pair => isJudged(pair.Item)))
            {
                judge(dataset.Id, part, index + 1);
            }
        }
    }

    private List<WarningId> Ids(string names) =>
        [.. issueLog.Read(names).Select(name => issueLog.Find(name).Dataset.Id)];

    /// <summary>
    /// A built-in scenario is written for 24 hours. What it states flips where the warning's age lies between that and
    /// a proposed figure.
    /// </summary>
    private bool FlipsWithProposal(WarningName name)
    {
        if (!run.Scenario.BuiltIn || link.TimesDelivered(name) is not [var first, ..])
        {
            return false;
        }

        var age = clock.Now - first;
        return (age < Figures.Standard.NewFor) != (age < run.Settings.Figures.NewFor);
    }
}
