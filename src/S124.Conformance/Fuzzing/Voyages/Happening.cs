using S124.Conformance.Receivers;

namespace S124.Conformance.Fuzzing.Voyages;

/// <summary>One event of a generated voyage.</summary>
internal abstract record Happening(DateTimeOffset At);

/// <summary>A coordinator issues a message. The ship gets it at once, unless it misses it or is outside the region.</summary>
internal sealed record Issued(DateTimeOffset At, Draft Draft, bool Missed) : Happening(At);

/// <summary>Messages reach the ship late, or again.</summary>
/// <param name="Together">Whether they come in one delivery.</param>
/// <param name="Broken">A broken file in that delivery, as in "a truncated file first".</param>
internal sealed record Received(DateTimeOffset At, IReadOnlyList<Reference> Names, bool Together = false, string? Broken = null) : Happening(At);

/// <summary>The ship leaves the region of a series, or enters it.</summary>
internal sealed record Crossed(DateTimeOffset At, Series Series, bool Enters) : Happening(At);

/// <summary>The list is asked for, and judged whole.</summary>
/// <param name="Claim">What the step states about it, if anything.</param>
internal sealed record Looked(DateTimeOffset At, string? Claim = null) : Happening(At);
