using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Stories;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>
/// A coordinator issues a message. The ship gets it at once, unless it misses it or is outside the region.
/// </summary>
internal sealed record Issued(DateTimeOffset At, MessageSpec Spec, bool Missed) : VoyageEvent(At), IIssuedWarning
{
    /// <summary>With no parts, the suite chooses the warning's hazard and place.</summary>
    public IReadOnlyList<StoryPart> Parts { get; init; } = [];

    public WarningName Name => Spec.Name;

    public Lifetime Lifetime => new(At, Spec.Expires);

    /// <summary>Applies this message in a story where each one reaches the ship as it is issued.</summary>
    public void AddTo(IssuedWarnings<Issued> warnings)
    {
        warnings.End(Spec.Cancels, At);
        if (Spec.LocatesHazard)
        {
            warnings.Add(this);
        }
    }

    public override int Datasets => 1;

    public override IEnumerable<VoyageEvent> Simpler() =>
        SimplerSpecs()
            .Select(spec => this with { Spec = spec })
            .Concat(
                FuzzCase
                    .Cuts(Parts)
                    .Where(parts => parts.Count > 0)
                    .Concat(FuzzCase.WithOneSmaller(Parts, part => part.Simpler()))
                    .Select(parts => this with { Parts = parts })
            )
            .Where(issued => issued != this);

    private IEnumerable<MessageSpec> SimplerSpecs() =>
        [
            Spec with
            {
                Oddities = EncodingQuirks.None,
            },
            .. FuzzCase.Cuts(Spec.Spellings).Select(spellings => Spec with { Spellings = [.. spellings] }),
            Spec with
            {
                Sample = null,
            },
            Spec with
            {
                Text = null,
            },
            Spec with
            {
                Active = null,
            },
            Spec with
            {
                Expires = null,
            },
            Spec with
            {
                Published = At,
            },
            .. Spec is { Lists: not null, NoMessageOnHand: false }
                ? FuzzCase.Cuts(Spec.Lists).Where(names => names.Count > 0).Select(names => Spec with { Lists = names })
                : [],
            .. FuzzCase.Cuts(Spec.RefersTo).Select(names => Spec with { RefersTo = names }),
            .. FuzzCase
                .Cuts(Spec.Cancels)
                .Where(names => names.Count > 0 || Spec.Replaces || Spec.Lists is not null)
                .Select(names => Spec with { Cancels = names, Replaces = Spec.Replaces && names.Count > 0 }),
        ];
}
