namespace S124.Catalogue;

/// <summary>How often something may occur. No upper bound is null.</summary>
internal readonly record struct Multiplicity(int Lower, int? Upper)
{
    public bool Allows(int count) => count >= Lower && (Upper is null || count <= Upper);

    public override string ToString() =>
        Upper switch
        {
            null => $"{Lower}..*",
            _ when Upper == Lower => $"{Lower}",
            _ => $"{Lower}..{Upper}",
        };
}
