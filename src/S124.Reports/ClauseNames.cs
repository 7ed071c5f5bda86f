using System.Text.RegularExpressions;

namespace S124.Reports;

/// <summary>A tag spells a clause with hyphens, and an assertion with spaces. A page gives each clause one name.</summary>
internal static partial class ClauseNames
{
    /// <example><c>Draft-Annex-A</c> gives <c>Draft Annex A</c>, and <c>S-100-15-8.3</c> gives <c>S-100 15-8.3</c>.</example>
    public static string Of(string clause)
    {
        var spaced = HyphenForSpace().Replace(clause, " ");
        return spaced switch
        {
            ['P', 'S', ' ', .. var ofPs] => ofPs,
            ['d', 'r', 'a', 'f', 't', ' ', .. var ofDraft] => $"Draft {ofDraft}",
            _ => spaced,
        };
    }

    /// <summary>A sort key that puts 9.3 before 10.1.</summary>
    public static string Order(string clause) => Number().Replace(clause, number => number.Value.PadLeft(8, '0'));

    /// <summary>After the number of a document, and on either side of a word.</summary>
    [GeneratedRegex(@"(?<=^(?:S|RFC)[- ]\d+|[A-Za-z]{2})-|-(?=[A-Za-z]{2})")]
    private static partial Regex HyphenForSpace();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
