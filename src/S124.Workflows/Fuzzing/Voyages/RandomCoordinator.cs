using Bogus;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>
/// The coordinator of one generated series. It knows what it has issued and ended, and nothing of any ship.
/// </summary>
/// <param name="usualQuirk">How the coordinator writes some of its datasets.</param>
internal sealed class RandomCoordinator(
    Series series,
    int firstNumber,
    EncodingQuirks usualQuirk,
    VoyageFeatures features,
    Randomizer random
)
{
    private const int MostCancelled = 60;

    private readonly IssuedWarnings<MessageSpec> warnings = new();
    private readonly ValueList<string> usualSpellings =
        features.HasFlag(VoyageFeatures.Spellings) && random.Bool(0.3f)
            ? [.. random.ArrayElements([.. Spellings.Legal], random.Number(1, 4))]
            : [];
    private WarningName? last;
    private bool hasReused;

    public Series Series { get; } = series;

    public List<MessageSpec> Issued { get; } = [];

    public List<WarningName> InForce(DateTimeOffset now) =>
        [.. warnings.InForce(now).Select(spec => spec.Name).Distinct()];

    public MessageSpec Warning(DateTimeOffset now)
    {
        // Only a plain warning's number is used again: the standard does not say what becomes of two sets of
        // References.
        if (
            Has(VoyageFeatures.ReusedNumber, 0.3f)
            && !hasReused
            && warnings.All is [.., { Cancels: [], Text: null, Sample: null, Oddities: EncodingQuirks.None } earlier]
        )
        {
            hasReused = true;
            return Issue(new MessageSpec(earlier.Name, now) { Expires = Expiry(now, 0.5f) });
        }

        var spec = Blank(now, 0.4f);
        return Issue(Has(VoyageFeatures.MisleadingContent, 0.5f) ? Misleading(spec) : Referring(spec));
    }

    /// <param name="foreign">Warnings of other series.</param>
    public MessageSpec Cancellation(DateTimeOffset now, IReadOnlyList<WarningName> foreign)
    {
        var candidates = CandidatesToCancel(now, foreign);
        if (candidates.Count == 0)
        {
            return Warning(now);
        }

        var spec = Blank(now, 0.4f);
        var count = Math.Min(candidates.Count, random.ArrayElement([1, 1, 1, 1, 2, 3, MostCancelled]));
        spec = spec with { Cancels = random.ArrayElements([.. candidates], count), Replaces = random.Bool() };
        warnings.End(spec.Cancels, now);

        // PS 9.3 allows several References only beside updated information.
        if (!spec.Replaces)
        {
            return Issue(spec with { Oddities = spec.Oddities & ~EncodingQuirks.ReferencesForEach });
        }

        var addedQuirk = random.Bool(0.3f) ? EncodingQuirks.ReferencesForEach : EncodingQuirks.None;
        return Issue(Referring(spec with { Oddities = spec.Oddities | addedQuirk }));
    }

    public MessageSpec Bulletin(DateTimeOffset now, IReadOnlyList<WarningName> foreign)
    {
        var previous = Issued.FindLast(spec => spec.Lists is not null);
        var spec = Blank(now, 0.2f);
        var listed = InForce(now);
        if (listed.Count == 0)
        {
            return Issue(spec with { Lists = [], NoMessageOnHand = true });
        }

        if (foreign.Count > 0 && Has(VoyageFeatures.ForeignNames, 0.4f))
        {
            listed.Add(random.ArrayElement([.. foreign]));
        }

        spec = spec with { Lists = random.Bool(0.8f) ? [.. listed, spec.Name] : listed };
        spec = spec with { Cancels = previous is not null && random.Bool(0.2f) ? [previous.Name] : [] };
        return Issue(Has(VoyageFeatures.UntrueBulletins, 0.6f) ? Untrue(spec, listed) : spec);
    }

    private MessageSpec Untrue(MessageSpec bulletin, List<WarningName> live)
    {
        var one = random.ListItem(live);
        var without = bulletin with { Lists = [.. live.Where(name => name != one), bulletin.Name] };
        return random.Number(3) switch
        {
            0 => without,
            1 => without with { Text = $"{one} IS IN FORCE BUT NO LONGER BROADCAST.".ToUpperInvariant() },
            2 => bulletin with { Lists = [.. warnings.All.Select(spec => spec.Name).Distinct(), bulletin.Name] },
            _ => bulletin with { NoMessageOnHand = true },
        };
    }

    private IReadOnlyList<WarningName> CandidatesToCancel(DateTimeOffset now, IReadOnlyList<WarningName> foreign)
    {
        if (foreign.Count > 0 && Has(VoyageFeatures.ForeignNames, 0.4f))
        {
            return foreign;
        }

        var live = InForce(now);
        return live.Count > 0 && random.Bool(0.9f) ? live : [.. warnings.All.Select(spec => spec.Name).Distinct()];
    }

    private MessageSpec Referring(MessageSpec spec)
    {
        if (!Has(VoyageFeatures.PlainReferences, 0.4f))
        {
            return spec;
        }

        var live = InForce(spec.Published).Except(spec.Cancels).ToList();
        return live.Count > 0 ? spec with { RefersTo = [random.ListItem(live)] } : spec;
    }

    private static string CancelsItselfInText(DateTimeOffset end) =>
        FormattableString
            .Invariant($"FIRING PRACTICE IN 55-10.0N 003-20.0E. CANCEL THIS MSG {end:ddHHmm} UTC {end:MMM yy}.")
            .ToUpperInvariant();

    /// <summary>
    /// Content that ends nothing, although it may look as if it did, and content that a receiver may not expect.
    /// </summary>
    private MessageSpec Misleading(MessageSpec spec)
    {
        var start = DateOnly.FromDateTime(spec.Published.UtcDateTime).AddDays(random.Number(-10, 10));
        return random.Number(6) switch
        {
            0 or 1 => spec with
            {
                Active = new FixedDateRange(TruncatedDate.Of(start), TruncatedDate.Of(start.AddDays(random.Number(5)))),
            },
            2 when InForce(spec.Published) is { Count: > 0 } live => spec with
            {
                Text = $"SURVEY COMPLETED IN 55-10.0N 003-20.0E. CANCEL {random.ListItem(live)}.".ToUpperInvariant(),
            },
            3 => spec with { Text = CancelsItselfInText(spec.Published.AddHours(6)) },
            4 => spec with { Text = "GNSS SIGNALS UNRELIABLE THROUGHOUT THE AREA." },
            _ => spec with
            {
                Text = random.ArrayElement([
                    "BØJE VED 55-10.0N 003-20.0E SLUKKET.",
                    "БУЙ 55-10.0N 003-20.0E НЕ ГОРИТ.",
                    "灯浮標 55-10.0N 003-20.0E 消灯。",
                ]),
            },
        };
    }

    /// <summary>Numbers start again each year (PS 8.7).</summary>
    private int NextNumber(int year)
    {
        if (last is null)
        {
            return firstNumber;
        }

        return last.Year == year ? last.Number + 1 : 1;
    }

    private EncodingQuirks DrawQuirks()
    {
        if (random.Bool(0.1f))
        {
            return EncodingQuirks.FractionsAndOffset;
        }

        return random.Bool() ? usualQuirk : EncodingQuirks.None;
    }

    /// <summary>The next message of the series, which as yet cancels and lists nothing.</summary>
    private MessageSpec Blank(DateTimeOffset now, float expiring)
    {
        var published = Has(VoyageFeatures.DatedAhead, 0.25f) ? now.AddHours(random.Number(1, 100)) : now;
        last = new WarningName(Series, now.Year, NextNumber(now.Year));
        var quirks = DrawQuirks();
        return new MessageSpec(last, published)
        {
            Expires = Expiry(published, expiring),
            Oddities = quirks,
            Spellings = quirks == EncodingQuirks.None ? usualSpellings : [],
        };
    }

    private DateTimeOffset? Expiry(DateTimeOffset published, float chance) =>
        Has(VoyageFeatures.Expiry, chance)
            ? published.AddMinutes(random.Number(1, random.ArrayElement([30, 600, 5_000, 40_000])))
            : null;

    private MessageSpec Issue(MessageSpec spec)
    {
        // Some samples name the first warnings of the year before, as ones that the ship never had.
        var hasEarlierYear = Issued.Exists(earlier => earlier.Name.Year < spec.Name.Year);
        var isReuse = Issued.Exists(earlier => earlier.Name == spec.Name);
        if (!hasEarlierYear && !isReuse && Has(VoyageFeatures.Samples, 0.6f))
        {
            spec = SampleChoice.Apply(spec, features, random);
        }

        Issued.Add(spec);
        if (spec.Lists is null)
        {
            warnings.Add(spec);
        }

        return spec;
    }

    private bool Has(VoyageFeatures feature, float chance) => features.HasFlag(feature) && random.Bool(chance);
}
