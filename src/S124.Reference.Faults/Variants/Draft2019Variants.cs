using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Variants.CorrectVariant;

namespace S124.Reference.Faults.Variants;

/// <summary>Receivers of the 2019 draft, one for each reading of its bulletin.</summary>
internal sealed class Draft2019Variants : IVariantSource
{
    public IEnumerable<CorrectVariant> Variants =>
        [
            Taking("draft-later-warning=not-valid", () => new OfOneEdition(Edition.Draft)),
            Taking("draft-later-warning=in-force", () =>
                new OfOneEdition(Edition.Draft) { NewStore = () => new DroppingWhatIsHeld() }
            ),
        ];

    /// <summary>A bulletin ends a newer warning only if that was held when the bulletin came.</summary>
    private sealed class DroppingWhatIsHeld() : WarningStore(ReceiverRules.Standard with { EndsLater = _ => false })
    {
        protected override Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
            base.EndOf(dataset, now) ?? Dropped(dataset);

        private Ending? Dropped(Dataset dataset) =>
            LatestBulletins.TryGetValue(Rules.Series(dataset.Id), out var latest)
            && !Rules.IsBulletin(dataset)
            && !latest.Listed.Of(dataset.Id).Any()
            && Held.IndexOf(Rules.Key(dataset.Id)) < Held.IndexOf(Rules.Key(latest.Dataset.Id))
                ? new Ending(EndingKind.Bulletin, latest.Dataset.Preamble.PublicationTime, latest.Dataset.Id)
                : null;
    }
}
