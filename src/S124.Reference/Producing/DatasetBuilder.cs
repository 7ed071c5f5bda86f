using S124.Adapters;
using S124.Model;

namespace S124.Reference.Producing;

/// <summary>Builds the dataset that one order asks for.</summary>
/// <param name="number">The dataset's number within its series and year.</param>
/// <param name="fileNumber">A number that the series never uses again, for the file name (PS 9.7).</param>
internal sealed class DatasetBuilder(ProduceRequest order, int number, int fileNumber)
{
    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    /// <summary>A dataset that only cancels has done its work once it has been heard, so it ends itself.</summary>
    private static readonly TimeSpan LifeOfCancellation = TimeSpan.FromHours(1);

    private readonly Scope scope = ScopeNamed(order.Series.Scope);

    /// <summary>A new warning, a replacement, or a dataset that only cancels.</summary>
    /// <param name="targets">What the dataset cancels.</param>
    /// <exception cref="InvalidDataException">The order lacks something.</exception>
    public Dataset Warning(List<IssuedDataset> targets)
    {
        if (order.Action != ProduceAction.Issue && targets.Count == 0)
        {
            throw new InvalidDataException("The order needs 'cancels'.");
        }

        var dataset = order.Action == ProduceAction.Cancel ? WithoutContent(targets[0].Dataset) : WithContent();
        if (targets.Count == 0)
        {
            return dataset;
        }

        var cancels = new References(
            ReferenceCategory.WarningCancellation,
            [.. targets.Select(target => target.Dataset.Id)]
        );
        return dataset with { References = [cancels] };
    }

    /// <summary>
    /// A bulletin ends the last one by being later, and lists itself unless nothing is on hand (PS 8.1.2 to 8.1.4).
    /// </summary>
    public Dataset Bulletin(IEnumerable<IssuedDataset> inForce)
    {
        var listed = inForce.Select(warning => warning.Dataset.Id).ToList();
        var isNothingOnHand = listed.Count == 0;
        var id = Id(isNothingOnHand ? scope.NoWarning : scope.Bulletin);
        var list = new References(
            ReferenceCategory.InForce,
            isNothingOnHand ? [] : [.. listed, id],
            NoMessageOnHand: isNothingOnHand
        );
        return Blank(id, InForceBulletin, InEnglish(order.Series.Name), expires: null) with { References = [list] };
    }

    private static Scope ScopeNamed(string name) =>
        Enum.GetValues<Scope>().Where(scope => scope.Name == name).Cast<Scope?>().FirstOrDefault()
        ?? throw new InvalidDataException($"'{name}' is not a scope.");

    private static ValueList<Place> InEnglish(string name) => [new Place([new LocalText("eng", name)])];

    /// <summary>The feature catalogue allows 300 characters, so a longer text is cut, best at a space.</summary>
    private static IEnumerable<LocalText> InPieces(string language, string text)
    {
        const int MostCharacters = 300;
        while (text.Length > MostCharacters)
        {
            var space = text.LastIndexOf(' ', MostCharacters);
            var lastWhole = char.IsLowSurrogate(text[MostCharacters]) ? MostCharacters - 1 : MostCharacters;
            var cut = space > 0 ? space : lastWhole;
            yield return new LocalText(language, text[..cut]);
            text = text[cut..].TrimStart();
        }

        yield return new LocalText(language, text);
    }

    /// <summary>A name in capitals and digits alone. A letter beyond ASCII becomes its code in hexadecimal.</summary>
    private static string Letters(string name) =>
        string.Concat(
            name.ToUpperInvariant()
                .Where(char.IsLetterOrDigit)
                .Select(letter => char.IsAscii(letter) ? $"{letter}" : $"{(int)letter:X4}")
        );

    /// <summary>A dataset that only cancels takes its topic and area from its target.</summary>
    private Dataset WithoutContent(Dataset target) =>
        Blank(
            Id(scope.Warning),
            target.Preamble.NavwarnTypeGeneral,
            target.Preamble.GeneralAreas,
            expires: order.Now + LifeOfCancellation
        );

    private Dataset WithContent()
    {
        var content = order.Warning ?? throw new InvalidDataException("The order needs 'warning'.");
        var part = new NavwarnPart
        {
            Information = [.. content.Text.SelectMany(text => InPieces(text.Key, text.Value))],
            Geometry = [.. content.Geometry.Select(Drawing.Of)],
        };
        var blank = Blank(
            Id(scope.Warning),
            CodeListValue.Listed(content.Topic),
            InEnglish(content.Area),
            content.Expires
        );
        return blank with { Parts = [part] };
    }

    private Dataset Blank(WarningId id, CodeListValue topic, ValueList<Place> areas, DateTimeOffset? expires)
    {
        var producerCode = Letters(order.Series.Agency).PadRight(4, '0')[..4];
        var fileName = $"124{producerCode}{(int)scope}{Letters(order.Series.Name)}N{fileNumber:00000}.GML";
        var identification = new DatasetIdentification(fileName, $"{id}", DateOnly.FromDateTime(order.Now.UtcDateTime));
        var preamble = new NavwarnPreamble(id, order.Now, topic)
        {
            GeneralAreas = areas,
            CancellationDate = expires,
            IntService = scope != Scope.Local,
        };
        return new Dataset(identification, preamble);
    }

    private WarningId Id(WarningType type)
    {
        var series = order.Series;
        var year = order.Now.UtcDateTime.Year;
        var mrn = $"urn:mrn:iho:nw:{Letters(series.Agency)}:{scope.Name}:{Letters(series.Name)}:{year}:{number}";
        return new WarningId(series.Agency, series.Name, year, number, type) { Mrn = mrn.ToLowerInvariant() };
    }
}
