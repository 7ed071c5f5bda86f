using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;
using S124.Workflows.Fuzzing.Stories;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing;

/// <summary>Cases for receivers: mostly voyages, and a story for each other function that the adapter declares.</summary>
internal sealed class ReceiverSource() : CaseSource(Role.Receiver)
{
    public override FuzzCase Make(Randomizer random, AdapterInfo declaration)
    {
        // The draft asks nothing of a receiver but the lifecycle.
        var (products, isFinal) = (declaration.Implementation.Products, declaration.Edition != Edition.Draft);
        var (navigational, weather) = (products.Contains("S-124"), isFinal && products.Contains("S-412"));
        bool Has(Capability capability) => isFinal && declaration.Declares(capability);

        (bool Applies, int Share, Func<FuzzCase> Make)[] kinds =
        [
            (navigational || !weather, 60, () => Voyage(random, declaration, Has)),
            (navigational && Has(Capability.Display), 12, () =>
                DisplayCase.Make(random, Has(Capability.Clock), Has(Capability.Reports))
            ),
            (navigational && Has(Capability.ExchangeSet), 14, () =>
                SetStory.Make(
                    random,
                    Has(Capability.SupportFiles),
                    declaration.Implementation.Editions.Contains("1.0.0")
                )
            ),
            (navigational && Has(Capability.RouteFilter), 7, () => RouteStory.Make(random)),
            (weather, 4, () => WeatherStory.Make(random, navigational)),
            (weather && Has(Capability.RouteFilter), 3, () => WeatherStory.MakeWithRoute(random)),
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

    private static Voyage Voyage(Randomizer random, AdapterInfo declaration, Func<Capability, bool> has)
    {
        // Signing costs many times what all else does, so few voyages are signed where the receiver has the choice.
        var signed = random.Bool(0.02f) && has(Capability.ExchangeSet);

        // A set repeats each cancellation in its catalogue, which would settle half of an open question and not the other.
        var traits = VoyageFeatureChoice.Pick(
            random,
            raisesQuestions: !signed && !declaration.Declares(Capability.ExchangeSetOnly)
        );
        traits |= random.Bool(0.15f) && has(Capability.Display) ? VoyageFeatures.Displays : VoyageFeatures.None;

        // A receiver that loads its datasets anew may find them in another order, and then answer an open question otherwise.
        traits |=
            random.Bool(0.25f) && has(Capability.Restart) && (traits & VoyageFeatures.Open) == 0
                ? VoyageFeatures.Restarts
                : VoyageFeatures.None;
        return new Voyage(
            new VoyageGenerator(random, traits).Sail(signed ? 6 : random.ArrayElement([5, 8, 12, 12, 18, 32])),
            signed
        );
    }
}
