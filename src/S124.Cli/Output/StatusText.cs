using System.Text;
using S124.Model;
using S124.Reference.Receiving;
using S124.Reports;
using S124.Weather;
using S124.Workflows.Status;

namespace S124.Cli.Output;

/// <summary>Holdings for a person to read.</summary>
internal static class StatusText
{
    private const int LongestSubject = 80;

    public static string Write(Holdings holdings)
    {
        var text = new StringBuilder($"At {Wording.Time(holdings.At)}\n");
        if (holdings.Narrowed is { } narrowed)
        {
            text.Append(narrowed).Append('\n');
        }

        var inForce = holdings
            .Entries.Where(held => held.IsInForce)
            .Select(held => WithDoubts(InForceRow(held.Dataset), held));
        var ended = holdings
            .Entries.Where(held => !held.IsInForce)
            .Select(held => WithDoubts(Row.Of(held.Dataset.Id, How(held.Ending!)), held));
        var missing = holdings.Missing.Select(id =>
            Row.Of(id, "listed in the latest bulletin, and not among these files")
        );
        var missingFiles = holdings.MissingFiles.Select(name => new Row(
            name,
            "S-128",
            "listed in the latest list, and not among these files"
        ));
        AppendSection(text, "In force", [.. inForce]);
        AppendSection(text, "Cancelled", [.. ended, .. holdings.Unmatched.Select(UnmatchedRow)]);
        AppendSection(text, "Missing", [.. missing, .. missingFiles]);
        if (holdings.Weather.Count > 0)
        {
            var weather = holdings.Weather.ToLookup(
                warning => WeatherStore.IsInForce(warning, holdings.At),
                WeatherRow
            );
            AppendSection(text, "Weather warnings (S-412) in force", [.. weather[true]]);
            AppendSection(text, "Weather warnings (S-412) expired", [.. weather[false]]);
        }

        return Visible.Text(text.ToString());

        Row WithDoubts(Row row, HeldWarning held) => row with { Doubts = holdings.Doubts[held.Dataset.Id] };
    }

    private static void AppendSection(StringBuilder text, string title, List<Row> rows)
    {
        text.Append('\n').Append(title).Append(": ").Append(rows.Count).Append('\n');
        var nameWidth = rows.Select(row => row.Name.Length).DefaultIfEmpty().Max();
        var kindWidth = rows.Select(row => row.Kind.Length).DefaultIfEmpty().Max();
        foreach (var row in rows)
        {
            var line = $"  {row.Name.PadRight(nameWidth)}  {row.Kind.PadRight(kindWidth)}  {row.Remark}";
            text.Append(line.ReplaceLineEndings(" ")).Append('\n');
            foreach (var doubt in row.Doubts)
            {
                text.Append("    in doubt: ").Append(doubt.ReplaceLineEndings(" ")).Append('\n');
            }
        }
    }

    private static Row InForceRow(Dataset dataset)
    {
        var issued = Wording.Time(dataset.Preamble.PublicationTime);
        var until = dataset.Preamble.CancellationDate is { } date ? $"  [until {Wording.Time(date)}]" : "";
        return Row.Of(dataset.Id, $"{issued}  {Subject(dataset)}{until}");
    }

    private static Row UnmatchedRow(Cancellation cancellation)
    {
        var mrn = cancellation.Target.Mrn is null ? "" : $" ({cancellation.Target.Mrn})";
        return Row.Of(cancellation.Target, $"{How(cancellation.Ending)}; not among these files{mrn}");
    }

    private static Row WeatherRow(WeatherWarning warning)
    {
        var issued = warning.Issued is { } time ? $"{Wording.Time(time)}  " : "";
        var until = warning.CancellationDate is { } date ? $"until {Wording.Time(date)}" : "no cancellationDate";
        return new Row(
            warning.Number,
            WeatherText.Kind(warning),
            $"{issued}{StartOf(warning.Texts.FirstOrDefault())}  [{until}]"
        );
    }

    /// <summary>The first text of a warning, in English if it has one.</summary>
    private static string Subject(Dataset dataset)
    {
        var texts = dataset
            .Parts.SelectMany(part => part.Information)
            .Concat(dataset.Preamble.Titles)
            .OrderBy(text => text.Language != "eng");
        return dataset.IsBulletin ? "(in-force bulletin)" : StartOf(texts.FirstOrDefault()?.Text);
    }

    private static string StartOf(string? text) => Visible.Start(text?.Trim() ?? "(no text)", LongestSubject);

    private static string How(Ending ending)
    {
        var cause = ending.Kind switch
        {
            EndingKind.Cancellation => $"cancelled by {ending.By}",
            EndingKind.FilelessCancellation => "cancelled by an entry in an exchange catalogue",
            EndingKind.Expiry => "its cancellationDate passed",
            EndingKind.InForceList => $"ended by the S-128 list {ending.ListName}",
            _ => $"ended by the bulletin {ending.By}",
        };
        return $"{Wording.Time(ending.At)}  {cause}";
    }

    /// <param name="Kind">The agency of a navigational warning, or the type of a weather warning.</param>
    private sealed record Row(string Name, string Kind, string Remark)
    {
        public IEnumerable<string> Doubts { get; init; } = [];

        public static Row Of(WarningId id, string remark) => new($"{id}", id.Agency, remark);
    }
}
