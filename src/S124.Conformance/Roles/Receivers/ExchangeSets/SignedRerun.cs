using Reqnroll;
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

    public const string Capability = "exchange-set";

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
        if (run.Scenario.Role != "receiver" || !run.Adapter.Declares(Capability))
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
            || run.Scenario.Needs.Contains(Capability)
            || run.Adapter.Declares("exchange-set-only")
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
                $"@needs:{Capability}",
                "@req:9.5",
            ],
        };
}
