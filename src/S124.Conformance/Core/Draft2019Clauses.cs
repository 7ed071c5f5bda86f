namespace S124.Conformance.Core;

/// <summary>
/// Where the 2019 draft says what a clause of the PS says, so that one rule serves both and is cited in the edition of
/// the run.
/// </summary>
internal static class Draft2019Clauses
{
    private static readonly Dictionary<string, string> OfPs = new()
    {
        ["1.4.2"] = "3.1",
        ["5.4.1"] = "7.2.5.1",
        ["6.2"] = "8.1",
        ["6.2.2"] = "8.5",
        ["8.1.1"] = "10.1.1",
        ["8.1.2"] = "10.1.2.1",
        ["8.1.3"] = "10.1.3",
        ["8.1.4"] = "10.1.3.1",
        ["8.4"] = "10.4",
        ["8.7"] = "10.8",
        ["8.8"] = "7.4",
        ["8.11.1"] = "9.1",
        ["9.2.1"] = "11.2.1",
        ["9.2.2"] = "11.3",
        ["9.3"] = "11.4",
        ["9.4"] = "11.5",
        ["9.6"] = "11.7",
        ["11.1.2"] = "10.14",
        ["11.1.3"] = "11.4",
    };

    /// <summary>The draft's clause, as in <c>Draft 11.2.1</c>, or null where it has none.</summary>
    public static Clause? Of(Clause clause) =>
        OfPs.TryGetValue(clause.Cited, out var own) ? Clause.Parse($"Draft {own}") : null;
}
