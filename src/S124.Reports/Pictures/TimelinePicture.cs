using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Pictures;

/// <summary>
/// A voyage over time: a band for each series, in it a bar while the ship had to show each dataset, and across them
/// each moment that was judged.
/// </summary>
internal sealed class TimelinePicture
{
    private const int Width = 1000;
    private const int Left = 132;
    private const int Right = Width - 12;
    private const int Top = 24;
    private const int Row = 18;

    /// <summary>In a band with more bars than this, neighbours with the same fate share a row.</summary>
    private const int MostSingleRows = 20;

    private static readonly Html KindKeys = Html.Join([
        Key("warning", Html.Of($"""<rect class="warning" y="2" width="16" height="8" rx="2"/>""")),
        Key("cancellation", Html.Of($"""<rect class="cancellation" y="2" width="16" height="8" rx="2"/>""")),
        Key("bulletin", Html.Of($"""<rect class="bulletin" y="2" width="16" height="8" rx="2"/>""")),
    ]);

    private static readonly Html ShipKeys = Html.Join([
        Key("may be shown or not", Html.Of($"""<rect class="warning optional" y="2" width="16" height="8" rx="2"/>""")),
        Key("issued", Html.Of($"""<path class="issue" d="M8 1V11"/>""")),
        Key("delivered", Html.Of($"""<circle class="delivery" cx="8" cy="6" r="4"/>""")),
        Key("ship away", Html.Of($"""<rect class="absence" width="16" height="12"/>""")),
        Key("judged", Html.Of($"""<path class="checkpoint passed" d="M8 0V12"/>""")),
        Key("wrong here", Html.Of($"""<circle class="wrong" cx="8" cy="6" r="4.5"/>""")),
    ]);

    private readonly Timeline timeline;
    private readonly TimeAxis axis;

    // Two layers: the lines of the checkpoints are drawn over the bands and under the marks.
    private readonly Html bands = new();
    private readonly Html marks = new();

    /// <summary>The lower edge of the bands that have been added.</summary>
    private int bottom = Top;

    private TimelinePicture(Timeline timeline)
    {
        this.timeline = timeline;
        DateTimeOffset[] times =
        [
            .. timeline.Bars.SelectMany(bar => bar.Delivered.Append(bar.Issued)),
            .. timeline.Checkpoints.Select(checkpoint => checkpoint.At),
            .. timeline.Absences.SelectMany(absence => new[] { absence.From, absence.To }).OfType<DateTimeOffset>(),
        ];
        axis = new TimeAxis(times, Left, Right);
    }

    public static Html? Render(Timeline? timeline) =>
        timeline is { Bars.Count: > 0 } ? new TimelinePicture(timeline).Draw() : null;

    private Html Draw()
    {
        foreach (var series in timeline.Bars.GroupBy(bar => bar.Series))
        {
            AddBand(series.Key, [.. series]);
        }

        var summary = $"Timeline of {Wording.Count(timeline.Bars.Count, "dataset")}";
        var height = bottom;
        var checkpoints = CheckpointLines();
        var isOfShip = timeline.Bars[0].Shown is not null;
        var meaning = isOfShip
            ? "A bar is drawn while the ship has to show the dataset, given what has reached it."
            : "A bar runs from a dataset’s issue until its coordinator ended it.";
        if (timeline.Checkpoints.FirstOrDefault(checkpoint => checkpoint.Wrong.Count > 0) is { } failure)
        {
            var remark = $"first wrong at {Wording.Time(failure.At)}";
            var x = Math.Max(axis.X(failure.At) + 4, 240);
            checkpoints.Add($"""<text class="failed end" x="{x:0.#}" y="{bottom + 12}">{remark}</text>""");
            summary += $", {remark}";
            meaning += $" The first wrong one is {failure.Wrong[0]}, at {Wording.Time(failure.At)}.";
            height += Row;
        }

        return Html.Of($"""<figure class="timeline"><div class="scroll" tabindex="0">""")
            .Add($"""<svg viewBox="0 0 {Width} {height}" role="img" aria-label="{summary}">""")
            .Add($"\n{Grid()}{bands}{checkpoints}{marks}</svg></div>")
            .Add($"""<figcaption><span class="meaning">{meaning}</span>{KindKeys}""")
            .Add($"{(isOfShip || timeline.Checkpoints.Count > 0 ? ShipKeys : null)}</figcaption></figure>");
    }

    private void AddBand(string series, List<TimelineBar> bars)
    {
        var top = bottom;
        var rows = Rows(bars);
        var height = ((rows.Count + 1) * Row) + 6;
        bands.Add($"""<path class="grid" d="M0 {top}H{Width}"/>""");
        bands.Add($"""<text class="strong" x="10" y="{top + 15}">{Visible.Start(series, 60)}</text>""");
        foreach (var absence in timeline.Absences.Where(absence => absence.Series == series))
        {
            var from = axis.X(absence.From ?? DateTimeOffset.MinValue);
            var to = axis.X(absence.To ?? DateTimeOffset.MaxValue);
            var width = Math.Max(to - from, 1);
            bands.Add($"""<rect class="absence" x="{from:0.#}" y="{top}" width="{width:0.#}" height="{height}"/>""");
        }

        foreach (var (index, alike) in rows.Index())
        {
            AddRow(alike, middle: top + ((index + 1) * Row) + (Row / 2));
        }

        bottom += height;
    }

