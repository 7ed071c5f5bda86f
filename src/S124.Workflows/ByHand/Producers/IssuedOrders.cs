using S124.Adapters;
using S124.Conformance.Core.Tables;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;

namespace S124.Workflows.ByHand.Producers;

/// <summary>Reads what an operator brought back for each order: its time from the sheet, and its files from its folder.</summary>
internal sealed class IssuedOrders(AnswerSheet sheet, DateTimeOffset firstDay)
{
    /// <summary>The answer for an order that the system would not carry out.</summary>
    private const string Refused = "refused";

    private DateTimeOffset? lastNoted;

    /// <summary>The orders of one scenario. Scenarios have to be read in the order of the sheet.</summary>
    /// <exception cref="InvalidDataException">The sheet and the folders do not agree, or a time cannot be right.</exception>
    public List<KeyedOrder> Read(List<(int Number, ListedOrder Order, AnswerRow? Row)> orders)
    {
        var firstExpiry = orders.Min(order => order.Order.Request.Warning?.Expires);
        List<KeyedOrder> keyed = [];
        foreach (var (number, _, row) in orders)
        {
            var order = Read(OrderKit.FolderOf(number), row, keyed.LastOrDefault());
            if (order.Files is not null && order.Time >= firstExpiry)
            {
                throw new InvalidDataException(
                    $"{sheet.Path}: order {number} was issued at {order.Time:u}, when a warning of its scenario had "
                        + $"already expired, at {firstExpiry:u}. Export the orders again, and carry them out sooner."
                );
            }

            keyed.Add(order);
        }

        return keyed;
    }

    private static DateTimeOffset? LatestPublication(InputSets inputs) =>
        new ProducerOutput(inputs).Datasets.Max(file => (DateTimeOffset?)file.Published);

    private static List<FileContent> FilesOf(InputSets inputs, string folder) =>
        [
            .. inputs
                .Sets.SelectMany(set => set.Files)
                .Concat(inputs.Loose)
                .Select(file => new FileContent(
                    Path.GetRelativePath(folder, file.Path).Replace('\\', '/'),
                    file.Bytes
                )),
        ];

    private static InputSets InputsOf(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return new InputSets([], []);
        }

        var inputs = ExchangeSetFiles.Read(folder);
        var other = Directory.EnumerateFiles(folder).FirstOrDefault(file => !SetPath.IsLitter(Path.GetFileName(file)));
        if (inputs is { Sets: [], Loose: [] } && other is not null)
        {
            throw new InvalidDataException(
                $"{other} is not read: an order's folder holds exchange sets, ZIP files, or .gml or .xml files."
            );
        }

        return inputs;
    }

    private KeyedOrder Read(string name, AnswerRow? row, KeyedOrder? previous)
    {
        var folder = Path.Combine(Path.GetDirectoryName(sheet.Path)!, name);
        var inputs = InputsOf(folder);
        var files = FilesOf(inputs, folder);
        var earlier = previous?.Time ?? lastNoted ?? firstDay;
        if (row is not { Answer.Length: > 0 })
        {
            var inferred = LatestPublication(inputs) ?? earlier;
            var time = previous is not null && inferred < earlier ? earlier : inferred;
            return new KeyedOrder(name, time, files.Count > 0 ? files : null) { IsTimeInferred = true };
        }

        if (Spreadsheet.Key(row.Answer) == Refused)
        {
            return files.Count == 0
                ? new KeyedOrder(name, earlier, files)
                : throw sheet.Refusal(row, $"The answer is '{Refused}', but {folder} holds what was issued.");
        }

        if (files.Count == 0)
        {
            throw sheet.Refusal(
                row,
                $"This order has a time, but {folder} holds nothing. "
                    + $"Copy what the system issued there. If it would not issue anything, answer '{Refused}'."
            );
        }

        return new KeyedOrder(name, NotedTime(row), files);
    }

    private DateTimeOffset NotedTime(AnswerRow row)
    {
        var time = IssueTime.Parse(row.Answer, lastNoted)
            ?? throw sheet.Refusal(
                row,
                $"'{row.Answer}' is not a time that can be read without doubt. Write it in UTC, as "
                    + $"{IssueTime.Write(firstDay.AddHours(8.5))}. After the first, 08:30 is enough."
            );
        if (time < lastNoted)
        {
            throw sheet.Refusal(row, $"This order, at {time:u}, is earlier than the one before it, at {lastNoted:u}.");
        }

        lastNoted = time;
        return time;
    }
}
