namespace S124.Workflows.Fuzzing.Stories;

/// <summary>One way in which a generated exchange set is unusual, in the words of docs/exchange-sets.md.</summary>
/// <param name="State">The state of the set's flawed rows.</param>
/// <param name="Fault">What the whole set comes with.</param>
internal sealed record SetFlaw(string State, string? Fault = null)
{
    public const string Sound = "sound";
    public const string Fileless = "cancelled";

    public static IReadOnlyList<SetFlaw> All { get; } =
    [
        new("altered") { IsUnauthentic = true, Beside = SiblingOutcome.MustLoad },
        new("signed by a stranger") { IsUnauthentic = true, Beside = SiblingOutcome.MustLoad },
        new("signed with an expired certificate") { IsUnauthentic = true, Beside = SiblingOutcome.MustLoad },
        new("unsigned") { IsUnauthentic = true },
        new("present but not listed") { IsUnauthentic = true, Beside = SiblingOutcome.MayBeRefused },
        new("listed but absent") { Beside = SiblingOutcome.MayBeRefused },
        new("also signed with an expired certificate") { Question = new("several-signatures", "one", "all") },
        new("of version 1.0.0") { ShouldLoad = true },
        new("with no temporalExtent") { NeedsExpiry = true, Question = Extent },
        new("with a temporalExtent a day longer") { NeedsExpiry = true, Question = Extent },
        new(Sound, "its dataset folder in lower case") { Question = FaultySet },
        new(Fileless) { Question = new("fileless-alone", "ignored", "cancels"), Beside = SiblingOutcome.MustLoad },
        new("cancelled with another signature") { Question = new("cancellation-signature", "reject", "obey") },
        new(Fileless, "an altered catalogue") { Question = Catalogue },
        new(Fileless, "no CATALOG.SIGN") { Question = Catalogue },
        new(Fileless, "a catalogue signed by a stranger") { Question = Catalogue },
    ];

    public static ReadingPair FaultySet => new("faulty-set", "load-rest", "reject");

    /// <summary>The open question that decides whether the warning of a flawed row is in force afterwards.</summary>
    public ReadingPair? Question { get; init; }

    public SiblingOutcome Beside { get; init; }

    public bool IsUnauthentic { get; init; }

    public bool ShouldLoad { get; init; }

    public bool NeedsExpiry { get; init; }

    /// <summary>Whether its rows are entries about warnings that the ship holds, and bring none.</summary>
    public bool Withdraws => State.StartsWith(Fileless, StringComparison.Ordinal);

    private static ReadingPair Extent => new("extent-disagrees", "dataset", "reject");

    private static ReadingPair Catalogue => new("unauthentic-catalogue", "reject", "obey");
}

/// <summary>
/// An open question, with the reading under which a warning is in force and that under which it is not.
/// </summary>
internal sealed record ReadingPair(string Id, string InForce, string NotInForce);

/// <summary>What becomes of sound datasets in the same set as a flaw.</summary>
internal enum SiblingOutcome
{
    /// <summary>The standard does not say, so the set has none.</summary>
    Untold,
    MustLoad,

    /// <summary>The open question <c>faulty-set</c>.</summary>
    MayBeRefused,
}
