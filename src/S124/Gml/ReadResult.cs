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

    /// <summary>
    /// Where the file departs from the final 2.0.0 form and how it was read all the same, by line. It is not a
    /// validation.
    /// </summary>
    public IReadOnlyList<Deviation> Deviations { get; internal init; } = [];

    /// <summary>The deviations that bear on what is in force.</summary>
    internal IReadOnlyList<LifecycleDoubt> Doubts { get; init; } = [];

    /// <summary>Whether the file wraps datasets or has several preambles, so <see cref="Wrapper.Split"/> may help.</summary>
    internal bool HoldsSeveral { get; init; }

    /// <summary>Each shape of a feature, with the element that states it, such as an <c>S100:Point</c>.</summary>
    internal IReadOnlyList<(Shape Shape, Element Element)> Shapes { get; init; } = [];
}
