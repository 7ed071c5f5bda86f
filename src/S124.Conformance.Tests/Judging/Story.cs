using System.Globalization;
using S124.Adapters;
using S124.Geometry;
using S124.Model;

namespace S124.Testing;

/// <summary>
/// A history of deliveries in one line, such as <c>1; 2 cancels=1; 3 lists=2</c>, for tables of cases that need neither
/// Gherkin nor GML. The judge and the reference's store are both tested with it.
/// </summary>
/// <remarks>
/// A name is a number of NAVAREA I in 2026, and then any of the suffixes in <see cref="Vary"/>. Times are days of
/// March. A dataset is published on the day of its number unless it says <c>on=</c>, and comes then, or with the one
/// before it, unless it says <c>arrives=</c>.
/// </remarks>
internal sealed class Story
{
    private readonly List<(string Name, ILookup<string, string> Words)> events;

    public Story(string text)
    {
        events = [.. text.Split("; ").Select(line => line.Split(' ')).Select(words => (words[0], Read(words[1..])))];
        Now = Day(events.SelectMany(one => one.Words["now"]).SingleOrDefault("20"));
        var at = DateTimeOffset.MinValue;
        foreach (var (name, words) in events)
        {
            var dataset = Compose(name, words);
            at = words["arrives"].Select(Day).SingleOrDefault(new[] { at, dataset.Preamble.PublicationTime }.Max());
            Deliveries.Add(new Delivery(at, dataset, words.Contains("withdrawn"), [.. words["doubt"]]));
        }
    }

    /// <summary>20 March, unless some dataset says <c>now=</c>.</summary>
    public DateTimeOffset Now { get; }

    public List<Delivery> Deliveries { get; } = [];

    public IEnumerable<string> Names => events.Select(one => one.Name).Distinct();

    public static DateTimeOffset Day(string day) =>
        new DateTimeOffset(2026, 2, 28, 0, 0, 0, TimeSpan.Zero).AddDays(Number(day));

    public WarningId Id(string name)
    {
        var parts = name.Split('.');
        var id = parts[1..]
            .Aggregate(new WarningId("XX00", "NAVAREA I", 2026, Number(parts[0]), WarningType.NavareaWarning), Vary);
        return events.Exists(one =>
            one.Name == name && (one.Words.Contains("lists") || one.Words.Contains("no-message"))
        )
            ? Vary(id, "bulletin")
            : id;
    }

    /// <summary>A name as a reply gives it. With a question mark after it, it has no scope.</summary>
    public MessageId Listed(string name)
    {
        var id = Id(name.TrimEnd('?'));
        return new MessageId(
            id.Agency,
            id.Series,
            id.Year,
            id.Number,
            name.EndsWith('?') ? null : id.Scope.Name,
            id.Mrn
        );
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static ILookup<string, string> Read(string[] words) =>
        (
            from word in words
            let pair = word.Split('=')
            from value in pair[^1].Split(',')
            select (Key: pair[0], Value: value)
        ).ToLookup(word => word.Key, word => word.Value);

    private static WarningId Vary(WarningId id, string suffix) =>
        suffix switch
        {
            "II" => id with { Series = "NAVAREA II" },
            "xy" => id with { Agency = "XY00" },
            "local" => id with { Type = WarningType.LocalWarning },
            "bulletin" => id with { Type = id.Scope.Bulletin },
            "lower" => id with { Series = $" {id.Series.ToLowerInvariant()} " },
            "xx" => id with { Agency = " xx00 " },
            "gb" => id with { Nationality = "GB" },
            ['y', .. var year] => id with { Year = Number(year) },
            ['m', .. var mrn] => id with { Mrn = $"urn:mrn:test:{mrn}" },
            _ => throw new ArgumentException($"A name cannot end in '{suffix}'.", nameof(suffix)),
        };

    private Dataset Compose(string name, ILookup<string, string> words)
    {
        var id = Id(name);
        var preamble = new NavwarnPreamble(
            id,
            Day(words["on"].SingleOrDefault($"{id.Number}")),
            CodeListValue.Listed(5)
        )
        {
            CancellationDate = words.Contains("expires") ? Day(words["expires"].Single()) : null,
        };
        var text = new NavwarnPart
        {
            Information = [.. words["says"].Prepend("KEEP CLEAR.").Select(saying => new LocalText("eng", saying))],
        };
        var hazard = new NavwarnPart { Geometry = [new PointShape(new Position(55, 2))] };
        (string Word, ReferenceCategory Category)[] kinds =
        [
            ("lists", ReferenceCategory.InForce),
            ("cancels", ReferenceCategory.WarningCancellation),
            ("refers", ReferenceCategory.WarningReference),
        ];
        return new Dataset(
            new DatasetIdentification($"124XX00A{id.Number}.GML", name, new DateOnly(2026, 3, 1)),
            preamble
        )
        {
            IsDraft = words.Contains("draft"),
            Parts = words.Contains("text-only") || id.Type != id.Scope.Warning ? [text] : [hazard, text],
            References =
            [
                .. from kind in kinds
                let noMessage = kind.Category == ReferenceCategory.InForce && words.Contains("no-message")
                where noMessage || words.Contains(kind.Word)
                select new References(kind.Category, [.. words[kind.Word].Select(Id)], noMessage),
            ],
        };
    }

    /// <param name="IsWithdrawal">
    /// Whether it is the dataset's fileless cancellation that comes, and not the dataset.
    /// </param>
    /// <param name="Doubts">The open questions by which it may be refused.</param>
    internal sealed record Delivery(
        DateTimeOffset At,
        Dataset Dataset,
        bool IsWithdrawal,
        IReadOnlyList<string> Doubts
    );
}
