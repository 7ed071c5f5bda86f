using Reqnroll;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Gml;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>The lifecycle suite once more, with every delivery in a signed set, since a real ECDIS takes nothing else.</summary>
[Binding]
internal sealed class SignedRerun
{
    /// <summary>Has every delivery of a scenario wrapped.</summary>
    public const string Tag = "@signed";

    /// <summary>The scenarios, then the signed twin of each that is of the lifecycle. One that really waits is not made to wait twice.</summary>
    public static IEnumerable<Scenario> Add(IReadOnlyList<Scenario> scenarios) =>
        scenarios.Concat(
            scenarios
                .Where(scenario =>
                    scenario.Profiles.Contains("lifecycle")
                    && !scenario.Tags.Contains("@slow")
                    && EditionSuite.Applies(scenario, Edition.Final)
                )
                .Select(Twin)
        );

    [BeforeScenario]
    public static void ChooseCourier(ScenarioRun run, ScenarioContext context)
    {
        if (run.Scenario.Role != Role.Receiver || !run.Adapter.Declares(Capability.ExchangeSet))
        {
            return;
        }

        var (link, courier) = (
            context.ScenarioContainer.Resolve<ReceiverLink>(),
            context.ScenarioContainer.Resolve<SetCourier>()
        );
        link.Trust = [courier.Authority.Root.Pem];
        if (
            run.Scenario.Tags.Contains(Tag)
            || run.Scenario.Needs.Contains(Capability.ExchangeSet)
            || run.Adapter.Declares(Capability.ExchangeSetOnly)
        )
        {
            link.Courier = courier.Wrap;
        }
    }

    private static Scenario Twin(Scenario plain) =>
        plain with
        {
            Id = $"signed-{plain.Id}",
            Feature = $"{plain.Feature}, in signed sets",
            Tags =
            [
                .. plain
                    .Tags.Where(tag => !tag.StartsWith("@profile:", StringComparison.Ordinal))
                    .Select(tag => tag.Replace("@id:", "@id:signed-", StringComparison.Ordinal)),
                Tag,
                "@profile:ecdis",
                $"@needs:{Capability.ExchangeSet}",
                "@req:9.5",
            ],
        };
}
