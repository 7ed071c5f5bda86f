using Bogus;
using S124.Adapters;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Orders;

/// <summary>The content, times and names in the tables of <c>features/producer</c>, crossed with each other.</summary>
internal static class WrittenOrders
{
    private static readonly string[] NotOfText = ["warning", "on", "expiring", "replacing", "about", "in"];

    private static readonly OrderedDictionary<string, string>[] Rows =
    [
        .. from scenario in BuiltInSuite.OfEveryEdition
        where scenario.Role == Role.Producer && !scenario.IsWeather
        from step in scenario.Steps
        where step.Text.EndsWith(" is asked to issue:", StringComparison.Ordinal)
        from row in WrittenSteps.Rows(step)
        select row,
    ];

    private static readonly OrderedDictionary<string, string>[] Texts =
    [
        .. Rows.Where(row => row.ContainsKey("saying")),
    ];
    private static readonly string[] Topics = Column("about");
    private static readonly string[] Waters = Column("in");
    private static readonly string[] Markings = Column("marking");

    public static DateTimeOffset[] Times { get; } = [.. Column("on").Select(new VoyageClock().Read)];

    public static DateTimeOffset[] Expiries { get; } = [.. Column("expiring").Select(new VoyageClock().Read)];

    public static string[] SeriesNames { get; } =
    [.. WrittenSteps.Of("producer-series-name").SelectMany(NamesDeclared)];

    /// <summary>The text of one row, with the topic, the waters and perhaps the geometry of others.</summary>
    public static List<KeyValuePair<string, string>> DrawContent(Randomizer random, bool translates)
    {
        var row = random.ArrayElement(Texts);
        var cells = row.Where(cell => !NotOfText.Contains(cell.Key) && (translates || !IsTranslation(cell))).ToList();

        // A position in the text has to agree with the geometry, and a long text leaves little of the 50 KB.
        var isFixed = row.ContainsKey("marking") || row.ContainsKey("length");
        if (!isFixed && TextGeometry.Geometry(row["saying"]).Count == 0 && random.Bool(0.7f))
        {
            cells.Add(new("marking", random.ArrayElement(Markings)));
        }

        cells.Add(new("about", random.ArrayElement(Topics)));
        cells.Add(new("in", random.ArrayElement(Waters)));
        return cells;
    }

    /// <summary>Whether the cells give the warning a geometry. The suite's own text always has a position.</summary>
    public static bool HasPosition(IReadOnlyList<KeyValuePair<string, string>> cells) =>
        cells.Any(cell => cell.Key == "marking")
        || cells.Where(cell => cell.Key == "saying").All(cell => TextGeometry.Geometry(cell.Value).Count > 0);

    public static bool IsTranslation(KeyValuePair<string, string> cell) =>
        cell.Key.StartsWith("saying in ", StringComparison.Ordinal);

    /// <summary>Whether the cells can stand alone: all but the topic and the waters belong to the text.</summary>
    public static bool IsWhole(IReadOnlyList<KeyValuePair<string, string>> cells) =>
        cells.Any(cell => cell.Key == "saying") || cells.All(cell => NotOfText.Contains(cell.Key));

    private static string[] Column(string header) =>
        [.. Rows.Select(row => row.GetValueOrDefault(header)).OfType<string>().Distinct()];

    private static IEnumerable<string> NamesDeclared(Scenario scenario) =>
        WrittenSteps.Rows(scenario.Steps[0]).Select(row => row["name"]);
}
