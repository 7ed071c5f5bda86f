using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Stories;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>One event of a generated voyage or story.</summary>
internal abstract record VoyageEvent(DateTimeOffset At)
{
    /// <summary>How many datasets it brings into being.</summary>
    public virtual int Datasets => 0;

    /// <summary>The same event, each time with one particular less.</summary>
    public virtual IEnumerable<VoyageEvent> Simpler() => [];
}

/// <summary>A coordinator issues a message. The ship gets it at once, unless it misses it or is outside the region.</summary>
internal sealed record Issued(DateTimeOffset At, MessageSpec Draft, bool Missed) : VoyageEvent(At), IIssuedWarning
{
    /// <summary>With none, the suite chooses its hazard and its place.</summary>
    public IReadOnlyList<StoryPart> Parts { get; init; } = [];

    public WarningName Name => Draft.Name;

    public Lifetime Lifetime => new(At, Draft.Expires);

    /// <summary>Applies this message in a story where each one reaches the ship as it is issued.</summary>
    public void AddTo(IssuedWarnings<Issued> warnings)
    {
        warnings.End(Draft.Cancels, At);
        if (Draft.LocatesHazard)
        {
            warnings.Add(this);
        }
    }

    public override int Datasets => 1;

    public override IEnumerable<VoyageEvent> Simpler() =>
        SimplerDrafts()
            .Select(draft => this with { Draft = draft })
            .Concat(
                FuzzCase
                    .Cuts(Parts)
                    .Where(parts => parts.Count > 0)
                    .Concat(FuzzCase.WithOneSmaller(Parts, part => part.Simpler()))
                    .Select(parts => this with { Parts = parts })
            )
            .Where(issued => issued != this);

    private IEnumerable<MessageSpec> SimplerDrafts() =>
        [
            Draft with
            {
                Oddities = EncodingQuirks.None,
            },
            .. FuzzCase.Cuts(Draft.Spellings).Select(spellings => Draft with { Spellings = [.. spellings] }),
            Draft with
            {
                Text = null,
            },
            Draft with
            {
                Active = null,
            },
            Draft with
            {
                Expires = null,
            },
            Draft with
            {
                Published = At,
            },
            .. Draft is { Lists: not null, NoMessageOnHand: false }
                ? FuzzCase
                    .Cuts(Draft.Lists)
                    .Where(names => names.Count > 0)
                    .Select(names => Draft with { Lists = names })
                : [],
            .. FuzzCase.Cuts(Draft.RefersTo).Select(names => Draft with { RefersTo = names }),
            .. FuzzCase
                .Cuts(Draft.Cancels)
                .Where(names => names.Count > 0 || Draft.Replaces || Draft.Lists is not null)
                .Select(names => Draft with { Cancels = names, Replaces = Draft.Replaces && names.Count > 0 }),
        ];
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
