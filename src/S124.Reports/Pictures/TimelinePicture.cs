using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Pictures;

/// <summary>
/// A voyage over time: a band for each series, in it a bar for each dataset, and across them each moment that was
/// judged.
/// </summary>
internal sealed class TimelinePicture
{
    private const int Width = 1000;
    private const int Left = 112;
    private const int Right = Width - 12;
    private const int Top = 24;
    private const int Row = 18;

    private static readonly Html Legend = Html.Join([
        Key("warning", Html.Of($"""<rect class="warning" y="2" width="16" height="8" rx="2"/>""")),
        Key("cancellation", Html.Of($"""<rect class="cancellation" y="2" width="16" height="8" rx="2"/>""")),
        Key("bulletin", Html.Of($"""<rect class="bulletin" y="2" width="16" height="8" rx="2"/>""")),
        Key("delivered", Html.Of($"""<circle class="delivery" cx="8" cy="6" r="4"/>""")),
        Key("ship away", Html.Of($"""<rect class="absence" width="16" height="12"/>""")),
        Key("list judged", Html.Of($"""<path class="checkpoint passed" d="M8 0V12"/>""")),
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
        if (timeline.Checkpoints.FirstOrDefault(checkpoint => checkpoint.Wrong.Count > 0) is { } failure)
        {
            var remark = $"first wrong at {Wording.Time(failure.At)}";
            var x = Math.Max(axis.X(failure.At) + 4, 240);
            checkpoints.Add($"""<text class="failed end" x="{x:0.#}" y="{bottom + 12}">{remark}</text>""");
            summary += $", {remark}";
            height += Row;
        }

        return Html.Of($"""<figure class="timeline"><div class="scroll" tabindex="0">""")
            .Add($"""<svg viewBox="0 0 {Width} {height}" role="img" aria-label="{summary}">""")
            .Add($"\n{Grid()}{bands}{checkpoints}{marks}</svg></div><figcaption>{Legend}</figcaption></figure>");
    }

    private void AddBand(string series, List<TimelineBar> bars)
    {
        var top = bottom;
        var height = ((bars.Count + 1) * Row) + 6;
        bands.Add($"""<path class="grid" d="M0 {top}H{Width}"/>""");
        bands.Add($"""<text class="strong" x="10" y="{top + 15}">{Visible.Start(series, 60)}</text>""");
        foreach (var absence in timeline.Absences.Where(absence => absence.Series == series))
        {
            var from = axis.X(absence.From ?? DateTimeOffset.MinValue);
            var to = axis.X(absence.To ?? DateTimeOffset.MaxValue);
            var width = Math.Max(to - from, 1);
            bands.Add($"""<rect class="absence" x="{from:0.#}" y="{top}" width="{width:0.#}" height="{height}"/>""");
        }

        foreach (var (index, bar) in bars.Index())
        {
            AddBar(bar, middle: top + ((index + 1) * Row) + (Row / 2));
        }

        bottom += height;
    }

    private void AddBar(TimelineBar bar, int middle)
    {
        var wrong = timeline.Checkpoints.Where(checkpoint => checkpoint.Wrong.Contains(bar.Label)).ToList();
        var labelClasses = wrong.Count > 0 ? "end failed" : "end";
        bands.Add($"""<text class="{labelClasses}" x="{Left - 8}" y="{middle + 4}">{ShortLabel(bar)}</text>""");

        var kind = bar.Kind.ToString().ToLowerInvariant();
        var from = axis.X(bar.Issued);
        var to = axis.X(bar.Ended ?? DateTimeOffset.MaxValue);
        var width = Math.Max(to - from, 3);
        var ending = bar.Ended is { } ended ? $", ended {Wording.Time(ended)}" : "";
        bands.Add($"""<rect class="{kind}" x="{from:0.#}" y="{middle - 5}" width="{width:0.#}" height="10" rx="3">""");
        bands.Add($"<title>{bar.Label}: issued {Wording.Time(bar.Issued)}{ending}</title></rect>");

        foreach (var checkpoint in wrong)
        {
            marks.Add($"""<circle class="wrong" cx="{axis.X(checkpoint.At):0.#}" cy="{middle}" r="6.5"/>""");
        }

        foreach (var delivery in bar.Delivered)
        {
            marks.Add($"""<circle class="delivery" cx="{axis.X(delivery):0.#}" cy="{middle}" r="4"/>""");
        }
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
