namespace S124.Adapters;

/// <summary>The <c>geometry</c> role: a spatial engine.</summary>
public interface IGeometryEngine : IImplementation
{
    /// <summary>Says how two geometries relate.</summary>
    RelateReply Relate(RelateRequest request);
}

/// <summary>
/// Two valid geometries as WKT, in which x is the longitude. Edges are straight in the plane of x and y.
/// </summary>
public sealed record RelateRequest(string A, string B);

/// <summary>How A relates to B.</summary>
/// <param name="Matrix">The DE-9IM matrix, row by row, such as <c>0F2FF1FF2</c>.</param>
/// <param name="Predicates">
/// The engine's own answers, by the name of the operator, such as <c>within</c> or <c>coveredBy</c>. Those given are
/// judged.
/// </param>
public sealed record RelateReply(string Matrix, IReadOnlyDictionary<string, bool>? Predicates = null);
