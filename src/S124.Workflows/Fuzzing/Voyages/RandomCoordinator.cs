using Bogus;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>The coordinator of one generated series. It knows what it has issued and ended, and nothing of any ship.</summary>
/// <param name="habit">How it writes some of its datasets.</param>
internal sealed class RandomCoordinator(
    Series series,
    int firstNumber,
    EncodingQuirks habit,
    VoyageFeatures traits,
    Randomizer random
)
{
    private const int MostCancelled = 60;

    private readonly IssuedWarnings<MessageSpec> warnings = new();
    private readonly ValueList<string> houseStyle =
        traits.HasFlag(VoyageFeatures.Spellings) && random.Bool(0.3f)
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
        // Only a plain warning's number is used again: the standard does not say what becomes of two sets of References.
        if (
            Has(VoyageFeatures.ReusedNumber, 0.3f)
            && !hasReused
            && warnings.All is [.., { Cancels: [], Text: null, Oddities: EncodingQuirks.None } earlier]
        )
        {
            hasReused = true;
            return Issue(new MessageSpec(earlier.Name, now) { Expires = Expiry(now, 0.5f) });
        }

        var draft = Blank(now, 0.4f);
        return Issue(Has(VoyageFeatures.MisleadingContent, 0.5f) ? Misleading(draft) : Referring(draft));
    }

    /// <param name="foreign">Warnings of other series.</param>
    public MessageSpec Cancellation(DateTimeOffset now, IReadOnlyList<WarningName> foreign)
    {
        var live = InForce(now);
        var candidates =
            foreign.Count > 0 && Has(VoyageFeatures.ForeignNames, 0.4f) ? foreign
            : live.Count > 0 && random.Bool(0.9f) ? live
            : [.. warnings.All.Select(draft => draft.Name).Distinct()];
        if (candidates.Count == 0)
        {
            return Warning(now);
        }

        var draft = Blank(now, 0.4f) with
        {
            Cancels = random.ArrayElements(
                [.. candidates],
                Math.Min(candidates.Count, random.ArrayElement([1, 1, 1, 1, 2, 3, MostCancelled]))
            ),
            Replaces = random.Bool(),
        };
        warnings.End(draft.Cancels, now);

        // PS 9.3 allows several References only beside updated information.
        return Issue(
            draft.Replaces
                ? Referring(
                    draft with
                    {
                        Oddities = draft.Oddities | (random.Bool(0.3f) ? EncodingQuirks.ReferencesForEach : 0),
                    }
                )
                : draft with
                {
                    Oddities = draft.Oddities & ~EncodingQuirks.ReferencesForEach,
                }
        );
    }

    public MessageSpec Bulletin(DateTimeOffset now, IReadOnlyList<WarningName> foreign)
    {
        var previous = Issued.FindLast(draft => draft.Lists is not null);
        var (draft, listed) = (Blank(now, 0.2f), InForce(now));
        if (listed.Count == 0)
        {
            return Issue(draft with { Lists = [], NoMessageOnHand = true });
        }

        listed.AddRange(
            foreign.Count > 0 && Has(VoyageFeatures.ForeignNames, 0.4f) ? [random.ArrayElement([.. foreign])] : []
        );
        draft = draft with
        {
            Lists = random.Bool(0.8f) ? [.. listed, draft.Name] : listed,
            Cancels = previous is not null && random.Bool(0.2f) ? [previous.Name] : [],
        };
        return Issue(Has(VoyageFeatures.UntrueBulletins, 0.6f) ? Untrue(draft, listed) : draft);
    }

    private MessageSpec Untrue(MessageSpec bulletin, List<WarningName> live)
    {
        var one = random.ListItem(live);
        var without = bulletin with { Lists = [.. live.Where(name => name != one), bulletin.Name] };
        return random.Number(3) switch
        {
            0 => without,
            1 => without with { Text = $"{one} IS IN FORCE BUT NO LONGER BROADCAST.".ToUpperInvariant() },
            2 => bulletin with { Lists = [.. warnings.All.Select(draft => draft.Name).Distinct(), bulletin.Name] },
            _ => bulletin with { NoMessageOnHand = true },
        };
    }

    private MessageSpec Referring(MessageSpec draft) =>
        Has(VoyageFeatures.PlainReferences, 0.4f)
        && InForce(draft.Published).Except(draft.Cancels).ToList() is { Count: > 0 } live
            ? draft with
            {
                RefersTo = [random.ListItem(live)],
            }
            : draft;

    /// <summary>Content that ends nothing, although it may look as if it did, and content that a receiver may not expect.</summary>
    private MessageSpec Misleading(MessageSpec draft)
    {
        var start = DateOnly.FromDateTime(draft.Published.UtcDateTime).AddDays(random.Number(-10, 10));
        return random.Number(6) switch
        {
            0 or 1 => draft with
            {
                Active = new FixedDateRange(TruncatedDate.Of(start), TruncatedDate.Of(start.AddDays(random.Number(5)))),
            },
            2 when InForce(draft.Published) is { Count: > 0 } live => draft with
            {
                Text = $"SURVEY COMPLETED IN 55-10.0N 003-20.0E. CANCEL {random.ListItem(live)}.".ToUpperInvariant(),
            },
            3 when draft.Published.AddHours(6) is var end => draft with
            {
                Text = FormattableString
                    .Invariant($"FIRING PRACTICE IN 55-10.0N 003-20.0E. CANCEL THIS MSG {end:ddHHmm} UTC {end:MMM yy}.")
                    .ToUpperInvariant(),
            },
            4 => draft with { Text = "GNSS SIGNALS UNRELIABLE THROUGHOUT THE AREA." },
            _ => draft with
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
    private MessageSpec Blank(DateTimeOffset now, float expiring)
    {
        var published = Has(VoyageFeatures.DatedAhead, 0.25f) ? now.AddHours(random.Number(1, 100)) : now;
        last = new WarningName(
            Series,
            now.Year,
            last is null ? firstNumber
                : last.Year == now.Year ? last.Number + 1
                : 1
        );
        var oddities =
            random.Bool(0.1f) ? EncodingQuirks.FractionsAndOffset
            : random.Bool() ? habit
            : EncodingQuirks.None;
        return new MessageSpec(last, published)
        {
            Expires = Expiry(published, expiring),
            Oddities = oddities,
            Spellings = oddities == EncodingQuirks.None ? houseStyle : [],
        };
    }

    private DateTimeOffset? Expiry(DateTimeOffset published, float chance) =>
        Has(VoyageFeatures.Expiry, chance)
            ? published.AddMinutes(random.Number(1, random.ArrayElement([30, 600, 5_000, 40_000])))
            : null;

    private MessageSpec Issue(MessageSpec draft)
    {
        Issued.Add(draft);
        if (draft.Lists is null)
        {
            warnings.Add(draft);
        }

        return draft;
    }

    private bool Has(VoyageFeatures trait, float chance) => traits.HasFlag(trait) && random.Bool(chance);
}