    private List<List<TimelineBar>> Rows(List<TimelineBar> bars)
    {
        List<List<TimelineBar>> rows = [];
        foreach (var bar in bars)
        {
            if (bars.Count > MostSingleRows && rows is [.., var last] && LookAlike(last[0], bar))
            {
                last.Add(bar);
            }
            else
            {
                rows.Add([bar]);
            }
        }

        return rows;
    }

    private bool LookAlike(TimelineBar one, TimelineBar other) =>
        one is { Shown: { } periods }
        && other.Kind == one.Kind
        && other.Shown?.Select(Place).SequenceEqual(periods.Select(Place)) == true
        && WrongAt(one).SequenceEqual(WrongAt(other));

    private (int From, int To, bool? IsOptional) Place(ShownPeriod period) =>
        ((int)axis.X(period.From), (int)axis.X(period.To ?? DateTimeOffset.MaxValue), period.IsOptional);

    private IEnumerable<DateTimeOffset> WrongAt(TimelineBar bar) =>
        timeline.Checkpoints.Where(checkpoint => checkpoint.Wrong.Contains(bar.Label)).Select(one => one.At);

    private void AddRow(List<TimelineBar> alike, int middle)
    {
        var bar = alike[0];
        var wrong = WrongAt(bar).ToList();
        var labelClasses = wrong.Count > 0 ? "end failed" : "end";
        var label = alike.Count == 1 ? ShortLabel(bar) : $"{ShortLabel(bar)}–{ShortLabel(alike[^1])}";
        bands.Add($"""<text class="{labelClasses}" x="{Left - 8}" y="{middle + 4}">{label}</text>""");
        foreach (var period in bar.Shown ?? [new ShownPeriod(bar.Issued, bar.Ended)])
        {
            AddPeriod(bar, period, middle);
        }

        if (bar.Shown is not null)
        {
            marks.Add($"""<path class="issue" d="M{axis.X(bar.Issued):0.#} {middle - 7}v14"/>""");
        }

        foreach (var at in wrong)
        {
            marks.Add($"""<circle class="wrong" cx="{axis.X(at):0.#}" cy="{middle}" r="6.5"/>""");
        }

        foreach (var delivery in bar.Delivered)
        {
            marks.Add($"""<circle class="delivery" cx="{axis.X(delivery):0.#}" cy="{middle}" r="4"/>""");
        }
    }

    private void AddPeriod(TimelineBar bar, ShownPeriod period, int middle)
    {
        var classes = bar.Kind.ToString().ToLowerInvariant() + (period.IsOptional == true ? " optional" : "");
        var from = axis.X(period.From);
        var width = Math.Max(axis.X(period.To ?? DateTimeOffset.MaxValue) - from, 3);
        var ending = period.To is { } to ? $" until {Wording.Time(to)}" : "";
        bands.Add(
            $"""<rect class="{classes}" x="{from:0.#}" y="{middle - 5}" width="{width:0.#}" height="10" rx="3">"""
        );
        bands.Add($"<title>{bar.Label}: from {Wording.Time(period.From)}{ending}</title></rect>");
    }

    private Html Grid()
    {
        var svg = new Html();
        foreach (var (x, label) in axis.Marks())
        {
            var alignment = x > Right - 30 ? "end" : "middle";
            svg.Add($"""<path class="grid" d="M{x:0.#} {Top - 4}V{bottom}"/>""");
            svg.Add($"""<text class="{alignment}" x="{x:0.#}" y="15">{label}</text>""");
        }

        return svg;
    }

    private Html CheckpointLines()
    {
        var svg = new Html();
        foreach (var moment in timeline.Checkpoints.GroupBy(checkpoint => checkpoint.At))
        {
            var tone = moment.Any(checkpoint => checkpoint.Wrong.Count > 0) ? "failed" : "passed";
            svg.Add($"""<path class="checkpoint {tone}" d="M{axis.X(moment.Key):0.#} {Top}V{bottom}"/>""");
        }

        return svg;
    }

    /// <summary>
    /// The band names the series, so "NAVAREA I 41/26" becomes "41/26". So does any label that is too long.
    /// </summary>
    private static string ShortLabel(TimelineBar bar)
    {
        const int longest = 14;
        var namesSeries = bar.Label.StartsWith($"{bar.Series} ", StringComparison.Ordinal);
        var lastWord = bar.Label[(bar.Label.LastIndexOf(' ') + 1)..];
        return Visible.Start(namesSeries || bar.Label.Length > longest ? lastWord : bar.Label, longest);
    }

    private static Html Key(string meaning, Html symbol) =>
        Html.Of($"""<span><svg width="16" height="12" aria-hidden="true">{symbol}</svg>{meaning}</span>""");
}
