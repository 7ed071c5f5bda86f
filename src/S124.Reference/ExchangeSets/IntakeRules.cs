using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Reference.ExchangeSets;

/// <summary>Each decision that an <see cref="DeliveryLoader"/> makes about an exchange set.</summary>
internal sealed record IntakeRules
{
    public static IntakeRules Standard { get; } = new();

    /// <summary>Whether a file is taken, given whether there are trusted roots. Without any, only what is provably altered can be refused.</summary>
    public Func<Authenticity, bool, bool> Accepts { get; init; } =
        (status, hasRoots) => hasRoots ? status == Authenticity.Trusted : status != Authenticity.Altered;

    /// <summary>Whether an entry that has no file is obeyed, given whether the catalogue is accepted. Nothing else vouches for it.</summary>
    public Func<bool, bool> ObeysCatalogue { get; init; } = isAccepted => isAccepted;

    /// <summary>The entries that are acted on.</summary>
    public Func<ExchangeSet, IEnumerable<CatalogueEntry>> Entries { get; init; } = set => set.Entries;

    /// <summary>Why a whole set is refused. One bad file never hides the warnings beside it (PS 9.2.1).</summary>
    public Func<ExchangeSet, string?> Refusal { get; init; } = _ => null;

    /// <summary>Whether a file that no entry describes is loaded (PS 9.5).</summary>
    public bool LoadsUnlisted { get; init; }

    /// <summary>What a fileless cancellation and its target are filed under: the name that is unique the world over (PS 9.7).</summary>
    public Func<string, string> Filing { get; init; } = name => name;

    /// <summary>Whether a fileless cancellation is of this very file, by its signature (S-100 17-4.4.1).</summary>
    public Func<ExchangeSet, CatalogueEntry, HeldFile, bool> Identifies { get; init; } =
        (set, entry, file) =>
            entry.Signatures.Count + file.Signatures.Count == 0 || set.Identifies(entry, file.Bytes, file.Signatures);
}
