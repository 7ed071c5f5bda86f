using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Gherkin;
using S124.Gml;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>What an adapter declared in its <c>hello</c> reply, with the protocol's defaults filled in.</summary>
internal sealed record AdapterInfo(HelloReply Hello, Edition Edition)
{
    /// <summary>The editions in which the suite can send datasets, the preferred one first.</summary>
    public static readonly Edition[] Sendable = [Edition.Final, Edition.S164, Edition.Draft];

    public ImplementationInfo Implementation { get; } =
        new(
            Hello.Name,
            Hello.Version,
            Hello.Roles,
            Hello.Capabilities ?? [],
            Hello.Editions ?? [Edition.Name],
            Hello.Products ?? ["S-124"],
            NamesScopes(Hello) ? [.. ScopesOf(Hello).Select(scope => scope.Name)] : null
        );

    /// <summary>The scopes that a producer may declare, the widest first.</summary>
    public static IReadOnlyList<Scope> AllScopes { get; } = [Scope.Navarea, Scope.SubArea, Scope.Coastal, Scope.Local];

    /// <summary>The scopes in which a producer takes orders, the widest first.</summary>
    public IReadOnlyList<Scope> Scopes => ScopesOf(Hello);

    /// <exception cref="AdapterException">There is no valid reply.</exception>
    public static AdapterInfo Ask(IAdapterConnection adapter)
    {
        try
        {
            return Of(adapter.Send(HelloOperation.Instance, new HelloRequest()));
        }
        catch (AdapterException failure)
        {
            var log = adapter.TakeLog().TrimEnd();
            var stderr = log.Length > 0 ? $"\nIts stderr:\n{log}" : "";
            throw new AdapterException(
                $"The adapter gave no valid hello. {failure.Message}{stderr}\n"
                    + "Run 's124 doctor' with the same flags for advice.",
                failure
            );
        }
    }

    public static AdapterInfo Of(HelloReply hello)
    {
        if (hello.Protocol != 1)
        {
            throw new AdapterException($"It speaks protocol {hello.Protocol}, and this release speaks protocol 1.");
        }

        // A misspelt scope would go untested, and the vendor would believe that it was tested.
        var scopeNames = AllScopes.Select(scope => scope.Name).ToList();
        if (NamesScopes(hello) && (hello.Scopes!.Count == 0 || hello.Scopes.Except(scopeNames).Any()))
        {
            throw new AdapterException(
                $"It declares the scopes [{string.Join(", ", hello.Scopes)}], "
                    + $"and a producer has one or more of {string.Join(", ", scopeNames)}."
            );
        }

        var declared = hello.Editions ?? [Sendable[0].Name];
        var common = Array.FindAll(Sendable, edition => declared.Contains(edition.Name));
        if (common.Length == 0)
        {
            throw new AdapterException(
                $"It declares the editions [{string.Join(", ", declared)}], "
                    + $"and the suite sends only {string.Join(" or ", Sendable.Select(edition => edition.Name))}."
            );
        }

        return new AdapterInfo(hello, common[0]);
    }

    /// <summary>The same adapter in another of its editions. Null leaves the choice to its <c>hello</c>.</summary>
    /// <exception cref="AdapterException">It does not declare that edition.</exception>
    public AdapterInfo In(Edition? edition)
    {
        if (edition is not { } wanted)
        {
            return this;
        }

        if (!Implementation.Editions.Contains(wanted.Name))
        {
            throw new AdapterException(
                $"The adapter does not declare the edition {wanted.Name}. "
                    + $"Its hello has the editions [{string.Join(", ", Implementation.Editions)}]."
            );
        }

        return this with
        {
            Edition = wanted,
        };
    }

    public bool Declares(Role role) => Implementation.Roles.Contains(role.Name);

    /// <summary>To declare <c>exchange-set-only</c> is to declare <c>exchange-set</c> too.</summary>
    public bool Declares(Capability capability) =>
        Implementation.Capabilities.Contains(capability.Name)
        || (capability == Capability.ExchangeSet && Declares(Capability.ExchangeSetOnly));

    /// <summary>Why this implementation cannot run a scenario at all, or null if it can.</summary>
    public string? ReasonToSkip(Scenario scenario)
    {
        if (!Declares(scenario.Role))
        {
            return $"The adapter does not declare the role '{scenario.Role}'.";
        }

        if (scenario.Products.Except(Implementation.Products).FirstOrDefault() is { } product)
        {
            return $"The adapter does not declare the product '{product}'.";
        }

        if (scenario.Needs.FirstOrDefault(need => !Declares(need)) is { } capability)
        {
            return $"The adapter does not declare the capability '{capability}'.";
        }

        if (!EditionSuite.Applies(scenario, Edition))
        {
            return $"It does not apply in the edition {Edition.Name}.";
        }

        if (Edition == Edition.Draft && scenario.Role == Role.Receiver && Declares(Capability.ExchangeSetOnly))
        {
            return "The adapter takes only exchange sets, and the suite writes none of the draft.";
        }

        return scenario.Tags.Contains(KnownTags.Ignore) ? "It is tagged @ignore." : null;
    }

    private static bool NamesScopes(HelloReply hello) =>
        hello.Scopes is not null && hello.Roles.Contains(Role.Producer.Name);

    private static List<Scope> ScopesOf(HelloReply hello) =>
        [.. AllScopes.Where(scope => hello.Scopes is null || hello.Scopes.Contains(scope.Name))];
}
