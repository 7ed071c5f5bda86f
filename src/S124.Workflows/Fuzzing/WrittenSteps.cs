using S124.Conformance;
using S124.Conformance.Gherkin;

namespace S124.Workflows.Fuzzing;

/// <summary>
/// Finds inputs that the written scenarios define in their own steps and tables, so that a row added there is fuzzed too.
/// </summary>
internal static class WrittenSteps
{
    /// <summary>The scenario with this id, or each row of the outline.</summary>
    public static List<Scenario> Of(string id)
    {
        var found = BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Id.Split('/')[0] == id).ToList();
        return found.Count > 0 ? found : throw new InvalidOperationException($"The suite has no scenario '{id}'.");
    }

    /// <summary>The filled cells of each row of a step's table, in the order of their columns.</summary>
    public static IEnumerable<OrderedDictionary<string, string>> Rows(Step step) =>
        from row in step.Table?.Skip(1) ?? []
        let cells = step.Table![0].Zip(row, KeyValuePair.Create)
        select new OrderedDictionary<string, string>(cells.Where(cell => cell.Value.Length > 0));
}
