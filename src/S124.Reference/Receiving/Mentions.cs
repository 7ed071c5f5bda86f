using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>Things filed under a warning's identifier. They are found by MRN where both sides have one, and otherwise by number.</summary>
internal sealed class Mentions<T>(ReceiverRules rules)
{
    private readonly Dictionary<WarningKey, List<(string? Mrn, T Value)>> byKey = [];
    private readonly Dictionary<string, List<T>> byMrn = [];

    public IEnumerable<T> All => byKey.Values.SelectMany(filed => filed.Select(mention => mention.Value));

    public void Add(WarningId id, T value)
    {
        var (key, mrn) = (rules.Key(id), rules.Mrn(id));
        byKey.TryAdd(key, []);
        byKey[key].Add((mrn, value));
        if (mrn is not null)
        {
            byMrn.TryAdd(mrn, []);
            byMrn[mrn].Add(value);
        }
    }

    public IEnumerable<T> Of(WarningId id)
    {
        var mrn = rules.Mrn(id);
        var numbered = (byKey.GetValueOrDefault(rules.Key(id)) ?? [])
            .Where(mention => mrn is null || mention.Mrn is null)
            .Select(mention => mention.Value);
        return mrn is null ? numbered : (byMrn.GetValueOrDefault(mrn) ?? []).Concat(numbered);
    }

    public void Remove(WarningId id)
    {
        byKey.Remove(rules.Key(id));
        byMrn.Remove(rules.Mrn(id) ?? "");
    }
}
