using S124.Conformance.Voyages.Samples;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>What a scenario says about a message. The <see cref="DatasetComposer"/> fills in the rest.</summary>
internal sealed record MessageSpec(WarningName Name, DateTimeOffset Published) : IIssuedWarning
{
    public IReadOnlyList<WarningName> Cancels { get; init; } = [];

    /// <summary>Whether a cancelling dataset also brings a warning of its own.</summary>
    public bool Replaces { get; init; }

    public IReadOnlyList<WarningName> RefersTo { get; init; } = [];

    /// <summary>What a bulletin lists, perhaps itself too. Null for a warning.</summary>
    public IReadOnlyList<WarningName>? Lists { get; init; }

    public bool NoMessageOnHand { get; init; }

    public DateTimeOffset? Expires { get; init; }

    public Lifetime Lifetime => new(End: Expires);

    /// <summary>Positions in the text become its geometry.</summary>
    public string? Text { get; init; }

    public CodeListValue? Topic { get; init; }

    public string? Area { get; init; }

    /// <summary>When the hazard is present.</summary>
    public FixedDateRange? Active { get; init; }

    /// <summary>Further content, which must not bear on its lifecycle.</summary>
    public Sample? Sample { get; init; }

    public EncodingQuirks Oddities { get; init; }

    /// <summary>Some of <see cref="Voyages.Spellings.Legal"/>.</summary>
    public ValueList<string> Spellings { get; init; } = [];

    /// <summary>Whether it is a warning of its own, and not a bulletin or a bare cancellation.</summary>
    public bool LocatesHazard => Lists is null && (Cancels.Count == 0 || Replaces);
}
