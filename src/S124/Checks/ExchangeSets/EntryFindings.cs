using S124.ExchangeSets;

namespace S124.Checks.ExchangeSets;

internal static class EntryFindings
{
    /// <summary>Reports on the catalogue, at the line of this field of the entry.</summary>
    public static void Report(
        this OpenedEntry entry,
        Findings findings,
        Check check,
        string field,
        string message,
        string? found,
        string wanted
    )
    {
        var line = (entry.Source.Child(field) ?? entry.Source).Line;
        var shown = string.IsNullOrEmpty(found) ? "nothing" : found;
        findings.Add(check, entry.Set.CataloguePath, line, message, shown, wanted);
    }
}
