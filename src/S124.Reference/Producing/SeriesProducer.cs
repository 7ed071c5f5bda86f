using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Signatures;

namespace S124.Reference.Producing;

/// <summary>A coordinator's desk for one series: it numbers each order, keeps the book, and sends a signed exchange set (PS 9.5).</summary>
internal sealed class SeriesProducer(WarningSeries series, DeskRules rules)
{
    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    /// <summary>A dataset that only cancels has done its work once it has been heard, so it ends itself.</summary>
    private static readonly TimeSpan LifeOfCancellation = TimeSpan.FromHours(1);

    private readonly List<IssuedDataset> book = [];

    private readonly Scope scope = Enum.GetValues<Scope>().Where(known => known.Name == series.Scope).ToList()
        is [var named]
        ? named
        : throw new InvalidDataException($"'{series.Scope}' is not a scope.");

    /// <exception cref="InvalidDataException">The order lacks something, or names a warning that this desk never issued.</exception>
    public IReadOnlyList<SetFile> Carry(ProduceRequest request)
    {
        var order = rules.Hears(request);
        List<IssuedDataset> targets = [.. (order.Cancels ?? []).Select(Find)];
        var dataset = rules.Amend(
            order.Action == ProduceAction.Bulletin ? Bulletin(order.Now) : Warning(order, targets)
        );
        var signer = TestAuthority.Ephemeral.DataServer;
        var publication = Publication.Of(dataset, rules.Encode(dataset), signer);
        book.Add(new IssuedDataset(dataset, publication, order.Action));
        targets.ForEach(target => target.IsCancelled = true);

        var contents = rules.Sends([publication, .. targets.Select(target => target.Publication.Withdrawn(order.Now))]);
        return Packer.Pack(
            Path.GetFileNameWithoutExtension(dataset.Identification.FileIdentifier),
            order.Now,
            [.. contents],
            signer
        );
    }

    private Dataset Warning(ProduceRequest order, List<IssuedDataset> targets)
    {
        if (order.Action != ProduceAction.Issue && targets.Count == 0)
        {
            throw new InvalidDataException("The order needs 'cancels'.");
        }

        var id = NextId(order.Now, scope.Warning);
        ValueList<References> cancels =
            targets.Count == 0
                ? []
                :
                [
                    new References(
                        ReferenceCategory.WarningCancellation,
                        [.. targets.Select(target => target.Dataset.Id)]
                    ),
                ];
        if (order.Action == ProduceAction.Cancel)
        {
            var first = targets[0].Dataset.Preamble;
            return Blank(
                id,
                order.Now,
                first.NavwarnTypeGeneral,
                first.GeneralAreas,
                order.Now + LifeOfCancellation
            ) with
            {
                References = cancels,
            };
        }

        var content = order.Warning ?? throw new InvalidDataException("The order needs 'warning'.");
        var part = new NavwarnPart
        {
            Information = [.. content.Text.Select(text => new LocalText(text.Key, text.Value))],
            Geometry = [.. content.Geometry.Select(Drawing.Of)],
        };
        return Blank(id, order.Now, CodeListValue.Listed(content.Topic), InEnglish(content.Area), content.Expires) with
        {
            References = cancels,
            Parts = [part],
        };
    }

    /// <summary>It ends the last bulletin by being the later one, and lists itself unless nothing is on hand (PS 8.1.2 to 8.1.4).</summary>
    private Dataset Bulletin(DateTimeOffset now)
    {
        var live = book.FindAll(issued => issued.Action != ProduceAction.Bulletin && rules.Lists(issued, now));
        var id = NextId(now, live.Count == 0 ? scope.NoWarning : scope.Bulletin);
        var list = new References(
            ReferenceCategory.InForce,
            live.Count == 0 ? [] : [.. live.Select(issued => issued.Dataset.Id), id],
            NoMessageOnHand: live.Count == 0
        );
        return Blank(id, now, InForceBulletin, InEnglish(series.Name), expires: null) with { References = [list] };
    }

    private Dataset Blank(
        WarningId id,
        DateTimeOffset now,
        CodeListValue topic,
        ValueList<Place> areas,
        DateTimeOffset? expires
    ) =>
        new(
            new DatasetIdentification(
                $"124{Letters(series.Agency).PadRight(4, '0')[..4]}{(int)scope}{Letters(series.Name)}_{book.Count + 1:00000}.GML",
                $"{id}",
                DateOnly.FromDateTime(now.UtcDateTime)
            ),
            new NavwarnPreamble(id, now, topic)
            {
                GeneralAreas = areas,
                CancellationDate = expires,
                IntService = scope != Scope.Local,
            }
        );

    private WarningId NextId(DateTimeOffset now, WarningType type)
    {
        var year = now.UtcDateTime.Year;
        var number = rules.Number(
            book.FindAll(issued => issued.Dataset.Preamble.PublicationTime.UtcDateTime.Year == year)
        );
        return new WarningId(series.Agency, series.Name, year, number, type)
        {
            Mrn =
                $"urn:mrn:iho:nw:{Letters(series.Agency)}:{scope.Name}:{Letters(series.Name)}:{year}:{number}".ToLowerInvariant(),
        };
    }

    private IssuedDataset Find(MessageId id) =>
        book.Find(issued => (issued.Dataset.Id.Year, issued.Dataset.Id.Number) == (id.Year, id.Number))
        ?? throw new InvalidDataException($"{series.Name} has not issued {id.Number} of {id.Year}.");

    private static ValueList<Place> InEnglish(string name) => [new Place([new LocalText("eng", name)])];

    private static string Letters(string text) =>
        string.Concat(
            text.ToUpperInvariant()
                .Where(char.IsLetterOrDigit)
                .Select(letter => char.IsAscii(letter) ? $"{letter}" : $"{(int)letter:X4}")
        );
}
