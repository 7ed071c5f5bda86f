namespace S124.Reports;

/// <summary>A finding of <c>s124 validate</c>, as a page shows it.</summary>
/// <param name="Severity"><c>critical</c>, <c>error</c> or <c>warning</c>.</param>
/// <param name="Requires">What the check requires.</param>
internal sealed record ReportedFinding(
    string Check,
    string Severity,
    string Clause,
    string Requires,
    string Path,
    int? Line,
    string Message,
    string Found,
    string Wanted
);
