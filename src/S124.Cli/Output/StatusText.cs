using System.Text;
using S124.Cli.Status;
using S124.Model;
using S124.Reference.Receiving;
using S124.Reports;
using S124.Weather;

namespace S124.Cli.Output;

/// <summary>Holdings for a person to read.</summary>
internal static class StatusText
{
    private const int LongestSubject = 80;

    public static string Write(Holdings holdings)
    {
        var text = new StringBuilder(
            $"At {Wording.Time(holdings.At)}\n{(holdings.Narrowed is { } narrowed ? $"{narrowed}\n" : "")}"
        );
        var live = holdings.Entries.ToLookup(entry => entry.Ending is null);
        Section(
            text,
            "In force",
            live[true]
                .Select(entry =>
                    (
                        entry.Dataset.Id,
                        $"{Wording.Time(entry.Dataset.Preamble.PublicationTime)}  {Subject(entry.Dataset)}"
                    )
                )
        );
        Section(
            text,
            "Cancelled",
            live[false]
                .Select(entry => (entry.Dataset.Id, How(entry.Ending!)))
                .Concat(
                    holdings.Unmatched.Select(order =>
                        (
                            order.Target,
                            $"{How(order.Ending)}; not among these files{(order.Target.Mrn is { } mrn ? $" ({mrn})" : "")}"
                        )
                    )
                )
        );
        Section(
            text,
            "Missing",
            holdings.Missing.Select(id => (id, "listed in the latest bulletin, and not among these files"))
        );
        if (holdings.Weather.Count > 0)
        {
            var weather = holdings.Weather.ToLookup(warning => WeatherStore.IsInForce(warning, holdings.At), Row);
            Section(text, "Weather warnings (S-412) in force", [.. weather[true]]);
            Section(text, "Weather warnings (S-412) expired", [.. weather[false]]);
        }

        return Visible.Text(text.ToString());
    }

    private static (string, string, string) Row(WeatherWarning warning) =>
        (
            warning.Number,
            WeatherText.Kind(warning),
            $"{(warning.Issued is { } issued ? $"{Wording.Time(issued)}  " : "")}{Visible.Start(warning.Texts.FirstOrDefault()?.Trim() ?? "(no text)", LongestSubject)}"
                + (warning.CancellationDate is { } date ? $"  [until {Wording.Time(date)}]" : "  [no cancellationDate]")
        );

    private static void Section(StringBuilder text, string title, IEnumerable<(WarningId Id, string Remark)> rows) =>
        Section(text, title, [.. rows.Select(row => ($"{row.Id}", row.Id.Agency, row.Remark))]);

    private static void Section(StringBuilder text, string title, List<(string Name, string Kind, string Remark)> cells)
    {
        text.Append('\n').Append(title).Append(": ").Append(cells.Count).Append('\n');
        var (name, kind) = (
            cells.Select(row => row.Name.Length).DefaultIfEmpty().Max(),
            cells.Select(row => row.Kind.Length).DefaultIfEmpty().Max()
        );
        foreach (var row in cells)
        {
            text.Append($"  {row.Name.PadRight(name)}  {row.Kind.PadRight(kind)}  {row.Remark}".ReplaceLineEndings(" "))
                .Append('\n');
        }
    }

    private static string Subject(Dataset dataset)
    {
        var texts = dataset
            .Parts.SelectMany(part => part.Information)
            .Concat(dataset.Preamble.Titles)
            .OrderBy(text => text.Language != "eng");
        var subject = dataset.IsBulletin ? "(in-force bulletin)" : texts.FirstOrDefault()?.Text.Trim() ?? "(no text)";
        return Visible.Start(subject, LongestSubject)
            + (dataset.Preamble.CancellationDate is { } date ? $"  [until {Wording.Time(date)}]" : "");
    }

    private static string How(Ending ending) =>
        $"{Wording.Time(ending.At)}  "
        + ending.Kind switch
        {
            EndingKind.Cancellation => $"cancelled by {ending.By}",
            EndingKind.FilelessCancellation => "cancelled by an entry in an exchange catalogue",
            EndingKind.Expiry => "its cancellationDate passed",
            _ => $"ended by the bulletin {ending.By}",
        };
}
