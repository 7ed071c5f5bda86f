namespace S124.Conformance.Voyages;

/// <summary>From when a warning is in force, and from when it is not. An absent end is open.</summary>
internal readonly record struct Lifetime(DateTimeOffset? Start = null, DateTimeOffset? End = null)
{
    public bool Includes(DateTimeOffset time) => (Start is null || Start <= time) && (End is null || End > time);

    /// <summary>The same lifetime, cut short at that time unless it ends earlier.</summary>
    public Lifetime EndedAt(DateTimeOffset time) => End <= time ? this : this with { End = time };
}
