using S124.Adapters;
using S124.Conformance.Fuzzing.Voyages;
using S124.Conformance.Receivers;

namespace S124.Conformance.Fuzzing.Stories;

/// <summary>The mariner reads a warning.</summary>
internal sealed record Read(DateTimeOffset At, Reference Name) : Happening(At);

internal sealed record Classified(DateTimeOffset At, Reference Name, Classification Class) : Happening(At);

/// <summary>The display is told the ship's position, or its route.</summary>
internal sealed record Located(DateTimeOffset At, FilterOrigin What, Spot Place) : Happening(At);

/// <param name="Filter">Null clears it.</param>
internal sealed record Filtered(DateTimeOffset At, DisplayFilter? Filter) : Happening(At)
{
    public override IEnumerable<Happening> Simpler() =>
        Filter?.Hours is null ? [] : [this with { Filter = Filter with { Hours = null } }];
}

/// <param name="Key">As a step says it.</param>
internal sealed record Sorted(DateTimeOffset At, string Key) : Happening(At);

/// <summary>The mariner selects the area that is affected by one part of a warning, counted from 1.</summary>
internal sealed record Selected(DateTimeOffset At, Reference Name, int Part) : Happening(At);

/// <summary>The mariner points at a position on the chart.</summary>
internal sealed record Picked(DateTimeOffset At, Spot Place) : Happening(At);

internal sealed record Preferred(DateTimeOffset At, string Language) : Happening(At);

/// <summary>The mariner asks for an update, from which the report of changes starts.</summary>
internal sealed record Updated(DateTimeOffset At) : Happening(At);
