using S124.Catalogue;

namespace S124.Workflows.Changes;

/// <summary>One thing that a feature catalogue defines.</summary>
/// <param name="Owner">The type or attribute that it belongs to, or nothing.</param>
internal sealed record ModelItem(
    string Kind,
    string Owner,
    string Code,
    IReadOnlyList<(string Aspect, string Value)> Aspects
)
{
    public const string Type = "type";
    public const string Attribute = "attribute";
    public const string Value = "listed value";
    public const string Binding = "binding";
    public const string Role = "role";
    public const string Association = "association";

    private static readonly string[] Kinds = [Type, Attribute, Binding, Role, Association, Value];

    public string Name =>
        (Owner, Kind) switch
        {
            ("", _) => Code,
            (_, Value) => $"{Owner}={Code}",
            _ => $"{Owner}.{Code}",
        };

    /// <summary>
    /// In any letter case, so that <c>NAVWARNPart</c> to <c>NavwarnPart</c> is one change of code, and not a whole type
    /// gone and another come.
    /// </summary>
    private (string Kind, string Owner, string Code) Key => (Kind, Owner.ToUpperInvariant(), Code.ToUpperInvariant());

    /// <summary>
    /// Each difference, with the item that it is of. What belongs to a type or attribute that came or went whole is not
    /// listed again.
    /// </summary>
    public static IEnumerable<(Change Change, ModelItem? Before, ModelItem? After)> Differences(
        FeatureCatalogue before,
        FeatureCatalogue after
    )
    {
        var old = Of(before);
        var now = Of(after);
        var owners = Owners(old).Intersect(Owners(now)).Append("").ToHashSet();
        foreach (
            var key in old
                .Keys.Union(now.Keys)
                .Where(key => owners.Contains(key.Owner))
                .OrderBy(key => Array.IndexOf(Kinds, key.Kind))
        )
        {
            var one = old.GetValueOrDefault(key);
            var other = now.GetValueOrDefault(key);
            foreach (
                var change in Change
                    .Between(key.Kind, (other ?? one)!.Name, one?.Aspects, other?.Aspects)
                    .Concat(Reordering(key, old, now))
            )
            {
                yield return (change, one, other);
            }
        }

        static IEnumerable<string> Owners(
            OrderedDictionary<(string Kind, string Owner, string Code), ModelItem> items
        ) => items.Keys.Where(key => key.Kind is Type or Attribute).Select(key => key.Code);
    }

    /// <summary>The schema's sequence follows the order of the bindings, so that order is part of the model.</summary>
    private static IEnumerable<Change> Reordering(
        (string Kind, string Owner, string Code) key,
        OrderedDictionary<(string, string, string), ModelItem> old,
        OrderedDictionary<(string, string, string), ModelItem> now
    )
    {
        if (key.Kind is not (Type or Attribute))
        {
            return [];
        }

        var first = Shared(old, now);
        var second = Shared(now, old);
        return first.Equals(second, StringComparison.OrdinalIgnoreCase)
            ? []
            : [new Change(key.Kind, (now.GetValueOrDefault(key) ?? old[key]).Name, "order", first, second)];

        string Shared(
            OrderedDictionary<(string, string, string), ModelItem> these,
            OrderedDictionary<(string, string, string), ModelItem> those
        ) =>
            string.Join(
                ", ",
                these
                    .Values.Where(item =>
                        item.Kind == Binding && item.Key.Owner == key.Code && those.ContainsKey(item.Key)
                    )
                    .Select(item => item.Code)
            );
    }

    /// <summary>What a catalogue states twice under one code is one item, with the values of both.</summary>
    private static OrderedDictionary<(string Kind, string Owner, string Code), ModelItem> Of(
        FeatureCatalogue catalogue
    ) =>
        new(
            catalogue
                .Rows.Select(Of)
                .OfType<ModelItem>()
                .GroupBy(item => item.Key)
                .Select(same =>
                    KeyValuePair.Create(
                        same.Key,
                        same.First() with
                        {
                            Aspects =
                            [
                                .. same.SelectMany(item => item.Aspects)
                                    .Distinct()
                                    .GroupBy(aspect => aspect.Aspect)
                                    .Select(each =>
                                        (each.Key, string.Join(" and ", each.Select(aspect => aspect.Value)))
                                    ),
                            ],
                        }
                    )
                )
        );

    private static ModelItem? Of(string[] row) =>
        row switch
        {
            ["feature" or "information", var code, var name, var use, var parent, var primitives] => new(
                Type,
                "",
                code,
                [
                    ("code", code),
                    ("name", name),
                    ("kind", $"{use} {row[0]}"),
                    ("supertype", parent),
                    ("primitives", Sorted(primitives)),
                ]
            ),
            ["attribute", var code, var name, var type] => new(
                Attribute,
                "",
                code,
                [("code", code), ("name", name), ("value type", type)]
            ),
            ["value", var attribute, var code, var label] => new(Value, attribute, code, [("label", label)]),
            ["has" or "sub", var owner, var code, var lower, var upper, var permitted] => new(
                Binding,
                owner,
                code,
                [("multiplicity", $"{lower}..{upper}"), ("permitted values", Sorted(permitted))]
            ),
            ["link", var owner, var role, var association, var lower, var upper, var targets] => new(
                Role,
                owner,
                role,
                [
                    ("code", role),
                    ("association", association),
                    ("multiplicity", $"{lower}..{upper}"),
                    ("targets", Sorted(targets)),
                ]
            ),
            ["association", var code, var roles] => new(
                Association,
                "",
                code,
                [("code", code), ("roles", Sorted(roles))]
            ),
            _ => null,
        };

    /// <summary>Sorts shorter items first, which puts numbers in their order.</summary>
    private static string Sorted(string list) =>
        string.Join(',', list.Split(',').OrderBy(item => item.Length).ThenBy(item => item, StringComparer.Ordinal));
}
