namespace S124.Gml;

/// <summary>A departure from the final 2.0.0 form, which the reader dealt with.</summary>
public sealed record Deviation
{
    internal Deviation(DeviationKind kind, int line, string message)
    {
        Kind = kind;
        Line = line;
        Message = message;
    }

    /// <summary>What sort of departure it is.</summary>
    public DeviationKind Kind { get; }

    /// <summary>The line of the file, from 1.</summary>
    public int Line { get; }

    /// <summary>What is wrong and how it was read, for a person. The words may change.</summary>
    public string Message { get; }

    /// <summary>What the file has.</summary>
    public string? Found { get; internal init; }

    /// <summary>What Edition 2.0.0 has in its place, where that is known.</summary>
    public string? Wanted { get; internal init; }

    /// <summary>Whether geometry was guessed or left out, so that the warning may lie elsewhere.</summary>
    internal bool PutsPlaceInDoubt { get; init; }

    /// <summary>The line and the message.</summary>
    public override string ToString() => $"line {Line}: {Message}";
}
