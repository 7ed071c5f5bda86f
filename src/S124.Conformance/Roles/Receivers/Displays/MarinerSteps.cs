using System.Globalization;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Geometry;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>What the mariner does at the display.</summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class MarinerSteps(Screen screen, IssueLog issueLog)
{
    public const string Classes = "(on chart|off chart|information)";

    public static IReadOnlyDictionary<string, SortBy> SortKeys { get; } =
        new Dictionary<string, SortBy>
        {
            ["time received"] = SortBy.Received,
            ["time of issue"] = SortBy.Issued,
            ["type"] = SortBy.Type,
            ["producer"] = SortBy.Producer,
            ["series"] = SortBy.Series,
            ["classification"] = SortBy.Classification,
        };

    public static string Words(Classification? classification) =>
        classification switch
        {
            Classification.OnChart => "on chart",
            Classification.OffChart => "off chart",
            Classification.Information => "information",
            _ => "nothing",
        };

    public static Classification ClassNamed(string words) =>
        Enum.GetValues<Classification>().First(classification => Words(classification) == words);

    [StepDefinition("^the ship's (position|route) is (.+)$")]
    [StepForm("the ship's position is 55N 3E", "Tells the display where the ship is, or with `route`, its waypoints.")]
    public void Place(string kind, string place)
    {
        var wkt = Wkt($"{kind} {place}");
        screen.Controls =
            kind == "route" ? screen.Controls with { Route = wkt } : screen.Controls with { Position = wkt };
    }

    [StepDefinition(
        @"^the mariner filters to ([0-9]{1,5}(?:\.[0-9]{1,3})?) NM from the (ship|route)(?: and the next (?=[0-9]+ hours$)|$)([0-9]{0,5})(?: hours)?$"
    )]
    [StepForm(
        "the mariner filters to 20 NM from the route and the next 12 hours",
        "Sets the filter of PS 11.1.1, from the `ship` or the `route`. The hours may be left out."
    )]
    public void Filter(string miles, string origin, string hours)
    {
        var from = origin == "ship" ? FilterOrigin.Ship : FilterOrigin.Route;
        if (from == FilterOrigin.Ship && screen.Controls.Position is null)
        {
            throw new ScenarioException("Give the ship's position first.");
        }

        if (from == FilterOrigin.Route && screen.Controls.Route is null)
        {
            throw new ScenarioException("Give the ship's route first.");
        }

        double? hoursAhead = hours.Length > 0 ? double.Parse(hours, CultureInfo.InvariantCulture) : null;
        var distance = double.Parse(miles, CultureInfo.InvariantCulture);
        screen.Controls = screen.Controls with { Filter = new DisplayFilter(from, distance, hoursAhead) };
    }

    [StepDefinition("^the mariner clears the (filter|selection)$")]
    [StepForm("the mariner clears the filter", "Or the `selection`.")]
    public void Clear(string what) =>
        screen.Controls =
            what == "filter" ? screen.Controls with { Filter = null } : screen.Controls with { Selected = null };

    [StepDefinition("^the mariner sorts the list by (.+)$")]
    [StepForm(
        "the mariner sorts the list by time received",
        "Or by `time of issue`, `type`, `producer`, `series` or `classification`."
    )]
    public void Sort(string words) =>
        screen.Controls = screen.Controls with
        {
            Sort = SortKeys.TryGetValue(words, out var key)
                ? key
                : throw new ScenarioException($"A list is sorted by one of: {string.Join(", ", SortKeys.Keys)}."),
        };

    [StepDefinition($"^the mariner reads ({WarningListParser.ListPattern})$")]
    [StepForm("the mariner reads 41/26", "From now on it counts as displayed.")]
    public void Read(string names) =>
        screen.Controls = screen.Controls with { Viewed = [.. (screen.Controls.Viewed ?? []).Union(Ids(names))] };

    [StepDefinition($"^the mariner classifies ({WarningListParser.ListPattern}) as {Classes}$")]
    [StepForm("the mariner classifies 41/26 as off chart", "Or as `on chart` or `information`.")]
    public void Classify(string names, string words) =>
        screen.Controls = screen.Controls with
        {
            Classified =
            [
                .. Ids(names)
                    .Select(id => new ClassifiedWarning(id, ClassNamed(words)))
                    .UnionBy(screen.Controls.Classified ?? [], choice => choice.Id),
            ],
        };

    [StepDefinition(
        $"^the mariner selects the area affected by part ([0-9]{{1,4}}) of ({WarningListParser.ListPattern})$"
    )]
    [StepForm("the mariner selects the area affected by part 1 of 41/26", "Replaces any earlier selection.")]
    public void Select(int part, string name) =>
        screen.Controls = screen.Controls with
        {
            Selected = new SelectedPart(
                Ids(name) is [var only] ? only : throw new ScenarioException("One warning is selected at a time."),
                part
            ),
        };

    [StepDefinition("^the mariner picks the chart at (.+)$")]
    [StepForm("the mariner picks the chart at 55N 3E", "Asks for the pick report of that position.")]
    public void Pick(string position) => screen.Controls = screen.Controls with { Pick = Wkt($"position {position}") };

    [StepDefinition("^the mariner prefers the language ([a-z]{3})$")]
    [StepForm("the mariner prefers the language fra", "By its ISO 639-2/T code.")]
    public void Prefer(string language) => screen.Controls = screen.Controls with { Language = language };

    private static string Wkt(string place) => WellKnownText.Outline(PlaceReader.Read(place)).AsText();

    private List<MessageId> Ids(string names) =>
        [.. issueLog.Read(names).Select(name => Screen.ToMessageId(issueLog.Find(name).Dataset.Id))];
}
