namespace S124.Conformance.Voyages;

/// <summary>A message as a scenario names it, whether or not it has been issued.</summary>
internal sealed record WarningName(Series Series, int Year, int Number)
{
    public override string ToString() => $"{Series.Label} {Number}/{Year % 100:00}";
}
