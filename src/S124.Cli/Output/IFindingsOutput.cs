using S124.Checks;
using S124.Workflows.Validating;

namespace S124.Cli.Output;

/// <summary>Prints findings as they come, and keeps none.</summary>
internal interface IFindingsOutput : IDisposable
{
    void Write(Finding finding);

    /// <param name="page">The path of the HTML report, if one was written.</param>
    void End(int files, FindingTotals totals, string? page);
}
