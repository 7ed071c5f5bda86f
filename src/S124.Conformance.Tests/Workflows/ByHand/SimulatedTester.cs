using System.Text;
using S124.Adapters;
using S124.Conformance.Core.Tables;
using S124.Reports.Sheets;
using S124.Workflows.ByHand;

namespace S124.Conformance.Tests.Workflows.ByHand;

/// <summary>Follows a packed kit on a receiver, knowing only what the sheet says, and copies down what is listed.</summary>
internal sealed class SimulatedTester(ExportedKit kit, IReceiver equipment)
{
    private static readonly TimeSpan TimeForAStep = TimeSpan.FromMinutes(4);

    private readonly Dictionary<SheetRow, string> answers = new(ReferenceEqualityComparer.Instance);
    private readonly string root = Encoding.UTF8.GetString(
        kit.Files.Single(file => file.Path == "test-root.crt").Bytes
    );
    private DateTimeOffset clock;

    public List<AnswerRow> FillIn(string attestation)
    {
        foreach (var part in kit.Course.Parts)
        {
            equipment.Reset(new ResetRequest(part.Steps[0].At ?? clock, [root]));
            foreach (var step in part.Steps)
            {
                clock = step.At ?? clock + TimeForAStep;
                Do(step);
            }
        }

        foreach (var item in kit.Course.Checklist)
        {
            answers[item] = attestation;
        }

        return
        [
            .. kit.Course.Rows.Select(row => new AnswerRow(
                row.Key[0],
                row.Key[1],
                row.Key[2],
                row.Key[3],
                answers.GetValueOrDefault(row, row.Answer)
            )),
        ];
    }

    private static bool IsOf(string series, MessageId id) =>
        Spreadsheet.Key(series) == Spreadsheet.Key(id.Series)
        || Spreadsheet.Key(series) == Spreadsheet.Key($"{id.Series} ({id.Scope} of {id.Agency})");

    private static bool NamesScopeThatIsNotShown(string series, MessageId id) =>
        id.Scope is null && series.StartsWith($"{id.Series.Trim()} (", StringComparison.OrdinalIgnoreCase);

    private static string Copy(string series, ListReply list)
    {
        if (list.Warnings.Any(entry => NamesScopeThatIsNotShown(series, entry.Id)))
        {
            return "";
        }

        var listed = list
            .Warnings.Where(entry => IsOf(series, entry.Id))
            .ToLookup(entry => entry.Status, entry => entry.Id);
        var missing = (list.Missing ?? []).Where(id => IsOf(series, id));
        var inForce = listed[WarningStatus.InForce].Any() ? Numbers("", listed[WarningStatus.InForce]) : "none";
        return inForce + Numbers("; cancelled ", listed[WarningStatus.Cancelled]) + Numbers("; missing ", missing);
    }

    private static string Numbers(string lead, IEnumerable<MessageId> ids) =>
        ids.Any() ? lead + string.Join(", ", ids.Select(id => $"{id.Number}/{id.Year:00}")) : "";

    private void Do(SheetStep step)
    {
        if (step is SheetLoad load)
        {
            foreach (var folder in load.Folders)
            {
                var files = kit.Files.Where(file => file.Path.StartsWith($"{folder}/", StringComparison.Ordinal));
                var stick = files.Select(file => new FileContent(file.Path[(folder.Length + 1)..], file.Bytes));
                equipment.Receive(new ReceiveRequest(clock, [.. stick]));
            }

            return;
        }

        var list = equipment.List(new ListRequest(clock));
        foreach (var row in ((SheetCheck)step).Rows)
        {
            answers[row] = row.Choices.Count > 0 ? "no" : Copy(row.Key[3], list);
        }
    }
}
