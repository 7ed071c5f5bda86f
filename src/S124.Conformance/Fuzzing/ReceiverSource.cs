using Bogus;
using S124.Conformance.ExchangeSets;
using S124.Conformance.Fuzzing.Stories;
using S124.Conformance.Fuzzing.Voyages;
using S124.Conformance.Running;
using S124.Gml;

namespace S124.Conformance.Fuzzing;

/// <summary>Cases for receivers: mostly voyages, and a story for each other function that the adapter declares.</summary>
internal sealed class ReceiverSource() : CaseSource("receiver")
{
    public override FuzzCase Make(Randomizer random, Declaration declaration)
    {
        // The draft asks nothing of a receiver but the lifecycle.
        var (products, isFinal) = (declaration.Implementation.Products, declaration.Edition != Edition.Draft);
        var (navigational, weather) = (products.Contains("S-124"), isFinal && products.Contains("S-412"));
        bool Has(string capability) => isFinal && declaration.Declares(capability);

        (bool Applies, int Share, Func<FuzzCase> Make)[] kinds =
        [
            (navigational || !weather, 60, () => Voyage(random, declaration, Has)),
            (navigational && Has("display"), 12, () => Watch.Make(random, Has("clock"), Has("reports"))),
            (navigational && Has(SignedRerun.Capability), 14, () =>
                SetStory.Make(random, Has("support-files"), declaration.Implementation.Editions.Contains("1.0.0"))
            ),
            (navigational && Has("route-filter"), 7, () => RouteStory.Make(random)),
            (weather, 4, () => WeatherStory.Make(random, navigational)),
            (weather && Has("route-filter"), 3, () => WeatherStory.MakeWithRoute(random)),
        ];
        var make = random.ArrayElement([
            .. kinds.Where(kind => kind.Applies).SelectMany(kind => Enumerable.Repeat(kind.Make, kind.Share)),
        ]);
        while (true)
        {
            if (make() is { IsSound: true } made)
            {
                return made;
            }
        }
    }

    private static Voyage Voyage(Randomizer random, Declaration declaration, Func<string, bool> has)
    {
        // Signing costs many times what all else does, so few voyages are signed where the receiver has the choice.
        var signed = random.Bool(0.02f) && has(SignedRerun.Capability);

        // A set repeats each cancellation in its catalogue, which would settle half of an open question and not the other.
        var traits = TraitChoice.Pick(random, raisesQuestions: !signed && !declaration.Declares("exchange-set-only"));
        traits |= random.Bool(0.15f) && has("display") ? Traits.Displays : Traits.None;

        // A receiver that loads its datasets anew may find them in another order, and then answer an open question otherwise.
        traits |= random.Bool(0.25f) && has("restart") && (traits & Traits.Open) == 0 ? Traits.Restarts : Traits.None;
        return new Voyage(
            new Passage(random, traits).Sail(signed ? 6 : random.ArrayElement([5, 8, 12, 12, 18, 32])),
            signed
        );
    }
}
