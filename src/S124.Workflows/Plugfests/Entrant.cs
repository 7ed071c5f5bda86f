namespace S124.Workflows.Plugfests;

/// <summary>One entry of a plugfest's file.</summary>
/// <param name="Key">Its name as a folder.</param>
/// <param name="Flags">Flags of <c>s124 run</c>, each with its value.</param>
/// <param name="Results">The path of a run that was made elsewhere, in place of flags.</param>
/// <param name="Fed">The path of its run of the producers' output, made elsewhere too.</param>
internal sealed record Entrant(
    string Name,
    string Key,
    IReadOnlyList<(string Flag, string Value)> Flags,
    string? Results,
    string? Fed
);
