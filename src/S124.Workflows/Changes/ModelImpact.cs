using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Checks;

namespace S124.Workflows.Changes;

/// <summary>Compares two feature catalogues, and finds the checks and scenarios that each difference touches.</summary>
internal static class ModelImpact
{
    /// <summary>
    /// The checks that take their rule from the catalogue, by the sort of item and the aspect that they read.
    /// </summary>
    public static IReadOnlyList<(string Item, string Aspect, string[] Checks)> Readers { get; } =
    [
        (ModelItem.Type, "code", ["S124_Dev120"]),
        (ModelItem.Type, "kind", ["S124_Dev120"]),
        (ModelItem.Type, "supertype", ["S124_Dev0122", "S124_Dev0103"]),
        (ModelItem.Type, "primitives", ["100_0003"]),
        (ModelItem.Type, "order", ["S124_Dev0112"]),
        (ModelItem.Attribute, "code", ["S124_Dev121"]),
        (ModelItem.Attribute, "value type", ["100_0006"]),
        (ModelItem.Attribute, "order", ["S124_Dev0112"]),
        (ModelItem.Value, "label", ["100_0005", "code-disagrees"]),
        (ModelItem.Binding, "multiplicity", ["S124_Dev0103", "S124_Dev0125"]),
        (ModelItem.Binding, "permitted values", ["100_0005"]),
        (ModelItem.Binding, "code", ["S124_Dev0122"]),
        (ModelItem.Role, "code", ["S124_Dev0107"]),
        (ModelItem.Role, "association", ["S124_Dev0111"]),
        (ModelItem.Role, "multiplicity", ["100_0012"]),
        (ModelItem.Role, "targets", ["S124_Dev0110"]),
        (ModelItem.Association, "code", ["S124_Dev0108"]),
        (ModelItem.Association, "roles", ["S124_Dev0109"]),
    ];

    /// <param name="runSuite">It is slow, and is called only where the catalogues differ.</param>
    public static Impact Of(FeatureCatalogue before, FeatureCatalogue after, Func<SuiteData> runSuite)
    {
        var otherProduct = after.ProductId == before.ProductId ? "" : $"{after.ProductId} ";
        var subject = $"{before.ProductId} feature catalogue {before.Version} to {otherProduct}{after.Version}";
        var differences = ModelItem.Differences(before, after).ToList();
        if (differences.Count == 0)
        {
            return new Impact(subject, []) { BrokenScenarios = [] };
        }

        var suite = runSuite();
        var changes = differences.Select(found =>
            found.Change with
            {
                Checks = Checks(found.Change, (found.After ?? found.Before)!),
                Scenarios = suite.Using(Marks(found.Change, found.Before, found.After, [before, after])),
            }
        );
        return new Impact(subject, [.. changes]) { BrokenScenarios = suite.BrokenBy(before, after) };
    }

    /// <summary>
    /// Also the checks that are written about this very item. A code that is a plain word, such as <c>text</c>, would
    /// match any sentence.
    /// </summary>
    private static List<string> Checks(Change change, ModelItem item)
    {
        var reading = Readers.Where(row =>
            row.Item == item.Kind
            && (change.Aspect is null ? row.Aspect is not ("order" or "supertype") : row.Aspect == change.Aspect)
        );
        var code = item.Kind == ModelItem.Value ? item.Owner : item.Code;
        var naming = CheckList.All.Where(check =>
            code.Any(char.IsUpper)
            && change.Aspect is not ("name" or "order")
            && Regex.IsMatch(
                check.Requires,
                $@"\b{Regex.Escape(code)}\b",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            )
        );
        return [.. reading.SelectMany(row => row.Checks).Concat(naming.Select(check => check.Id)).Distinct()];
    }

    /// <summary>What a dataset has to hold for the change to bear on it. A display name stands in no dataset.</summary>
    private static IEnumerable<string> Marks(
        Change change,
        ModelItem? before,
        ModelItem? after,
        FeatureCatalogue[] catalogues
    )
    {
        var item = (after ?? before)!;
        var isMandatory =
            after?.Aspects.Any(aspect => aspect is ("multiplicity", not ['0', ..])) == true
            && change.Aspect is null or "multiplicity";
        return item.Kind switch
        {
            _ when change.Aspect == "name" => [],
            ModelItem.Value => [item.Name, SuiteData.EveryValueOf(item.Owner)],
            ModelItem.Binding or ModelItem.Role => WithHeirs(item.Owner)
                .Select(owner => isMandatory ? owner : $"{owner}.{item.Code}"),
            _ => WithHeirs(item.Code),
        };

        IEnumerable<string> WithHeirs(string code) =>
            catalogues
                .SelectMany(catalogue => catalogue.Types.Values)
                .Where(type => type.Is(code))
                .Select(type => type.Code)
                .Append(code);
    }
}
