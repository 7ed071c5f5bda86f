using S124.Adapters;
using S124.Gml;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Receivers;

/// <summary>Receivers that follow one edition's bulletin rule in the other.</summary>
internal static class EditionFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            ReceiverFault.InRules(
                "draft-bulletin-rule",
                "9.2.1",
                "Drops every warning that the latest bulletin omits, as the 2019 draft did.",
                new() { EndsLater = _ => true }
            ),
            new(
                "final-bulletin-rule-in-draft",
                Role.Receiver,
                "Draft 11.2.1",
                "Declares the 2019 draft, and spares what is newer than the latest bulletin, as 2.0.0 does.",
                () =>
                    new OfOneEdition(Edition.Draft)
                    {
                        NewStore = () => new ConfigurableStore(new() { EndsHeld = _ => false }),
                    }
            ),
        ];
}
