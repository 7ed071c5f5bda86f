using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>Whether and how a series writes the optional <c>interoperabilityIdentifier</c>. The PS fixes no order.</summary>
internal enum MrnForm
{
    NumberLast,
    YearLast,
    Absent,
}

/// <summary>The words of the column <c>MRN</c> in a table of series.</summary>
internal static class MrnCell
{
    private static readonly Dictionary<string, MrnForm> Forms = new()
    {
        ["yes"] = MrnForm.NumberLast,
        ["no"] = MrnForm.Absent,
        ["year last"] = MrnForm.YearLast,
    };

    public static MrnForm Read(string? cell) =>
        Forms.TryGetValue(cell ?? "yes", out var form)
            ? form
            : throw new ScenarioException($"The column 'MRN' takes yes, no or year last, not '{cell}'.");

    public static string Write(MrnForm form) => Forms.Single(entry => entry.Value == form).Key;
}
