using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>One event of a generated voyage or story.</summary>
internal abstract record VoyageEvent(DateTimeOffset At)
{
    /// <summary>How many datasets it brings into being.</summary>
    public virtual int Datasets => 0;

    /// <summary>The same event, each time with one particular less.</summary>
    public virtual IEnumerable<VoyageEvent> Simpler() => [];
}

/// <summary>Messages reach the ship late, or again.</summary>
/// <param name="Together">Whether they come in one delivery.</param>
/// <param name="Broken">A broken file in that delivery, as in "a truncated file first".</param>
internal sealed record Received(
    DateTimeOffset At,
    IReadOnlyList<WarningName> Names,
    bool Together = false,
    string? Broken = null
) : VoyageEvent(At)
{
    public override IEnumerable<VoyageEvent> Simpler() =>
        FuzzCase
            .Cuts(Names)
            .Select(names => this with { Names = names })
            .Concat([this with { Broken = null, Together = false }, this with { Broken = null }])
            .Where(received => received != this);
}

/// <summary>The ship leaves the region of a series, or enters it.</summary>
internal sealed record Crossed(DateTimeOffset At, Series Series, bool Enters) : VoyageEvent(At);

/// <summary>The receiver is switched off and on.</summary>
internal sealed record Restarted(DateTimeOffset At) : VoyageEvent(At);

/// <summary>The list or the display is asked for, and judged whole.</summary>
/// <param name="Claim">What the step states about it.</param>
internal sealed record Looked(DateTimeOffset At, string Claim = Looked.WholeList) : VoyageEvent(At)
{
    public const string WholeList = "the list is as the standard requires";
    public const string WholeDisplay = "the display is as the standard requires";

    public override IEnumerable<VoyageEvent> Simpler() => Claim == WholeDisplay ? [new Looked(At)] : [];
}
