using System.Globalization;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples of numbers and times at the edges of the types that a programmer might choose.</summary>
internal static class ValueSamples
{
    /// <summary>The schema's type is <c>xs:int</c>. A 32-bit float cannot hold 16,777,217.</summary>
    private static readonly int[] WarningNumbers =
    [
        1,
        10,
        128,
        256,
        1_000,
        10_000,
        32_768,
        65_536,
        1_000_000,
        16_777_217,
        int.MaxValue,
    ];

    private static readonly (string When, string Time)[] Instants =
    [
        ("at midnight", "2026-03-02T00:00:00Z"),
        ("in the first hour of a day", "2026-03-13T00:30:00Z"),
        ("at noon", "2026-08-09T12:00:00Z"),
        ("in the last second of a month", "2026-04-30T23:59:59Z"),
        ("in the last second of a year", "2026-12-31T23:59:59Z"),
        ("in the first second of a year", "2027-01-01T00:00:00Z"),
        ("on 29 February", "2028-02-29T13:08:09Z"),
        ("on 29 February 2000", "2000-02-29T09:00:00Z"),
        ("on day 366", "2028-12-31T18:00:00Z"),
        ("in the first week of the next year", "2029-12-31T09:00:00Z"),
        ("in the hour that European clocks skip", "2026-03-29T02:30:00Z"),
        ("in the hour that American clocks skip", "2026-03-08T02:30:00Z"),
        ("with a fraction of a second", "2026-03-02T09:30:59.999Z"),
        ("with a fraction that starts with a zero", "2026-03-02T09:30:15.05Z"),
        ("in 1999", "1999-12-30T09:00:00Z"),
        ("past 31 bits of seconds", "2038-01-19T03:14:08Z"),
        ("in 2100", "2100-03-01T09:00:00Z"),
    ];

    private static readonly (string When, string Time)[] Expiries =
    [
        ("one second after its issue", "2026-03-01T10:00:01Z"),
        ("in the next year", "2027-01-01T00:00:00Z"),
        ("past 31 bits of seconds", "2038-01-19T03:14:08Z"),
        ("past 32 bits of seconds", "2106-02-07T06:28:16Z"),
        ("past 63 bits of nanoseconds", "2262-04-12T00:00:00Z"),
        ("at the end of 9999", "9999-12-31T23:59:59Z"),
    ];

    public static IEnumerable<Sample> Numbers()
    {
        var label = new TextPlacement("HAZARD", 45, 5, TextRotation: false, Point(55.6, 12.6));
        var lastYear = Id with { Year = 2025, Number = 999 };
        return
        [
            .. WarningNumbers.Select(Numbering),
            Cancelling("numbers that begin and end one another", Numbered(4, 1, 11, 111, 41, 410)),
            Cancelling("one number in two years", [Id with { Number = 7 }, Id with { Number = 7, Year = 2025 }]),
            Cancelling("a cancellation of a higher number of last year", [lastYear]),
            Cancelling("a cancellation of its own number of last year", [lastYear with { Number = Id.Number }]),
            new(
                "two-digit years in a bulletin, as in the encoding guide",
                Bulletin(Id, [Id with { Year = 26, Number = 41 }])
            ),
            Labelled("a bearing of 0°", label with { TextOffsetBearing = 0 }),
            Labelled("a bearing of 359°", label with { TextOffsetBearing = 359, TextOffsetDistance = 50 }),
            Labelled("the least scaleMinimum", label with { ScaleMinimum = 999 }),
            Labelled("the greatest scaleMinimum", label with { ScaleMinimum = 19_999_999 }),
            Uncertain(0.1m),
            Uncertain(100),
            Uncertain(92_600.3m),
        ];

        static Sample Cancelling(string trait, ValueList<WarningId> targets) =>
            new(trait, Warning with { References = [new(ReferenceCategory.WarningCancellation, targets)] });

        static Sample Labelled(string trait, TextPlacement label) =>
            new(trait, With(Part with { TextPlacements = [label] }));

        static Sample Uncertain(decimal metres) =>
            new(
                string.Create(CultureInfo.InvariantCulture, $"an uncertainty of {metres} m"),
                Marking(Point(55, 3) with { Quality = new(QualityOfHorizontalMeasurement.Estimated, metres) })
            );
    }

    public static IEnumerable<Sample> Times()
    {
        TruncatedDate start = new(2026, 3, 1);
        TruncatedDate end = new(2026, 3, 5);
        var oldChart = new AffectedChartPublications(English)
        {
            ChartAffected = new ChartAffected("7", new DateOnly(1899, 12, 30), LastNoticeDate: new(1969, 12, 31)),
        };
        return
        [
            .. Instants.Select(instant => IssuedOn(instant.When, Parse(instant.Time))),
            .. Expiries.Select(expiry => new Sample(
                $"an expiry {expiry.When}",
                Warning.Amended(preamble => preamble with { CancellationDate = Parse(expiry.Time) })
            )),
            During("a range over the turn of a year", new(new(2026, 12, 31), new(2027, 1, 1))),
            During("a range that ends on 29 February", new(new(2028, 1, 31), new(2028, 2, 29))),
            During("a range that ends after 2038", new(start, new(2040, 10, 10))),
            During("a range of years", new(new(2026, null, null), new(2027, null, null))),
            During("a range of months of a year", new(new(2026, 9, null), new(2026, 10, null))),
            During("a range of months of any year", new(new(null, 8, null), new(null, 12, null))),
            During("a season that ends on 29 February", new(new(null, 1, 1), new(null, 2, 29))),
            During("a season over the turn of the year", new(new(null, 11, 15), new(null, 3, 31))),
            During("a range of days of any month", new(new(null, null, 8), new(null, null, 31))),
            During("hours from midnight", new(start, end, new TimeOnly(0, 0), new TimeOnly(23, 59, 59))),
            During("hours over midnight", new(start, end, new TimeOnly(22, 0), new TimeOnly(4, 0))),
            new(
                "chart dates before 1970",
                Warning.Amended(preamble => preamble with { AffectedChartPublications = [oldChart] })
            ),
        ];

        static Sample During(string trait, FixedDateRange range) =>
            new(trait, With(Part with { FixedDateRanges = [range] }));
    }

    /// <summary>The number stands in the preamble, and in a reference to a warning of last year.</summary>
    private static Sample Numbering(int number)
    {
        var id = Id with { Number = number };
        var reference = new References(ReferenceCategory.WarningReference, [id with { Year = 2025 }]);
        return new Sample($"the warning number {number}", Warning.Called(id) with { References = [reference] });
    }

    /// <summary>The expiry is a day later, so that both attributes meet the edge.</summary>
    private static Sample IssuedOn(string when, DateTimeOffset time)
    {
        var dataset = Warning
            .Called(Id with { Year = time.Year })
            .IssuedAt(time)
            .Amended(preamble => preamble with { CancellationDate = time.AddDays(1) });
        return new Sample($"a time {when}", dataset);
    }

    private static DateTimeOffset Parse(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);
}
