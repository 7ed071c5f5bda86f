using S124.Broadcasts;
using S124.Model;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>What became of broadcast warnings, in words.</summary>
internal static class BroadcastText
{
    /// <summary>A line for each remark, and then the totals.</summary>
    public static IEnumerable<string> Lines(IReadOnlyList<ConvertedMessage> messages)
    {
        foreach (var (message, _, _, remarks) in messages)
        {
            foreach (var remark in remarks)
            {
                var words = Quote.Of(remark.Words);
                yield return Quote.Plain($"{message.Source}: {message.Id}: {words}: {remark.Reason}.");
            }
        }

        var datasets = messages.Select(message => message.Dataset).ToList();
        yield return $"Broadcast warnings: {datasets.Count}. "
            + $"With geometry: {datasets.Count(dataset => dataset.Shapes.Any())}. "
            + $"Cancelling others: {datasets.Count(CancelsOthers)}. "
            + $"Ending themselves: {datasets.Count(dataset => dataset.Preamble.CancellationDate is not null)}. "
            + $"Bulletins: {datasets.Count(dataset => dataset.IsBulletin)}. "
            + $"With a remark: {messages.Count(message => message.Remarks.Count > 0)}.";
    }

    private static bool CancelsOthers(Dataset dataset) => dataset.Named(ReferenceCategory.WarningCancellation).Any();
}
