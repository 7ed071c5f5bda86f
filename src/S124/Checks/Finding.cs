using S124.Geometry;

namespace S124.Checks;

/// <summary>One breach of a check. Its texts may quote the file, so escape them wherever they are shown.</summary>
public sealed record Finding
{
    internal Finding(
        Check check,
        Severity severity,
        string path,
        int? line,
        string message,
        string found,
        string wanted,
        Position? position = null
    )
    {
        Check = check;
        Severity = severity;
        Path = path;
        Line = line;
        Message = message;
        Found = found;
        Wanted = wanted;
        Position = position;
    }

    /// <summary>
    /// The id of the check, such as <c>100_0175</c>, which never changes. <c>s124 explain</c> takes it.
    /// </summary>
    public string CheckId => Check.Id;

    /// <summary>What the check rests on, such as <c>PS 8.6</c> of the S-124 Product Specification.</summary>
    public string Clause => Check.Clause;

    /// <summary>How grave this breach is.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>
    /// The file that it is about, with forward slashes. One inside a ZIP file follows that file's path.
    /// </summary>
    public string Path { get; }

    /// <summary>From 1; null when the finding is about the whole file.</summary>
    public int? Line { get; }

    /// <summary>What is wrong here, for a person. The words may change.</summary>
    public string Message { get; }

    /// <summary>What the file has.</summary>
    public string Found { get; }

    /// <summary>What it should have in its place.</summary>
    public string Wanted { get; }

    /// <summary>Where on the earth, for a fault of geometry.</summary>
    public Position? Position { get; }

    internal Check Check { get; }

    /// <summary>The place, the severity, the check and the three texts.</summary>
    public override string ToString()
    {
        var place = Line is null ? Path : $"{Path}:{Line}";
        return $"{place}: {Severity.Name} {Check.Id}: {Message} Found: {Found}. Wanted: {Wanted}.";
    }
}
