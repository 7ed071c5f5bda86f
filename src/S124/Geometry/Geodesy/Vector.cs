namespace S124.Geometry.Geodesy;

/// <summary>
/// A vector from the centre of the Earth. The base library's has single precision, which is half a metre at this scale.
/// </summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>A position on the ellipsoid, in metres.</summary>
    public static Vector Of(Position position)
    {
        var (sin, cos) = Wgs84.SinCos(position.Longitude);
        var radius = Wgs84.ParallelRadius(position.Latitude);
        return new(radius * cos, radius * sin, Wgs84.Height(position.Latitude));
    }

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
