using S124.ExchangeSets;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Configurable;

/// <summary>Where a loader of exchange sets departs from the reference's. By default it departs nowhere.</summary>
internal sealed record LoaderRules
{
    /// <summary>Why a whole set is refused, or null if it is not.</summary>
    public Func<ExchangeSet, string?> Refusal { get; init; } = _ => null;

    /// <summary>Whether an entry is passed over in silence.</summary>
    public Func<ExchangeSet, CatalogueEntry, bool> Skips { get; init; } = (_, _) => false;

    /// <summary>Whether a file is taken that the reference would refuse as not authentic.</summary>
    public Func<Authenticity, bool> AlsoAccepts { get; init; } = _ => false;

    /// <summary>Whether a fileless entry is obeyed in a catalogue that is not authentic.</summary>
    public bool ObeysAnyCatalogue { get; init; }

    /// <summary>Whether a file that no entry describes is loaded (PS 9.5).</summary>
    public bool LoadsUnlisted { get; init; }

    /// <summary>Whether a fileless cancellation is obeyed whatever its signature (S-100 17-4.4.1).</summary>
    public bool CancelsByNameAlone { get; init; }

    public DeliveryLoader NewLoader(IWarningStore store, TrustStore? trust) => new Loader(store, trust, this);

    private sealed class Loader(IWarningStore store, TrustStore? trust, LoaderRules rules)
        : DeliveryLoader(store, trust)
    {
        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            if (set.Catalogue is null)
            {
                return base.OpenSet(set);
            }

            if (rules.Refusal(set) is { } refusal)
            {
                return RefuseWhole(set, refusal);
            }

            List<DeliveredItem> unlisted = rules.LoadsUnlisted ? [.. set.Unlisted.Select(OpenBareFile)] : [];
            return base.OpenSet(set).Select(item => unlisted.Find(file => file.Path == item.Path) ?? item);
        }

        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic) =>
            rules.Skips(set, entry)
                ? null
                : base.OpenEntry(set, entry, isCatalogueAuthentic || rules.ObeysAnyCatalogue);

        protected override bool IsAcceptable(Authenticity authenticity) =>
            rules.AlsoAccepts(authenticity) || base.IsAcceptable(authenticity);

        protected override bool Identifies(FilelessCancellation cancellation, LoadedFile file) =>
            rules.CancelsByNameAlone || base.Identifies(cancellation, file);
    }
}
