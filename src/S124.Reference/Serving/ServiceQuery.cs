using NetTopologySuite.Operation.RelateNG;
using S124.Geometry;
using S124.Reference.Serving.Http;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Serving;

/// <summary>What a client asks for. What it leaves out is not narrowed.</summary>
internal sealed record ServiceQuery(Area? Area = null, string? Series = null, string? Agency = null);
