using System.IO.Enumeration;
using S124.Conformance.Core;

namespace S124.Conformance.Account;

/// <summary>A row of <c>Core/Inputs/gaps.tsv</c>: inputs that some profiles are never sent, and why.</summary>
/// <param name="Pattern">Matches <c>dimension: name</c>. A <c>*</c> stands for any text.</param>
internal sealed record StatedGap(IReadOnlyList<string> Profiles, string Pattern, string Reason)
{
    public static IReadOnlyList<StatedGap> All { get; } =
    [
        .. SuiteFiles
            .ReadTable("tables/Inputs/gaps.tsv")
            .Select(row => new StatedGap(row["profiles"].Split(' '), row["input"], row["reason"])),
    ];

    public bool Covers(string profile, Input input) =>
        Profiles.Contains(profile) && FileSystemName.MatchesSimpleExpression(Pattern, $"{input}", ignoreCase: false);
}
