using Bogus;
using S124.Catalogue;
using S124.Geometry;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>The parts of one warning. They share a topic, waters and languages.</summary>
internal sealed class PartMaker(Randomizer random, IReadOnlyList<TextLanguage> languages, DateOnly issued)
{
    private static readonly CodeListValue[][] DetailsByTopic =
    [
        .. CodeList
            .NavwarnTypeDetails.Values.GroupBy(value => SoftList.GeneralTypeOf(value.Code!.Value))
            .Select(group => group.ToArray()),
    ];

    /// <summary>Each has a character that XML treats specially.</summary>
    private static readonly string[] Asides =
    [
        "WIDE BERTH REQUESTED.",
        "DEPTHS < 5 M & > 2 M REPORTED.",
        "CONTACT GUARD VESSEL \"ORION\" ON VHF 16.",
        "KEEP 500 M FROM THE VESSEL'S STERN.",
        "SECTOR 045°-090° OBSCURED.",
    ];

    private readonly CodeListValue[] details = random.ArrayElement(DetailsByTopic);
    private readonly ShapeMaker shapes = new(random);

    public CodeListValue Topic => CodeListValue.Listed(SoftList.GeneralTypeOf(details[0].Code!.Value));

    public NavwarnPart Make()
    {
        ValueList<Shape> geometry = [.. Some(random.ArrayElement([0, 1, 1, 1, 1, 2, 3]), shapes.Any)];
        var kinds = random.ArrayElements(details, Math.Min(details.Length, random.ArrayElement([0, 1, 1, 2])));
        var subject = kinds is [var kind, ..]
            ? CodeList.NavwarnTypeDetails.LabelOf(kind).ToUpperInvariant()
            : "HAZARD REPORTED";
        var place = TextLanguage.English.Place(random);
        var whereabouts = geometry is [PointShape point]
            ? $"IN {S124.Conformance.Voyages.TextGeometry.Write(point.Position)}"
            : $"OFF {place}";
        var aside = random.Bool() ? $" {random.ArrayElement(Asides)}" : "";
        var text = $"{subject} {whereabouts}.{aside}";
        var isPlaced = geometry.Count > 0;
        return new NavwarnPart
        {
            Information =
            [
                .. languages.Select(language => new LocalText(
                    language.Code,
                    language == TextLanguage.English ? text : language.Sentence(random)
                )),
            ],
            NavwarnTypeDetails = [.. kinds],
            Restriction = isPlaced && random.Bool(0.3f) ? random.Enum<Restriction>() : null,
            FixedDateRanges = [.. Enumerable.Range(0, Few()).Select(Range)],
            FeatureNames = random.Bool(0.3f) ? [.. languages.Select(Name)] : [],
            FeatureReferences = [.. Some(Few(), Reference)],
            Geometry = geometry,
            AreasAffected = [.. Some(isPlaced ? Few() : 0, AreaAffected)],
            TextPlacements = [.. Some(isPlaced ? Few() : 0, Label)],
        };
    }

    private static IEnumerable<T> Some<T>(int count, Func<T> make) => Enumerable.Range(0, count).Select(_ => make());

    private int Few() => random.ArrayElement([0, 0, 0, 0, 1, 1, 2]);

    private FeatureReference Reference() => new([.. Some(random.Number(1, 2), AidNumber)], [.. Some(Few(), AidMrn)]);

    private string AidNumber() => random.Replace("?####.##");

    private string AidMrn() => $"urn:mrn:iala:aton:xx:{random.Number(1, 9_999_999)}";

    private FeatureName Name(TextLanguage language)
    {
        var usage = language == TextLanguage.English ? NameUsage.DefaultNameDisplay : NameUsage.AlternateNameDisplay;
        return new FeatureName(language.Code, language.Place(random), random.Bool(0.3f) ? null : usage);
    }

    private NavwarnAreaAffected AreaAffected() => new([random.Bool(0.7f) ? shapes.Surface() : shapes.Any()]);

    private TextPlacement Label() =>
        new(
            TextLanguage.English.Place(random),
            random.Number(359),
            random.Number(1, 50),
            random.Bool(),
            shapes.Point(),
            random.Bool() ? random.ArrayElement([21_999, 89_999, 349_999]) : null
        );

    /// <summary>Each range of a part lies after the one before it.</summary>
    private FixedDateRange Range(int index)
    {
        var start = issued.AddDays((index * 400) + random.Number(3));
        var first = TruncatedDate.Of(start);
        var last = TruncatedDate.Of(start.AddDays(random.Number(1, 10)));
        var morning = new TimeOnly(random.Number(11), random.ArrayElement([0, 15, 30]));
        return random.Number(7) switch
        {
            0 => new FixedDateRange(
                first with
                {
                    Day = null,
                },
                TruncatedDate.Of(start.AddMonths(2)) with
                {
                    Day = null,
                }
            ),
            1 => new FixedDateRange(
                new TruncatedDate(null, 4, random.Number(1, 30)),
                new TruncatedDate(null, 10, random.Number(1, 31))
            ),
            2 or 3 or 4 => new FixedDateRange(first, last, morning, morning.AddMinutes(random.Number(30, 700))),
            _ => new FixedDateRange(first, last),
        };
    }
}
