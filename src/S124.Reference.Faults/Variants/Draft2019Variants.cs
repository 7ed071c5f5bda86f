using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Variants.CorrectVariant;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>Receivers of the 2019 draft, one for each reading of its bulletin.</summary>
internal static class Draft2019Variants
{
    public static IEnumerable<CorrectVariant> All =>
        [
            Taking(DraftLaterWarning.NotValid, () => new OfOneEdition(Edition.Draft)),
            Taking(DraftLaterWarning.InForce, () =>
                new OfOneEdition(Edition.Draft) { NewStore = () => new DroppingWhatIsHeld() }
            ),
        ];

    /// <summary>A bulletin ends a newer warning only if that was held when the bulletin came.</summary>
    internal sealed class DroppingWhatIsHeld() : ConfigurableStore(new StoreRules { EndsLater = _ => false })
    {
        public override Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
            base.EndOf(dataset, now) ?? Dropped(dataset);

        private Ending? Dropped(Dataset dataset)
        {
            if (dataset.IsBulletin || IsListed(dataset) || LatestBulletin(dataset.Id) is not { } bulletin)
            {
                return null;
            }

            var wasHeld = Held.IndexOf(Rules.Key(dataset.Id)) < Held.IndexOf(Rules.Key(bulletin.Id));
            return wasHeld ? Ending.CausedBy(EndingKind.Bulletin, bulletin) : null;
        }
    }
}
