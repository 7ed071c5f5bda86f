using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Checks;
using S124.Conformance.Gherkin;

namespace S124.Workflows.Proposals;

/// <summary>Finds what a proposed catalogue allows and the standard's does not, and sends a dataset with each.</summary>
internal static partial class ItemScenarios
{
    private const string Source = "the proposed catalogue";

    private static readonly FeatureCatalogue Standard = FeatureCatalogue.BuiltIn;

    public static IEnumerable<Scenario> For(ValidationOptions proposed)
    {
        var catalogue = proposed.Catalogue;
        var items = catalogue == Standard ? [] : NewItems(catalogue).DistinctBy(item => item.Key);
        foreach (var item in items)
        {
            var dataset = new ProposedDataset(catalogue);
            if (item.AddTo(dataset))
            {
                var id = $"proposed-{NotInId().Replace(item.Key, "-")}";
                foreach (var scenario in SentDatasetScenarios.Of(Source, id, item.Trait, dataset.ToFile()))
                {
                    yield return scenario;
                }
            }
        }
    }

    private static IEnumerable<NewItem> NewItems(FeatureCatalogue catalogue)
    {
        var types = catalogue.Types.Values.Where(type => !type.IsAbstract).ToList();
        IEnumerable<Definition> owners = [.. types, .. catalogue.Attributes.Values];
        var newTypes = types
            .Where(type => !Standard.Types.ContainsKey(type.Code))
            .Select(type => new NewItem(type.Code, $"a {type.Code}", dataset => dataset.AddMember(type)));
        return [.. newTypes, .. owners.SelectMany(NewAttributesOf), .. types.SelectMany(NewRolesOf)];
    }

    /// <summary>A new owner is sent with all its attributes, so only those of known owners are items.</summary>
    private static IEnumerable<NewItem> NewAttributesOf(Definition owner)
    {
        Definition? known = Standard.Types.GetValueOrDefault(owner.Code);
        known ??= Standard.Attributes.GetValueOrDefault(owner.Code);
        return known is null
            ? []
            : owner.Bindings.SelectMany(binding => Novelties(owner, binding, known.Binding(binding.Attribute.Code)));
    }

    private static IEnumerable<NewItem> Novelties(Definition owner, AttributeBinding binding, AttributeBinding? known)
    {
        var code = binding.Attribute.Code;
        var key = $"{owner.Code}.{code}";
        var (lower, upper) = binding.Multiplicity;
        if (known is null || known.Attribute.Kind != binding.Attribute.Kind)
        {
            yield return new(key, $"{code} in its {owner.Code}", dataset =>
                dataset.Set(owner, binding, Math.Max(lower, 1))
            );
            yield break;
        }

        if (known.Multiplicity.Upper is { } most && (upper is null || upper > most))
        {
            yield return new($"{key}.more", $"{code} {most + 1} times", dataset =>
                dataset.Set(owner, binding, most + 1)
            );
        }

        if (lower < known.Multiplicity.Lower)
        {
            yield return new($"{key}.fewer", $"{code} {lower} times", dataset => dataset.Set(owner, binding, lower));
        }

        var knownValues = ProposedDataset.ValuesOf(known).ToHashSet();
        foreach (var value in ProposedDataset.ValuesOf(binding).Where(value => !knownValues.Contains(value)))
        {
            yield return new($"{code}.{value.Code}", $"{code} {value.Code}, {value.Label}", dataset =>
                dataset.Set(owner, binding, count: 1, value)
            );
        }
    }

    private static IEnumerable<NewItem> NewRolesOf(TypeDefinition type) =>
        Standard.Types.GetValueOrDefault(type.Code) is { } known
            ? type
                .Roles.ExceptBy(known.Roles.Select(role => role.Role), role => role.Role)
                .Select(role => new NewItem(
                    $"{type.Code}.{role.Role}",
                    $"the link {role.Role} in its {type.Code}",
                    dataset => dataset.Link(type, role)
                ))
            : [];

    [GeneratedRegex(@"[^\w.-]")]
    private static partial Regex NotInId();

    /// <param name="Trait">Completes the words "a warning with".</param>
    /// <param name="AddTo">False if a warning has no place for it.</param>
    private sealed record NewItem(string Key, string Trait, Func<ProposedDataset, bool> AddTo);
}
