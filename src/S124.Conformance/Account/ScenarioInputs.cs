using S124.Model;

namespace S124.Conformance.Account;

/// <summary>The rows that only several datasets of one scenario can show together.</summary>
internal static class ScenarioInputs
{
    /// <summary>A key that keeps this many characters of a series name takes the long names for one.</summary>
    private const int LongPrefix = 64;

    private static readonly (string Name, Func<int, int, bool> Fits)[] Places =
    [
        ("first", (index, _) => index == 0),
        ("in the middle", (index, count) => index > 0 && index < count - 1),
        ("last", (index, count) => index == count - 1),
    ];

    public static IReadOnlyList<InputTest<SentScenario>> All { get; } =
    [
        new(Input.Numbers, "a number that begins another", sent => HasNumberWithin(sent, PrefixesOf)),
        new(Input.Numbers, "a number that ends another", sent => HasNumberWithin(sent, SuffixesOf)),
        Alike(Input.Numbers, "numbers that are equal in 8 bits", id => (SeriesOf(id), id.Year, (byte)id.Number)),
        Alike(Input.Numbers, "numbers that are equal in 16 bits", id => (SeriesOf(id), id.Year, (ushort)id.Number)),
        Alike(Input.Numbers, "numbers that are equal as floats", id => (SeriesOf(id), id.Year, (float)id.Number)),
        Alike(Input.Identity, "only the agency differs", id => (id.Series, id.Scope, id.Year, id.Number)),
        Alike(Input.Identity, "only the series name differs", id => (id.Agency, id.Scope, id.Year, id.Number)),
        Alike(Input.Identity, "only the scope differs", id => (id.Agency, id.Series, id.Year, id.Number)),
        Alike(Input.Identity, "only the year differs", id => (SeriesOf(id), id.Number)),
        Alike(Input.Identity, "only the end of a long series name differs", id =>
            (id.Agency, id.Series[..Math.Min(id.Series.Length, LongPrefix)], id.Scope, id.Year, id.Number)
        ),
        Alike(Input.Identity, "only where the series name ends and the number begins differs", id =>
            (id.Agency, id.Scope, id.Year, $"{id.Series}{id.Number}")
        ),
        Alike(Input.Identity, "only where the agency ends and the series name begins differs", id =>
            ($"{id.Agency}{id.Series}", id.Scope, id.Year, id.Number)
        ),
        new(Input.Size, "over 256 datasets held", sent => sent.Ids.Count > 256),
        new(Input.Size, "over 1,024 datasets held", sent => sent.Ids.Count > 1024),
        new(Input.Size, "over 32 series held", sent => sent.Ids.DistinctBy(SeriesOf).Count() > 32),
        new(Input.Size, "an exchange set of over 256 datasets", sent => sent.Steps.Any(IsLargeSet)),
        new(Input.Order, "several series at once", sent => sent.Ids.DistinctBy(SeriesOf).Count() > 2),
        .. Places.Select(place => new InputTest<SentScenario>(
            Input.Order,
            $"a broken file {place.Name} among datasets",
            sent => sent.Steps.Any(files => HasBrokenFile(files, place.Fits))
        )),
        .. Places.Select(place => new InputTest<SentScenario>(
            Input.Order,
            $"an unknown warning {place.Name} in a cancellation",
            sent => HasUnknownEntry(sent, ReferenceCategory.WarningCancellation, place.Fits)
        )),
        .. Places.Select(place => new InputTest<SentScenario>(
            Input.Order,
            $"an unknown warning {place.Name} in a bulletin",
            sent => HasUnknownEntry(sent, ReferenceCategory.InForce, place.Fits)
        )),
    ];

    private static (string, string, Scope) SeriesOf(WarningId id) => (id.Agency, id.Series, id.Scope);

    private static ((string, string, Scope), int, int) KeyOf(WarningId id) => (SeriesOf(id), id.Year, id.Number);

    /// <summary>Two different warnings that a careless key takes for one.</summary>
    private static InputTest<SentScenario> Alike<TKey>(string dimension, string name, Func<WarningId, TKey> key) =>
        new(dimension, name, sent => sent.Ids.DistinctBy(key).Count() < sent.Ids.DistinctBy(KeyOf).Count());

    private static IEnumerable<string> PrefixesOf(string digits) =>
        Enumerable.Range(1, digits.Length - 1).Select(length => digits[..length]);

    private static IEnumerable<string> SuffixesOf(string digits) =>
        Enumerable.Range(1, digits.Length - 1).Select(start => digits[start..]);

    private static bool HasNumberWithin(SentScenario sent, Func<string, IEnumerable<string>> piecesOf) =>
        sent
            .Ids.GroupBy(id => (SeriesOf(id), id.Year), id => $"{id.Number}")
            .Any(numbers => numbers.SelectMany(piecesOf).Intersect(numbers).Any());

    private static bool IsLargeSet(IReadOnlyList<ReadFile> files) =>
        files.Count(file => file.IsCatalogue) == 1 && files.Count(file => file.Dataset is not null) > 256;

    private static bool HasBrokenFile(IReadOnlyList<ReadFile> files, Func<int, int, bool> isPlace) =>
        HasOddItem([.. files.Where(file => file.IsNamedAsDataset).Select(file => file.Dataset is null)], isPlace);

    private static bool HasUnknownEntry(SentScenario sent, ReferenceCategory category, Func<int, int, bool> isPlace)
    {
        var known = sent.Ids.Select(KeyOf).ToHashSet();
        return sent.Datasets.Any(dataset =>
            HasOddItem([.. dataset.Named(category).Select(id => !known.Contains(KeyOf(id)))], isPlace)
        );
    }

    /// <summary>Whether an odd item stands at such a place, in a list that also has a good one.</summary>
    private static bool HasOddItem(List<bool> isOdd, Func<int, int, bool> isPlace) =>
        isOdd.Contains(false) && isOdd.Index().Any(each => each.Item && isPlace(each.Index, isOdd.Count));
}
