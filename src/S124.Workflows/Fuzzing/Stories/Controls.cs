using S124.Adapters;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>The mariner reads a warning.</summary>
internal sealed record Read(DateTimeOffset At, WarningName Name) : VoyageEvent(At);

internal sealed record Classified(DateTimeOffset At, WarningName Name, Classification Class) : VoyageEvent(At);

/// <summary>The display is told the ship's position, or its route.</summary>
internal sealed record Located(DateTimeOffset At, FilterOrigin What, GeneratedPlace Place) : VoyageEvent(At);

/// <param name="Filter">Null clears the filter.</param>
internal sealed record Filtered(DateTimeOffset At, DisplayFilter? Filter) : VoyageEvent(At)
{
    public override IEnumerable<VoyageEvent> Simpler() =>
        Filter?.Hours is null ? [] : [this with { Filter = Filter with { Hours = null } }];
}

/// <param name="Key">The sort key, in the words of a step.</param>
internal sealed record Sorted(DateTimeOffset At, string Key) : VoyageEvent(At);

/// <summary>The mariner selects the area that is affected by one part of a warning, counted from 1.</summary>
internal sealed record Selected(DateTimeOffset At, WarningName Name, int Part) : VoyageEvent(At);

/// <summary>The mariner points at a position on the chart.</summary>
internal sealed record Picked(DateTimeOffset At, GeneratedPlace Place) : VoyageEvent(At);

internal sealed record Preferred(DateTimeOffset At, string Language) : VoyageEvent(At);

/// <summary>The mariner asks for an update, from which the report of changes starts.</summary>
internal sealed record Updated(DateTimeOffset At) : VoyageEvent(At);
