using S124.Reports;
using S124.Results;

namespace S124.Workflows.Plugfests;

/// <summary>What came of one run of an entrant. A run that stopped early has both results and a problem.</summary>
internal sealed record EntrantRun(RunResults? Results, string? Problem)
{
    public static EntrantRun Interrupted { get; } = new(Results: null, "The plugfest was interrupted.");

    /// <summary>One line for the terminal.</summary>
    public string Headline => Problem?.Split('\n')[0] ?? $"{Wording.Headline(Results!)}.";
}
