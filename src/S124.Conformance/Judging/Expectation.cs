using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>The three values of the judge: what several readings all require, all forbid, or disagree on.</summary>
internal sealed class Expectation(IReadOnlyList<RequiredList> requirements)
{
    private OrderedDictionary<(WarningSerial, Scope), Opinions> ByWarning => field ??= Gather();

    /// <summary>A fact for each dataset that some reading accepts.</summary>
    public IEnumerable<ExpectedEntry> Facts => field ??= ByWarning.Values.Select(Conclude).ToList();

    /// <summary>The warnings that every reading wants reported as missing.</summary>
    public IEnumerable<WarningId> Missing =>
        requirements[0].Missing.Where(id => requirements.All(requirement => requirement.Missing.Contains(id)));

    public ExpectedEntry About(WarningId id) =>
        ByWarning.TryGetValue((WarningSerial.Of(id), id.Scope), out var opinions)
            ? Conclude(opinions)
            : new ExpectedEntry(id, ExpectedStatus.Ended, LifecycleRules.OnlyWhatArrived, "it never arrived");

    private ExpectedEntry Conclude(Opinions opinions)
    {
        // A reading that refuses the dataset has no fact about it, and so agrees only that it is not in force.
        var first = opinions.First;
        var isAcceptedByAll = opinions.Count >= requirements.Count;
        if (opinions.AllAgree && (isAcceptedByAll || first.Standing == ExpectedStatus.Ended))
        {
            return first;
        }

        var strictest = opinions.FirstCertain ?? first;
        return strictest with { Standing = ExpectedStatus.Either, Because = Explanations.LeftOpen };
    }

    /// <summary>Readings share most of their entries, and an entry is quicker to look up than its warning.</summary>
    private OrderedDictionary<(WarningSerial, Scope), Opinions> Gather()
    {
        var byWarning = new OrderedDictionary<(WarningSerial, Scope), Opinions>();
        var byEntry = new Dictionary<ExpectedEntry, Opinions>(ReferenceEqualityComparer.Instance);
        foreach (var fact in requirements.SelectMany(requirement => requirement.Facts))
        {
            if (!byEntry.TryGetValue(fact, out var opinions))
            {
                var warning = (WarningSerial.Of(fact.Id), fact.Id.Scope);
                if (!byWarning.TryGetValue(warning, out opinions))
                {
                    opinions = new Opinions(fact);
                    byWarning.Add(warning, opinions);
                }

                byEntry.Add(fact, opinions);
            }

            opinions.Add(fact);
        }

        return byWarning;
    }

    /// <summary>What the readings say of one warning.</summary>
    private sealed class Opinions(ExpectedEntry first)
    {
        public ExpectedEntry First { get; } = first;

        public ExpectedEntry? FirstCertain { get; private set; }

        public int Count { get; private set; }

        public bool AllAgree { get; private set; } = true;

        public void Add(ExpectedEntry fact)
        {
            Count++;
            AllAgree &= fact.Standing == First.Standing;
            if (fact.Standing != ExpectedStatus.Either)
            {
                FirstCertain ??= fact;
            }
        }
    }
}
