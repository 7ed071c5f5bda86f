using S124.Gml;

namespace S124.Conversion;

/// <summary>
/// What became of a file that was to be converted to Edition 2.0.0. Exactly one of <see cref="Bytes"/> and
/// <see cref="Refusal"/> is set.
/// </summary>
internal sealed record Converted(Edition? From, byte[]? Bytes, ReadProblem? Refusal)
{
    /// <summary>What was not carried over as it stood, by line. Line 0 is the whole file.</summary>
    public IReadOnlyList<(int Line, string Message)> Changes { get; init; } = [];

    /// <summary>The checks of 2.0.0 on which the result has an error. A conversion mends no content.</summary>
    public IReadOnlyList<string> Breaks { get; init; } = [];
}
