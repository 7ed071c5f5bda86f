using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>
/// A receiver for each reading of each open question of the lifecycle, and for each way that is left to an implementer.
/// </summary>
internal static class LifecycleVariants
{
    /// <summary>
    /// The first reading of each is the one that a <see cref="MarkingReceiver"/> takes unless it is told otherwise.
    /// </summary>
    private static readonly VariantReading[][] ReadingsByQuestion =
    [
        VariantReading.AllOf(typeof(CancellationInstant)),
        VariantReading.AllOf(typeof(BulletinSameInstant)),
        VariantReading.AllOf(typeof(BulletinRevives)),
        VariantReading.AllOf(typeof(BulletinRelists)),
        VariantReading.AllOf(typeof(BulletinTextOnly)),
        VariantReading.AllOf(typeof(BulletinEnded)),
        VariantReading.AllOf(typeof(BulletinSeveralReferences)),
        VariantReading.AllOf(typeof(BulletinForeignEntry)),
        VariantReading.AllOf(typeof(CancellingDatasetLife)),
        VariantReading.AllOf(typeof(CancelAcrossSeries)),
        VariantReading.AllOf(typeof(IdentityFields)),
        VariantReading.AllOf(typeof(SeriesScope)),
        VariantReading.AllOf(typeof(TwoDigitYear)),
        VariantReading.AllOf(typeof(SameIdNewContent)),
        VariantReading.AllOf(typeof(FuturePublication)),
        VariantReading.AllOf(typeof(NoMessageWithList)),
        VariantReading.AllOf(typeof(GapInNumbers)),
        VariantReading.AllOf(typeof(OversizedDataset)),
        VariantReading.AllOf(typeof(SchemaNames)),
        VariantReading.AllOf(typeof(BasicFormatTime)),
        VariantReading.AllOf(typeof(IdentifiersDisagree)),
        VariantReading.AllOf(typeof(TimeWithoutZone)),
        VariantReading.AllOf(typeof(UnplacedReplacement)),
    ];

    /// <summary>
    /// These flags change no reading, so the receivers of the readings take turns with them, and more combinations are
    /// tried.
    /// </summary>
    private static readonly VariantFlags[] Turns =
    [
        VariantFlags.Plain,
        VariantFlags.HidesBulletins | VariantFlags.OmitsScope,
        VariantFlags.RefusesRepeats,
        VariantFlags.OmitsScope,
        VariantFlags.HidesBulletins | VariantFlags.RefusesRepeats,
    ];

    public static IEnumerable<CorrectVariant> All =>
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
            .. ReadingsByQuestion.SelectMany(readings => readings).Select(Taking),
        ];

    /// <summary>A receiver with any reading of each question, and any of the flags.</summary>
    public static VariantOptions AnyCombination(Random random)
    {
        var flags = Enum.GetValues<VariantFlags>().Where(_ => random.Next(3) == 0);
        return new VariantOptions(
            flags.Aggregate(VariantFlags.Plain, (all, flag) => all | flag),
            ReadingsByQuestion.Select(readings => readings[random.Next(readings.Length)])
        );
    }

    /// <param name="choose">Picks one of each question's readings.</param>
    private static CorrectVariant Variant(
        string id,
        VariantFlags flags,
        Func<VariantReading[], VariantReading>? choose = null
    )
    {
        var options = new VariantOptions(flags, choose is null ? [] : ReadingsByQuestion.Select(choose));
        return new CorrectVariant(id, () => new MarkingReceiver(options, TimeProvider.System), Readings: []);
    }

    private static CorrectVariant Taking(VariantReading reading, int index)
    {
        var options = new VariantOptions(Turns[index % Turns.Length], [reading]);
        return CorrectVariant.Taking(reading, () => new MarkingReceiver(options, TimeProvider.System));
    }
}
