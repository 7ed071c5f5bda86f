using S124.Geometry;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>What a file says. Exactly one of <see cref="Dataset"/> and <see cref="Problem"/> is set.</summary>
public sealed class ReadResult
{
    internal ReadResult() { }

    /// <summary>The warning or bulletin, in the model of Edition 2.0.0.</summary>
    public Dataset? Dataset { get; internal init; }

    /// <summary>The edition that the file was recognised as, even where it yields no dataset.</summary>
    public Edition? Edition { get; internal init; }

    /// <summary>Why there is no dataset.</summary>
    public ReadProblem? Problem { get; internal init; }

    /// <summary>Where the file departs from the final 2.0.0 form and how it was read all the same, by line. It is not a validation.</summary>
    public IReadOnlyList<Deviation> Deviations { get; internal init; } = [];

    /// <summary>Each shape of a feature, with the element that states it, such as an <c>S100:Point</c>.</summary>
    internal IReadOnlyList<(Shape Shape, Element Element)> Shapes { get; init; } = [];
}

/// <summary>Why a file yields no dataset.</summary>
public sealed record ReadProblem
{
    internal ReadProblem(ProblemKind kind, int line, string message) => (Kind, Line, Message) = (kind, line, message);

    /// <summary>What sort of problem it is.</summary>
    public ProblemKind Kind { get; }

    /// <summary>The line of the file, from 1.</summary>
    public int Line { get; }

    /// <summary>The cause, for a person. The words may change.</summary>
    public string Message { get; }

    /// <summary>The line and the message.</summary>
    public override string ToString() => $"line {Line}: {Message}";
}

/// <summary>The sorts of <see cref="ReadProblem"/>.</summary>
public enum ProblemKind
{
    /// <summary>The file is empty, binary, cut short or malformed, has a DTD, or is past a limit.</summary>
    NotXml,

    /// <summary>The file is XML, but no S-100 dataset.</summary>
    NotADataset,

    /// <summary>The file is a dataset of another S-100 product.</summary>
    OtherProduct,

    /// <summary>The file is S-124 of an edition that is not read.</summary>
    UnknownEdition,

    /// <summary>The file does not say which warning it is or when it was issued, or a bulletin's list cannot be read.</summary>
    Incomplete,
}
