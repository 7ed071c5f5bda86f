using S124.Geometry;
using S124.Xml;

namespace S124.Checks;

/// <summary>Collects what inspectors find in one file, or across several.</summary>
/// <param name="path">The file that a finding is about, unless it names another.</param>
internal sealed class Findings(string path = "")
{
    /// <summary>How often one check is reported on one file.</summary>
    public const int MostPerCheck = 100;

    private const int LongestValue = 200;

    private readonly List<Finding> all = [];
    private Dictionary<string, int>? counts;

    public IReadOnlyList<Finding> All => all;

    /// <param name="line">0 when the finding is about the whole file.</param>
    /// <param name="atLeast">
    /// Raises the severity, where a "must" of the PS covers only some breaches of the check.
    /// </param>
    public void Add(
        Check check,
        int line,
        string message,
        string found,
        string wanted,
        Position? position = null,
        Severity atLeast = Severity.Warning
    ) => Add(check, path, line, message, found, wanted, position, atLeast);

    /// <summary>Reports on the named file, for inspectors of a series or of the whole input.</summary>
    public void Add(
        Check check,
        string file,
        int line,
        string message,
        string found,
        string wanted,
        Position? position = null,
        Severity atLeast = Severity.Warning
    )
    {
        counts ??= [];
        var key = $"{check.Id} {file}";
        var count = counts.GetValueOrDefault(key) + 1;
        counts[key] = count;
        if (count > MostPerCheck)
        {
            return;
        }

        var cutOff = count == MostPerCheck ? " Later findings of this check are not listed." : "";
        var severity = atLeast > check.Severity ? atLeast : check.Severity;
        all.Add(
            new Finding(
                check,
                severity,
                file,
                line > 0 ? line : null,
                message: Quote.Cut(message, 3 * LongestValue) + cutOff,
                found: Quote.Cut(found, LongestValue),
                wanted: Quote.Cut(wanted, 2 * LongestValue),
                position
            )
        );
    }

    /// <summary>
    /// Reports what other checks found under this one, as when another edition numbers the same fault otherwise.
    /// </summary>
    public void AddAs(Check check, IEnumerable<Finding> others)
    {
        foreach (var other in others)
        {
            Add(check, other.Line ?? 0, other.Message, other.Found, other.Wanted, other.Position);
        }
    }

    /// <summary>The findings by file and line; those of one line stay in the order in which they were made.</summary>
    public IReadOnlyList<Finding> InOrder() =>
        all.Count < 2
            ? all
            : [.. all.OrderBy(finding => finding.Path, StringComparer.Ordinal).ThenBy(finding => finding.Line ?? 0)];
}
