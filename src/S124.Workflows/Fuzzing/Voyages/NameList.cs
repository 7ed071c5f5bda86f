using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>Messages as a step names them. A label holds for the numbers that follow it.</summary>
/// <param name="own">The series that needs no label.</param>
internal sealed class NameList(IReadOnlyList<WarningName> names, Series? own = null)
{
    public string AndVerb => $"{this} {(names.Count == 1 ? "is" : "are")}";

    public override string ToString() => string.Join(", ", names.Select(Write));

    private string Write(WarningName name, int index)
    {
        var impliedSeries = index == 0 ? own : names[index - 1].Series;
        return name.Series == impliedSeries ? $"{name.Number}/{name.Year % 100:00}" : $"{name}";
    }
}
