using S124.Adapters;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Displaying;

/// <summary>A warning that is held, with what the mariner has set for it, and so how it is shown (PS 11).</summary>
/// <param name="PassesFilter">True too where the mariner has set no filter.</param>
internal sealed record DisplayRow(HeldWarning Entry, DateTimeOffset Received, DisplayRequest Request, bool PassesFilter)
{
    /// <summary>How long a warning that has not been read is indicated as new (PS 11.1.1 c).</summary>
    public static readonly TimeSpan NewFor = Figures.Standard.NewFor;

    public Dataset Dataset => Entry.Dataset;

    public bool InForce => Entry.IsInForce;

    /// <summary>The classification that the mariner gave the warning, if any.</summary>
    public Classification? Chosen => Request.Classified?.LastOrDefault(choice => IsNamedBy(choice.Id))?.Classification;

    /// <summary>
    /// PS 11.1.2: on chart by default. Under a filter by distance, a warning that has no place is information
    /// (S-98 3.0.0, 11.12.2).
    /// </summary>
    public Classification Classification =>
        Chosen
        ?? (Request.Filter is not null && !Dataset.Shapes.Any() ? Classification.Information : Classification.OnChart);

    public bool IsViewed => Request.Viewed?.Any(IsNamedBy) == true;

    /// <summary>PS 11.1.1 c.</summary>
    public bool IsNew => PassesFilter && !IsViewed && Request.Now - Received < NewFor;

    /// <summary>
    /// PS 11.1.2 and 11.1.3. A part is drawn outside its date ranges too. Where the mariner has chosen "on chart", that
    /// outranks the filter.
    /// </summary>
    public bool IsDrawn =>
        InForce && !IsSwitchedOff && Classification == Classification.OnChart && (PassesFilter || Chosen is not null);

    /// <summary>The number of the warning's part that is selected, if one is.</summary>
    public int? SelectedPart => Request.Selected is { } selected && IsNamedBy(selected.Id) ? selected.Part : null;

    /// <summary>PS 11.2: a part's affected area is shown while the part is selected.</summary>
    public bool IsHighlighted(int partNumber) => InForce && !IsSwitchedOff && SelectedPart == partNumber;

    /// <summary>S-98 3.0.0, 6.1.1.</summary>
    private bool IsSwitchedOff => Request.SwitchedOff == true;

    private bool IsNamedBy(MessageId id)
    {
        var named = Dataset.Id with { Agency = id.Agency, Series = id.Series, Year = id.Year, Number = id.Number };
        var isOfScope = id.Scope is null || id.Scope == Dataset.Id.Scope.Name;
        return isOfScope && WarningKey.Of(named) == WarningKey.Of(Dataset.Id);
    }
}
