using System.Collections.Immutable;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>Judges the lists of one scenario in turn. It keeps the readings that fit every reply so far, and finds fault only when none does.</summary>
internal sealed class Judge(Decisions decisions)
{
    private List<ImmutableDictionary<Readings.Point, string>> fitting =
    [
        ImmutableDictionary<Readings.Point, string>.Empty,
    ];

    /// <summary>What each reading that still fits requires now.</summary>
    public Expectation Expect(History history, DateTimeOffset now) =>
        new([.. Explore(history, now).Select(world => world.Requirement)]);

    /// <summary>Judges a reply whole. Where no reading fits, the breaches are those of the reading that fits best.</summary>
    public Ruling Examine(History history, DateTimeOffset now, ListedWarnings listing)
    {
        var worlds = Explore(history, now)
            .Select(world => (world.Taken, world.Requirement, Breaches: Breaches(world.Requirement, listing).ToList()))
            .ToList();
        var fewest = worlds.Min(world => world.Breaches.Count);
        var best = worlds.FindAll(world => world.Breaches.Count == fewest);
        fitting = [.. best.Select(world => world.Taken)];
        var before = new Expectation([.. worlds.Select(world => world.Requirement)]);
        return new Ruling(before, new Expectation([.. best.Select(world => world.Requirement)]), best[0].Breaches);
    }

    private IEnumerable<(ImmutableDictionary<Readings.Point, string> Taken, RequiredList Requirement)> Explore(
        History history,
        DateTimeOffset now
    ) =>
        fitting.SelectMany(taken =>
            Readings.Explore(taken, decisions, readings => Lifecycle.At(history, now, readings))
        );

    private static IEnumerable<Breach> Breaches(RequiredList requirement, ListedWarnings listing)
    {
        foreach (var fact in requirement.Facts.Where(fact => listing.CanTell(fact.Id)))
        {
            var (breach, times) = (Breach.Of(fact, listing), listing.TimesInForce(fact.Id));
            if (breach is not null)
            {
                yield return breach;
            }
            else if (
                times > 1
                && times
                    > requirement.Facts.Count(other =>
                        WarningSerial.Of(other.Id) == WarningSerial.Of(fact.Id) && other.Id.Scope == fact.Id.Scope
                    )
            )
            {
                yield return new Breach(
                    WarningSerial.Of(fact.Id),
                    LifecycleRules.ListedOnce,
                    $"{fact.Id} is listed once",
                    $"it is listed in force {times} times",
                    Harm.Other
                );
            }
        }

        var known = requirement.Facts.Select(fact => WarningSerial.Of(fact.Id)).ToHashSet();
        foreach (var stray in listing.InForce.Where(id => known.Add(WarningSerial.Of(id))))
        {
            var name = $"{stray.Series} {stray.Number}/{stray.Year} of {stray.Agency}";
            var meant = requirement.Facts.FirstOrDefault(fact =>
                WarningSerial.Of(fact.Id) with { Agency = "" } == WarningSerial.Of(stray) with { Agency = "" }
            );
            var because = meant is null
                ? "no such dataset was delivered"
                : $"the dataset with that number is of the agency {meant.Id.Agency}";
            yield return new Breach(
                WarningSerial.Of(stray),
                LifecycleRules.OnlyWhatArrived,
                $"{name} is not in force: {because}",
                $"{name} is listed in force",
                Harm.Other
            );
        }
    }
}

/// <param name="Before">What the readings required that fitted until this reply.</param>
/// <param name="After">What those require that also fit this one.</param>
internal sealed record Ruling(Expectation Before, Expectation After, IReadOnlyList<Breach> Breaches);

/// <summary>A way in which a list breaks a rule.</summary>
internal sealed record Breach(WarningSerial Subject, Rule Rule, string Expected, string Actual, Harm Harm)
{
    public static Breach? Of(ExpectedEntry fact, ListedWarnings listing)
    {
        Harm? harm = fact.Standing switch
        {
            ExpectedStatus.InForce when !listing.IsInForce(fact.Id) => Harm.LiveWarningHidden,
            ExpectedStatus.Ended when listing.IsInForce(fact.Id) => fact.Id.Type == fact.Id.Scope.Warning
                ? Harm.DeadWarningShown
                : Harm.Other,
            ExpectedStatus.Current when listing.IsCancelled(fact.Id) => Harm.Other,
            _ => null,
        };
        return harm is null
            ? null
            : new Breach(WarningSerial.Of(fact.Id), fact.Rule, Sentence(fact), listing.Describe(fact.Id), harm.Value);
    }

    public static string Sentence(ExpectedEntry fact) =>
        $"{fact.Id} {fact.Standing switch { ExpectedStatus.InForce => "is in force", ExpectedStatus.Ended => "is not in force", _ => "is not marked cancelled" }}: {fact.Because}";
}
