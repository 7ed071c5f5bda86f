using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;

namespace S124.Reference.Faults.Configurable;

/// <summary>Each decision of a <see cref="ConfigurableDisplay"/>. The defaults are the reference's.</summary>
internal sealed record DisplayRules
{
    public static DisplayRules Standard { get; } = new();

    /// <summary>What the display takes the mariner's settings to be.</summary>
    public Func<DisplayRequest, DisplayRequest> Request { get; init; } = request => request;

    /// <summary>Changes the finished reply.</summary>
    public Func<DisplayReply, DisplayReply> Reply { get; init; } = reply => reply;

    public Func<DisplayRow, Classification> Classify { get; init; } = row => row.Classification;

    public Func<DisplayRow, bool> IsListed { get; init; } = _ => true;

    public Func<IEnumerable<DisplayRow>, SortBy, IEnumerable<DisplayRow>> Sort { get; init; } = ReferenceDisplay.Sort;

    public Func<DisplayRow, bool> IsNew { get; init; } = row => row.IsNew;

    public Func<DisplayRow, NavwarnPart, bool> IsDrawn { get; init; } = (row, _) => row.IsDrawn;

    /// <summary>Given whether the part is drawn.</summary>
    public Func<DisplayRow, bool, bool> IsLabelled { get; init; } = (_, isDrawn) => isDrawn;

    /// <summary>Given the number of the part.</summary>
    public Func<DisplayRow, int, bool> IsHighlighted { get; init; } = (row, number) => row.IsHighlighted(number);

    /// <summary>Given the preferred language.</summary>
    public Func<NavwarnPart, string?, string?> Text { get; init; } = PartText.Preferring;

    /// <summary>Given the number of the part and its text.</summary>
    public Func<NavwarnPart, int, string?, string?> Summary { get; init; } =
        (part, _, text) => PartText.Summary(part, text);
}
