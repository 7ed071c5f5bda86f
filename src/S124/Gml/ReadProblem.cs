namespace S124.Gml;

/// <summary>Why a file yields no dataset.</summary>
public sealed record ReadProblem
{
    internal ReadProblem(ProblemKind kind, int line, string message)
    {
        Kind = kind;
        Line = line;
        Message = message;
    }

    /// <summary>What sort of problem it is.</summary>
    public ProblemKind Kind { get; }

    /// <summary>The line of the file, from 1.</summary>
    public int Line { get; }

    /// <summary>The cause, for a person. The words may change.</summary>
    public string Message { get; }

    /// <summary>The line and the message.</summary>
    public override string ToString() => $"line {Line}: {Message}";
}
