namespace S124.Reference.Faults.Variants;

/// <summary>A receiver for each reading of each open question of the lifecycle, and for each way that is left to an implementer.</summary>
internal sealed class LifecycleVariants : IVariantSource
{
    /// <summary>The first reading of each is the one that a <see cref="MarkingReceiver"/> takes unless it is told otherwise.</summary>
    private static readonly (string Id, string[] Readings)[] Questions =
    [
        ("cancellation-instant", ["ended", "in-force"]),
        ("bulletin-same-instant", ["by-number", "by-time"]),
        ("bulletin-revives", ["stays-ended", "in-force-again"]),
        ("bulletin-relists", ["in-force-again", "ended-for-good"]),
        ("bulletin-text-only", ["ends", "stays"]),
        ("bulletin-ended", ["not-valid", "in-force"]),
        ("bulletin-several-references", ["union", "reject"]),
        ("bulletin-foreign-entry", ["missing", "ignored"]),
        ("cancelling-dataset-life", ["until-ended", "never-listed"]),
        ("cancel-across-series", ["obey", "ignore"]),
        ("identity-fields", ["essentials", "exact"]),
        ("series-scope", ["two", "one"]),
        ("two-digit-year", ["same", "different"]),
        ("same-id-new-content", ["first-wins", "last-wins", "reject"]),
        ("future-publication", ["at-once", "from-publication"]),
        ("no-message-with-list", ["trust-list", "trust-flag", "reject"]),
        ("gap-in-numbers", ["unknown", "missing"]),
        ("oversized-dataset", ["receive", "reject"]),
        ("schema-names", ["reads-both", "reject"]),
        ("basic-format-time", ["reads", "reject"]),
        ("identifiers-disagree", ["mrn", "number", "neither"]),
        ("time-without-zone", ["utc", "reject"]),
    ];

    /// <summary>These change no reading, so the receivers of the readings take turns with them, and more combinations are tried.</summary>
    private static readonly VariantFlags[] Turns =
    [
        VariantFlags.Plain,
        VariantFlags.HidesBulletins | VariantFlags.OmitsScope,
        VariantFlags.RefusesRepeats,
        VariantFlags.OmitsScope,
        VariantFlags.HidesBulletins | VariantFlags.RefusesRepeats,
    ];

    public IEnumerable<CorrectVariant> Variants =>
        [
            Variant("purges", VariantFlags.Purges),
            Variant("hides-bulletins", VariantFlags.HidesBulletins),
            Variant("omits-scope", VariantFlags.OmitsScope),
            Variant("refuses-repeats", VariantFlags.RefusesRepeats),
            Variant("ignores-mrn", VariantFlags.IgnoresMrn),
            Variant("has-no-clock", VariantFlags.HasNoClock),
            Variant("takes-every-second-reading", VariantFlags.Plain, readings => readings[1]),
            Variant(
                "takes-every-last-reading-and-purges",
                VariantFlags.Purges
                    | VariantFlags.HidesBulletins
                    | VariantFlags.OmitsScope
                    | VariantFlags.RefusesRepeats,
                readings => readings[^1]
            ),
            .. Questions
                .SelectMany(question => question.Readings.Select(reading => $"{question.Id}={reading}"))
                .Select(
                    (reading, index) =>
                        CorrectVariant.Taking(reading, () =>
                            new MarkingReceiver(new VariantOptions(Turns[index % Turns.Length], [reading]))
                        )
                ),
        ];

    /// <summary>A receiver with any ways and readings, for tests that draw them at random.</summary>
    public static CorrectVariant Variant(string id, VariantFlags ways, Func<string[], string>? choose = null)
    {
        HashSet<string> readings = choose is null
            ? []
            : [.. Questions.Select(question => $"{question.Id}={choose(question.Readings)}")];
        return new CorrectVariant(id, () => new MarkingReceiver(new VariantOptions(ways, readings)));
    }
}
