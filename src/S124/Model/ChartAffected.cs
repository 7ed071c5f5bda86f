namespace S124.Model;

/// <summary>A national chart, by number and edition.</summary>
/// <param name="ChartNumber">The number of the chart.</param>
/// <param name="EditionDate">The date of its edition.</param>
/// <param name="ChartPlanNumber">The number of a plan on the chart.</param>
/// <param name="LastNoticeDate">The date of the last notice to mariners that corrected it.</param>
public sealed record ChartAffected(
    string ChartNumber,
    DateOnly EditionDate,
    string? ChartPlanNumber = null,
    DateOnly? LastNoticeDate = null
);
