using S124.Checks;
using S124.Reports;

namespace S124.Workflows.Validating;

/// <summary>How many findings there are of each severity.</summary>
internal sealed class FindingTotals
{
    public int Critical { get; private set; }

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public bool IsEmpty => Critical + Errors + Warnings == 0;

    public bool HasErrors => Critical + Errors > 0;

    public void Add(Finding finding)
    {
        switch (finding.Severity)
        {
            case Severity.Critical:
                Critical++;
                break;
            case Severity.Error:
                Errors++;
                break;
            default:
                Warnings++;
                break;
        }
    }

    public string Summary(int files)
    {
        var findings = IsEmpty
            ? "no findings"
            : $"{Critical:N0} critical, {Wording.Count(Errors, "error")}, {Wording.Count(Warnings, "warning")}";
        return $"{Wording.Count(files, "file")} checked: {findings}.";
    }
}
