using Bogus;
using S124.Conformance.ExchangeSets;
using S124.Conformance.Running;

namespace S124.Conformance.Fuzzing.Voyages;

/// <summary>Voyages, for receivers.</summary>
internal sealed class VoyageSource() : CaseSource("receiver", "voyage")
{
    public override FuzzCase Make(Randomizer random, Declaration declaration)
    {
        // Signing costs many times what all else does, so few voyages are signed where the receiver has the choice.
        var signed = random.Bool(0.02f) && declaration.Declares(SignedRerun.Capability);

        // A set repeats each cancellation in its catalogue, which would settle half of an open question and not the other.
        var traits = TraitChoice.Pick(random, raisesQuestions: !signed && !declaration.Declares("exchange-set-only"));
        return new Voyage(new Passage(random, traits).Sail(signed ? 6 : random.ArrayElement([5, 8, 12, 12, 18, 32])), signed);
    }
}
