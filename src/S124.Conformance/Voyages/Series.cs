using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>A numbered sequence of warnings (PS 1.4.2).</summary>
/// <param name="Label">What the scenario calls it.</param>
/// <param name="Name">Its <c>nameOfSeries</c>.</param>
internal sealed record Series(
    string Label,
    string Agency,
    string Name,
    Scope Scope,
    MrnForm MrnForm = MrnForm.NumberLast
)
{
    /// <summary>A producer code that belongs to no real agency.</summary>
    public const string TestAgency = "XX00";

    /// <summary>Matches a label, which starts with a capital and holds no comma or slash.</summary>
    public const string Pattern = @"[A-Z][^,/""]*?";

    /// <summary>The most characters that the name of a series adds to a file name, before a digest.</summary>
    private const int LongestInFileName = 20;

    /// <summary>The <c>nationality</c> of its identifiers, if they state one.</summary>
    public string? Nationality { get; init; }

    /// <summary>A series that the scenario uses without declaring it. Its first word gives its scope.</summary>
    public static Series Implied(string label) =>
        new(
            label,
            TestAgency,
            label,
            label.Split(' ')[0].ToUpperInvariant() switch
            {
                "NAVAREA" => Scope.Navarea,
                "SUB-AREA" => Scope.SubArea,
                "LOCAL" => Scope.Local,
                _ => Scope.Coastal,
            }
        );

    public WarningId Id(int year, int number, WarningType? type = null) =>
        new(Agency, Name, year, number, type ?? Scope.Warning)
        {
            Mrn =
                MrnForm != MrnForm.Absent
                    ? $"urn:mrn:iho:nw:{Letters(Agency)}:{Scope.Name}:{NameCode()}:{Serial(year, number)}".ToLowerInvariant()
                    : null,
            Nationality = Nationality,
        };

    /// <summary>
    /// The product number, the producer code, and then a part that the producer makes unique (PS 9.7). It has only
    /// letters and digits, which is the strictest reading of S-100 17-4.3.
    /// </summary>
    public string FileName(int year, int number, int copy = 0)
    {
        var producerCode = Letters(Agency).PadRight(4, '0')[..4];
        var copySuffix = copy > 0 ? $"C{copy}" : "";
        var code = NameCode();
        var shortCode = code.Length > LongestInFileName ? code[..LongestInFileName] + NameDigest() : code;
        return $"124{producerCode}{(int)Scope}{shortCode}Y{year}N{number:0000}{copySuffix}.GML";
    }

    /// <summary>The name in capitals and digits. A digest keeps apart names that differ only in other signs.</summary>
    private string NameCode()
    {
        var isPlain = Name.All(sign => char.IsLetterOrDigit(sign) || sign is ' ' or '-');
        return isPlain ? Letters(Name) : Letters(Name) + NameDigest();
    }

    private string NameDigest() => ShortDigest.OfLines([Name]).ToUpperInvariant();

    private static string Letters(string text) =>
        string.Concat(
            text.ToUpperInvariant()
                .Where(char.IsLetterOrDigit)
                .Select(letter => char.IsAscii(letter) ? $"{letter}" : $"{(int)letter:X4}")
        );

    private string Serial(int year, int number) =>
        MrnForm == MrnForm.YearLast ? $"{number}:{year}" : $"{year}:{number}";
}
