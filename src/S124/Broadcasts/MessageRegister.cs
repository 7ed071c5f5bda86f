using S124.Broadcasts.Phrases;
using S124.Model;

namespace S124.Broadcasts;

/// <summary>What one message needs to know of the others: which were issued, and which are bulletins.</summary>
internal sealed class MessageRegister
{
    private readonly Dictionary<MessageNumber, BroadcastMessage> messages;
    private readonly Dictionary<MessageNumber, WarningType> bulletinTypes = [];
    private readonly HashSet<string> series;
    private readonly string? agency;

    /// <param name="inOrder">Each message once, in order of issue.</param>
    public MessageRegister(List<BroadcastMessage> inOrder, string? agency)
    {
        this.agency = agency;
        messages = inOrder.ToDictionary(message => message.Id);
        series = [.. inOrder.Select(message => message.Id.Series)];
        var seriesWithBulletin = new HashSet<string>();
        foreach (var message in inOrder)
        {
            if (BulletinText.Of(message.Text, message.Issued) is not { } bulletin)
            {
                continue;
            }

            Bulletins[message.Id] = bulletin;
            if (Objection(message.Id, bulletin) is not null)
            {
                continue;
            }

            var scope = SeriesNames.ScopeOf(message.Id.Series);
            bulletinTypes[message.Id] = bulletin.Listed.Count > 0 ? scope.Bulletin : scope.NoWarning;
            if (seriesWithBulletin.Add(message.Id.Series))
            {
                NotePreviousBulletin(message, scope);
            }
        }
    }

    /// <summary>Each message that is written as a bulletin, whether or not it can be one in S-124.</summary>
    public Dictionary<MessageNumber, WrittenBulletin> Bulletins { get; } = [];

    public BroadcastMessage? Find(MessageNumber number) => messages.GetValueOrDefault(number);

    /// <summary>The message that some words of another mean, or null if their series cannot be told.</summary>
    public MessageNumber? Meant(NamedWarning named, MessageNumber by) =>
        SeriesNames.Meant(named.Series, by.Series, series) is { } name ? new(name, named.Year, named.Number) : null;

    public WarningId IdOf(MessageNumber number)
    {
        var type = bulletinTypes.GetValueOrDefault(number, SeriesNames.ScopeOf(number.Series).Warning);
        return new WarningId(
            agency ?? SeriesNames.AgencyOf(number.Series),
            number.Series,
            number.Year,
            number.Number,
            type
        );
    }

    /// <summary>Why a list must not become an in-force bulletin, which ends all that it omits (PS 9.2.1).</summary>
    public Remark? Objection(MessageNumber id, WrittenBulletin bulletin) =>
        bulletin switch
        {
            { Limitation: { } words } => new Remark(RemarkCause.PartialBulletin, words),
            { Unread: { } words } => new Remark(RemarkCause.UnreadBulletin, words),
            _ when SeriesNames.Meant(bulletin.Series, id.Series, series) != id.Series => new Remark(
                RemarkCause.ForeignBulletin,
                bulletin.Series
            ),
            _ => null,
        };

    /// <summary>
    /// A bulletin cancels the previous one (PS 8.1.2). So where the first bulletin of an archive cancels one message
    /// from before the archive, that message is a bulletin.
    /// </summary>
    private void NotePreviousBulletin(BroadcastMessage first, Scope scope)
    {
        var absent = CancelText
            .Cancelled(first.Text)
            .Select(named => Meant(named, first.Id))
            .OfType<MessageNumber>()
            .Where(number => number.Series == first.Id.Series && !messages.ContainsKey(number))
            .ToList();
        if (absent is [var previous])
        {
            bulletinTypes[previous] = scope.Bulletin;
        }
    }
}
