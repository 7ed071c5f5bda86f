using S124.Broadcasts.Phrases;
using S124.Gml;
using S124.Model;

namespace S124.Broadcasts;

/// <summary>Makes one dataset of each broadcast warning.</summary>
internal static class BroadcastConverter
{
    private static readonly CodeListValue OtherHazards = CodeListValue.Listed(5);
    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    /// <summary>The datasets in order of issue. A message that is there twice is converted once.</summary>
    /// <param name="refusals">Gains a refusal for each message that gives no dataset.</param>
    public static List<ConvertedMessage> Convert(
        IEnumerable<BroadcastMessage> messages,
        BroadcastOptions options,
        List<BroadcastRefusal> refusals
    )
    {
        var inOrder = messages
            .Select(message => message with { Text = MessageWords.Cleaned(message.Text) })
            .OrderBy(message => message.Issued)
            .ThenBy(message => message.Id.Series, StringComparer.Ordinal)
            .ThenBy(message => (message.Id.Year, message.Id.Number));
        var accepted = new OrderedDictionary<MessageNumber, BroadcastMessage>();
        foreach (var message in inOrder)
        {
            if (Objection(message, accepted.GetValueOrDefault(message.Id)) is { } reason)
            {
                refusals.Add(new BroadcastRefusal(message.Source, reason));
            }
            else
            {
                accepted.TryAdd(message.Id, message);
            }
        }

        var register = new MessageRegister([.. accepted.Values], options.Agency);
        return [.. accepted.Values.Select(message => Convert(message, register))];
    }

    private static string? Objection(BroadcastMessage message, BroadcastMessage? earlier) =>
        message.Text.Length switch
        {
            0 => $"{message.Id} has no text.",
            > BroadcastReader.LongestText =>
                $"{message.Id} has more than {BroadcastReader.LongestText:N0} characters, which is the limit.",
            _ when earlier is not null && Prose.OnOneLine(earlier.Text) != Prose.OnOneLine(message.Text) =>
                $"{message.Id} is also at {earlier.Source}, with another text.",
            _ => null,
        };

    private static ConvertedMessage Convert(BroadcastMessage message, MessageRegister register)
    {
        var remarks = new List<Remark>();
        var lifecycle = new MessageLifecycle(message, register, remarks);
        var inForce = lifecycle.InForce();
        var id = register.IdOf(message.Id);
        var names = MessageWords.PlaceNames(message.Text).ConvertAll(PlaceOf);
        var preamble = new NavwarnPreamble(id, message.Issued, inForce is null ? OtherHazards : InForceBulletin)
        {
            // The encoding guide names the series where a message has no general area (3.19.1).
            GeneralAreas = [names.FirstOrDefault() ?? PlaceOf(id.Series)],
            Localities = [.. names.Skip(1)],
            CancellationDate = lifecycle.End(),
            IntService = id.Scope != Scope.Local,
        };
        var header = new DatasetIdentification(
            FileNameOf(id),
            $"{id}",
            DateOnly.FromDateTime(message.Issued.UtcDateTime)
        );
        Dataset dataset;
        if (inForce is { NoMessageOnHand: true })
        {
            // Such a bulletin may have no part and no other References (PS 8.1.4).
            dataset = new Dataset(header with { Abstract = message.Text }, preamble) { References = [inForce] };
        }
        else
        {
            References?[] references = [inForce, lifecycle.Cancellation()];
            var part = new NavwarnPart
            {
                Information = [.. MessageWords.Pieces(message.Text).Where(piece => piece.Length > 0).Select(English)],
                Geometry = inForce is null ? [.. MessageShapes.Of(message.Text, remarks)] : [],
            };
            dataset = new Dataset(header, preamble)
            {
                References = [.. references.OfType<References>()],
                Parts = [part],
            };
        }

        var bytes = DatasetWriter.Write(dataset);
        if (bytes.Length > Figures.Standard.MostBytes)
        {
            remarks.Add(new Remark(RemarkCause.TooLarge, $"{bytes.Length} bytes"));
        }

        return new ConvertedMessage(message, dataset, bytes, remarks);
    }

    /// <summary>A name by PS 9.7, such as <c>124USXXNAVAREA_IV_2023_0418.GML</c>.</summary>
    private static string FileNameOf(WarningId id)
    {
        var series = string.Concat(id.Series.Select(letter => char.IsAsciiLetter(letter) ? letter : '_'));
        return $"124{id.Agency.PadRight(4, '0')}{series}_{id.Year}_{id.Number:0000}.GML";
    }

    private static Place PlaceOf(string name) => new([English(name)]);

    private static LocalText English(string text) => new("eng", text);
}
