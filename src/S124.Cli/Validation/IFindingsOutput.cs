using S124.Checks;

namespace S124.Cli.Validation;

/// <summary>Prints findings as they come, and keeps none.</summary>
internal interface IFindingsOutput : IDisposable
{
    void Write(Finding finding);

    /// <param name="page">The path of the HTML report, if one was written.</param>
    void End(int files, Totals totals, string? page);
}

/// <summary>How many findings there are of each severity.</summary>
internal sealed class Totals
{
    public int Critical { get; private set; }

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public bool IsEmpty => Critical + Errors + Warnings == 0;

    public void Add(Finding finding) => _ = finding.Severity switch
    {
        Severity.Critical => Critical++,
        Severity.Error => Errors++,
        _ => Warnings++,
    };

    public string Summary(int files) =>
        $"{Counted(files, "file")} checked: {(IsEmpty ? "no findings" : $"{Critical:N0} critical, {Counted(Errors, "error")}, {Counted(Warnings, "warning")}")}.";

    private static string Counted(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
