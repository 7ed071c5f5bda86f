using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>A numbered sequence of warnings (PS 1.4.2).</summary>
/// <param name="Label">What the scenario calls it.</param>
/// <param name="Name">Its <c>nameOfSeries</c>.</param>
/// <param name="HasMrn">Whether its identifiers carry the optional <c>interoperabilityIdentifier</c>.</param>
internal sealed record Series(string Label, string Agency, string Name, Scope Scope, bool HasMrn = true)
{
    /// <summary>A producer code that belongs to no real agency.</summary>
    public const string TestAgency = "XX00";

    /// <summary>Matches a label, which starts with a capital and holds no comma or slash.</summary>
    public const string Pattern = @"[A-Z][^,/""]*?";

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
            Mrn = HasMrn
                ? $"urn:mrn:iho:nw:{Letters(Agency)}:{Scope.Name}:{Letters(Name)}:{year}:{number}".ToLowerInvariant()
                : null,
        };

    /// <summary>
    /// The product number, the producer code, and then a part that the producer makes unique (PS 9.7). It has only
    /// letters and digits, which is the strictest reading of S-100 17-4.3.
    /// </summary>
    public string FileName(int year, int number, int copy = 0)
    {
        var producerCode = Letters(Agency).PadRight(4, '0')[..4];
        var copySuffix = copy > 0 ? $"C{copy}" : "";
        return $"124{producerCode}{(int)Scope}{Letters(Name)}Y{year}N{number:0000}{copySuffix}.GML";
    }

    private static string Letters(string text) =>
        string.Concat(
            text.ToUpperInvariant()
                .Where(char.IsLetterOrDigit)
                .Select(letter => char.IsAscii(letter) ? $"{letter}" : $"{(int)letter:X4}")
        );
}
