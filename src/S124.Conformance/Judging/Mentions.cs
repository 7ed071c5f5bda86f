using System.Runtime.InteropServices;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>The identifiers in the References of one category. Nothing here depends on a reading.</summary>
internal sealed class Mentions
{
    private static readonly List<Mention> None = [];
    private static readonly Candidates NoCandidates = new(None, AreSpeltAlike: true, []);

    private readonly Dictionary<int, List<Mention>> byNumber = [];
    private readonly Dictionary<string, List<Mention>> byMrn = [];
    private readonly Dictionary<WarningId, Candidates> found = new(ReferenceEqualityComparer.Instance);

    /// <summary>Mentions are added in order of arrival, and before any is looked up.</summary>
    public void Add(Mention mention)
    {
        Append(byNumber, mention.Id.Number, mention);
        if (mention.Id.Mrn is { } mrn)
        {
            Append(byMrn, mrn, mention);
        }
    }

    public IReadOnlyList<Mention> WithNumber(int number) => byNumber.GetValueOrDefault(number, None);

    /// <summary>Those with the serial or the MRN of a warning. No other names it under any reading.</summary>
    public Candidates ThatMayName(WarningId id)
    {
        ref var candidates = ref CollectionsMarshal.GetValueRefOrAddDefault(found, id, out _);
        return candidates ??= Find(id);
    }

    private static void Append<TKey>(Dictionary<TKey, List<Mention>> index, TKey key, Mention mention)
        where TKey : notnull
    {
        ref var mentions = ref CollectionsMarshal.GetValueRefOrAddDefault(index, key, out _);
        mentions ??= [];
        mentions.Add(mention);
    }

    private static bool MayName(WarningId reference, WarningId id) =>
        (reference.Mrn is not null && reference.Mrn == id.Mrn)
        || (reference.FullYear == id.FullYear && WarningSerial.Of(reference) == WarningSerial.Of(id));

    private Candidates Find(WarningId id)
    {
        var withMrn = id.Mrn is null ? None : byMrn.GetValueOrDefault(id.Mrn, None);
        var withNumber = byNumber.GetValueOrDefault(id.Number, None).FindAll(mention => MayName(mention.Id, id));
        if (withNumber.Count + withMrn.Count == 0)
        {
            return NoCandidates;
        }

        var areSpeltAlike = withNumber.TrueForAll(IsExact) && withMrn.TrueForAll(IsExact);
        return areSpeltAlike
            ? new Candidates(withNumber, AreSpeltAlike: true, [.. withNumber.Select(mention => mention.By)])
            : new Candidates([.. withNumber, .. withMrn], AreSpeltAlike: false, []);

        bool IsExact(Mention mention) => mention.Id == id;
    }

    /// <param name="AreSpeltAlike">Whether all have exactly the warning's identifier, and so name it.</param>
    /// <param name="Datasets">Where they are spelt alike, their datasets in order of arrival.</param>
    internal sealed record Candidates(List<Mention> Mentions, bool AreSpeltAlike, ReceivedDataset[] Datasets);
}

/// <summary>An identifier in the References of a dataset.</summary>
internal readonly record struct Mention(ReceivedDataset By, WarningId Id);
