using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;
using S124.Workflows.Fuzzing.Stories;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing;

/// <summary>
/// Cases for receivers: mostly voyages, and a story for each other function that the adapter declares.
/// </summary>
internal sealed class ReceiverSource() : CaseSource(Role.Receiver)
{
    public override FuzzCase Make(Randomizer random, AdapterInfo adapterInfo)
    {
        // The draft asks nothing of a receiver but the lifecycle.
        var products = adapterInfo.Implementation.Products;
        var isFinal = adapterInfo.Edition != Edition.Draft;
        var navigational = products.Contains("S-124");
        var weather = isFinal && products.Contains("S-412");
        bool Has(Capability capability) => isFinal && adapterInfo.Declares(capability);

        var readsEarlierEdition = adapterInfo.Implementation.Editions.Contains("1.0.0");
        var voyageWeight = navigational || !weather ? 60 : 0;
        var weatherWeight = weather ? 4 : 0;
        var kinds = new WeightedChoice<Func<FuzzCase>>(
            (voyageWeight, () => Voyage(random, adapterInfo, Has)),
            (WeightIf(navigational, Capability.Display, 12), MakeDisplayCase),
            (WeightIf(navigational, Capability.ExchangeSet, 14), MakeSetStory),
            (WeightIf(navigational, Capability.RouteFilter, 7), () => RouteStory.Make(random)),
            (weatherWeight, () => WeatherStory.Make(random, navigational)),
            (WeightIf(weather, Capability.RouteFilter, 3), () => WeatherStory.MakeWithRoute(random))
        );
        var make = kinds.Draw(random);
        while (true)
        {
            if (make() is { IsSound: true } made)
            {
                return made;
            }
        }

        int WeightIf(bool takesProduct, Capability needed, int weight) => takesProduct && Has(needed) ? weight : 0;

        FuzzCase MakeDisplayCase() => DisplayCase.Make(random, Has(Capability.Clock), Has(Capability.Reports));

        FuzzCase MakeSetStory() => SetStory.Make(random, Has(Capability.SupportFiles), readsEarlierEdition);
    }

    private static Voyage Voyage(Randomizer random, AdapterInfo adapterInfo, Func<Capability, bool> has)
    {
        // Signing costs many times what all else does, so few voyages are signed where the receiver has the choice.
        var signed = random.Bool(0.02f) && has(Capability.ExchangeSet);

        // A set repeats each cancellation in its catalogue, which would settle half of an open question and not the
        // other.
        var features = VoyageFeatureChoice.Pick(
            random,
            raisesQuestions: !signed && !adapterInfo.Declares(Capability.ExchangeSetOnly)
        );

        // The samples and keys are those of the scenarios of 2.0.0.
        if (adapterInfo.Edition == Edition.Draft)
        {
            features &= ~(VoyageFeatures.Samples | VoyageFeatures.AwkwardKeys);
        }

        features |= random.Bool(0.15f) && has(Capability.Display) ? VoyageFeatures.Displays : VoyageFeatures.None;

        // A receiver that loads its datasets anew may find them in another order, and then answer an open question
        // otherwise.
        features |=
            random.Bool(0.25f) && has(Capability.Restart) && (features & VoyageFeatures.Open) == 0
                ? VoyageFeatures.Restarts
                : VoyageFeatures.None;
        var generator = new VoyageGenerator(random, features);
        var turns = signed ? 6 : random.ArrayElement([5, 8, 12, 12, 18, 32]);
        return new Voyage(generator.Generate(turns), signed);
    }
}
