using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>
/// Values filed under a warning's identifier. A value is found by MRN where both identifiers have one, and otherwise by
/// series, year and number.
/// </summary>
internal sealed class WarningIndex<T>
{
    private readonly Dictionary<WarningKey, List<(string? Mrn, T Value)>> byKey = [];
    private readonly Dictionary<string, List<T>> byMrn = [];
    private bool hasEntryWithoutMrn;

    public IEnumerable<T> All => byKey.Values.SelectMany(entries => entries.Select(entry => entry.Value));

    public void Add(WarningId id, T value)
    {
        var key = WarningKey.Of(id);
        byKey.TryAdd(key, []);
        byKey[key].Add((id.Mrn, value));
        hasEntryWithoutMrn |= id.Mrn is null;
        if (id.Mrn is { } mrn)
        {
            byMrn.TryAdd(mrn, []);
            byMrn[mrn].Add(value);
        }
    }

    public IEnumerable<T> Find(WarningId id)
    {
        if (id.Mrn is null)
        {
            return SameNumber(id)?.Select(entry => entry.Value) ?? [];
        }

        var sameMrn = byMrn.GetValueOrDefault(id.Mrn) ?? Enumerable.Empty<T>();
        if (!hasEntryWithoutMrn || SameNumber(id) is not { } sameNumber)
        {
            return sameMrn;
        }

        return sameMrn.Concat(sameNumber.Where(entry => entry.Mrn is null).Select(entry => entry.Value));
    }

    public bool Contains(WarningId id) => Find(id).Any();

    private List<(string? Mrn, T Value)>? SameNumber(WarningId id) => byKey.GetValueOrDefault(WarningKey.Of(id));
}

internal static class WarningIndex
{
    /// <summary>Each identifier, filed under itself.</summary>
    public static WarningIndex<WarningId> Of(IEnumerable<WarningId> ids)
    {
        var index = new WarningIndex<WarningId>();
        foreach (var id in ids)
        {
            index.Add(id, id);
        }

        return index;
    }
}
