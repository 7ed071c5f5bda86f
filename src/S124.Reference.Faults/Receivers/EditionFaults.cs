using S124.Adapters;
using S124.Gml;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>Receivers that follow one edition's bulletin rule in the other.</summary>
internal sealed class EditionFaults : IFaultSource
{
    private static readonly ReceiverRules Right = ReceiverRules.Standard;

    public IEnumerable<SeededFault> Faults =>
        [
            new(
                "draft-bulletin-rule",
                Role.Receiver,
                "9.2.1",
                "Drops every warning that the latest bulletin omits, as the 2019 draft did.",
                () =>
                    new ReferenceImplementation
                    {
                        NewStore = () => new WarningStore(Right with { EndsLater = _ => true }),
                    }
            ),
            new(
                "final-bulletin-rule-in-draft",
                Role.Receiver,
                "Draft 11.2.1",
                "Declares the 2019 draft, and spares what is newer than the latest bulletin, as 2.0.0 does.",
                () => new OfDraft { NewStore = () => new WarningStore(Right with { EndsLater = _ => false }) }
            ),
        ];

    private sealed class OfDraft : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Editions = [Edition.Draft.Name],
            };
    }
}
