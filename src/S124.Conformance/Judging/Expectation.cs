using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>The three values of the judge: what several readings all require, all forbid, or disagree on.</summary>
internal sealed class Expectation(IReadOnlyList<RequiredList> requirements)
{
    private readonly Lazy<ILookup<(WarningSerial, Scope), ExpectedEntry>> facts = new(() =>
        requirements
            .SelectMany(requirement => requirement.Facts)
            .ToLookup(fact => (WarningSerial.Of(fact.Id), fact.Id.Scope))
    );

    /// <summary>A fact for each dataset that some reading accepts.</summary>
    public IEnumerable<ExpectedEntry> Facts => facts.Value.Select(group => About(group.First().Id));

    /// <summary>The warnings that every reading wants reported as missing.</summary>
    public IEnumerable<WarningId> Missing =>
        requirements[0].Missing.Where(id => requirements.All(requirement => requirement.Missing.Contains(id)));

    public ExpectedEntry About(WarningId id)
    {
        List<ExpectedEntry> known = [.. facts.Value[(WarningSerial.Of(id), id.Scope)]];
        if (known.Count == 0)
        {
            return new ExpectedEntry(id, ExpectedStatus.Ended, LifecycleRules.OnlyWhatArrived, "it never arrived");
        }

        // A reading that refuses the dataset has no fact about it, and so agrees only that it is not in force.
        var first = known[0];
        var allAgree = known.TrueForAll(fact => fact.Standing == first.Standing);
        var isAcceptedByAll = known.Count >= requirements.Count;
        if (allAgree && (isAcceptedByAll || first.Standing == ExpectedStatus.Ended))
        {
            return first;
        }

        var strictest = known.Find(fact => fact.Standing != ExpectedStatus.Either) ?? first;
        return strictest with { Standing = ExpectedStatus.Either, Because = Explanations.LeftOpen };
    }
}
