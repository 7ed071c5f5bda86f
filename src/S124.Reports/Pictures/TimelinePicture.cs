using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Pictures;

/// <summary>A voyage over time: a band for each series, in it a bar for each dataset, and across them each moment that was judged.</summary>
internal static class TimelinePicture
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

    public static Html? Render(Timeline? timeline)
    {
        if (timeline is not { Bars.Count: > 0 })
        {
            return null;
        }

        var axis = new TimeAxis(
            [
                .. timeline.Bars.SelectMany(bar => bar.Delivered.Append(bar.Issued)),
                .. timeline.Checkpoints.Select(checkpoint => checkpoint.At),
                .. timeline.Absences.SelectMany(absence => new[] { absence.From, absence.To }).OfType<DateTimeOffset>(),
            ],
            Left,
            Right
        );
        var (bands, marks) = (new Html(), new Html());
        var y = Top;
        foreach (var series in timeline.Bars.GroupBy(bar => bar.Series))
        {
            var height = ((series.Count() + 1) * Row) + 6;
            bands.Add(
                $"""<path class="grid" d="M0 {y}H{Width}"/><text class="strong" x="10" y="{y + 15}">{Visible.Start(series.Key, 60)}</text>"""
            );
            foreach (var absence in timeline.Absences.Where(absence => absence.Series == series.Key))
            {
                var (from, to) = (
                    axis.X(absence.From ?? DateTimeOffset.MinValue),
                    axis.X(absence.To ?? DateTimeOffset.MaxValue)
                );
                bands.Add(
                    $"""<rect class="absence" x="{from:0.#}" y="{y}" width="{Math.Max(to - from, 1):0.#}" height="{height}"/>"""
                );
            }

            foreach (var (index, bar) in series.Index())
            {
                AddBar(bands, marks, bar, y + ((index + 1) * Row) + (Row / 2), axis, timeline.Checkpoints);
            }

            y += height;
        }

        var failure = timeline.Checkpoints.FirstOrDefault(checkpoint => checkpoint.Wrong.Count > 0);
        var summary =
            $"Timeline of {Wording.Count(timeline.Bars.Count, "dataset")}{(failure is null ? "" : $", first wrong at {Wording.Time(failure.At)}")}";
        return Html.Of(
            $"""
            <figure class="timeline"><div class="scroll" tabindex="0"><svg viewBox="0 0 {Width} {y
                + (failure is null ? 0 : Row)}" role="img" aria-label="{summary}">
            {Grid(axis, y)}{bands}{Checkpoints(
                timeline.Checkpoints,
                failure,
                axis,
                y
            )}{marks}</svg></div><figcaption>{Legend}</figcaption></figure>
            """
        );
    }

    private static void AddBar(
        Html bands,
        Html marks,
        TimelineBar bar,
        int middle,
        TimeAxis axis,
        IReadOnlyList<Checkpoint> checkpoints
    )
    {
        var wrong = checkpoints.Where(checkpoint => checkpoint.Wrong.Contains(bar.Label)).ToList();
        var (from, to) = (axis.X(bar.Issued), axis.X(bar.Ended ?? DateTimeOffset.MaxValue));

        // The band names the series, so where the name takes up the room, the number and year are enough.
        var label =
            bar.Label.StartsWith($"{bar.Series} ", StringComparison.Ordinal) || bar.Label.Length > 14
                ? bar.Label[(bar.Label.LastIndexOf(' ') + 1)..]
                : bar.Label;
        bands.Add(
            $"""<text class="end{(wrong.Count > 0 ? " failed" : "")}" x="{Left - 8}" y="{middle + 4}">{Visible.Start(label, 14)}</text>"""
        );
        bands.Add(
            $"""<rect class="{bar.Kind.ToString().ToLowerInvariant()}" x="{from:0.#}" y="{middle - 5}" width="{Math.Max(to - from, 3):0.#}" height="10" rx="3">"""
        );
        bands.Add(
            $"<title>{bar.Label}: issued {Wording.Time(bar.Issued)}{(bar.Ended is { } ended ? $", ended {Wording.Time(ended)}" : "")}</title></rect>"
        );
        foreach (var checkpoint in wrong)
        {
            marks.Add($"""<circle class="wrong" cx="{axis.X(checkpoint.At):0.#}" cy="{middle}" r="6.5"/>""");
        }

        foreach (var delivery in bar.Delivered)
        {
            marks.Add($"""<circle class="delivery" cx="{axis.X(delivery):0.#}" cy="{middle}" r="4"/>""");
        }
    }

    private static Html Grid(TimeAxis axis, int bottom) =>
        Html.Join(
            axis.Marks()
                .Select(mark =>
                    Html.Of(
                        $"""<path class="grid" d="M{mark.X:0.#} {Top - 4}V{bottom}"/><text class="{(mark.X > Right - 30 ? "end" : "middle")}" x="{mark.X:0.#}" y="15">{mark.Label}</text>"""
                    )
                )
        );

    private static Html Checkpoints(
        IReadOnlyList<Checkpoint> checkpoints,
        Checkpoint? failure,
        TimeAxis axis,
        int bottom
    )
    {
        var svg = Html.Join(
            checkpoints
                .GroupBy(checkpoint => checkpoint.At)
                .Select(moment =>
                    Html.Of(
                        $"""<path class="checkpoint {(moment.Any(checkpoint => checkpoint.Wrong.Count > 0) ? "failed" : "passed")}" d="M{axis.X(moment.Key):0.#} {Top}V{bottom}"/>"""
                    )
                )
        );
        return failure is null
            ? svg
            : svg.Add(
                $"""<text class="failed end" x="{Math.Max(axis.X(failure.At) + 4, 240):0.#}" y="{bottom + 12}">first wrong at {Wording.Time(failure.At)}</text>"""
            );
    }

    private static Html Key(string meaning, Html symbol) =>
        Html.Of($"""<span><svg width="16" height="12" aria-hidden="true">{symbol}</svg>{meaning}</span>""");
}
