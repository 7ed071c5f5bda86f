namespace S124.Results;

/// <summary>One dimension of a profile's inputs: how many kinds the standard allows, and which were not sent.</summary>
internal sealed record InputTally(string Profile, string Dimension, int Allowed, IReadOnlyList<InputGap> NotSent)
{
    /// <summary>The account of a whole run, from those of its shards: what no shard sent was not sent.</summary>
    public static IReadOnlyList<InputTally>? Merge(IReadOnlyList<IReadOnlyList<InputTally>?> shards)
    {
        if (shards.Any(shard => shard is null))
        {
            return null;
        }

        return
        [
            .. shards
                .SelectMany(shard => shard!)
                .GroupBy(tally => (tally.Profile, tally.Dimension))
                .Select(same => same.Aggregate(Together))
                .OrderBy(tally => tally.Profile, StringComparer.Ordinal),
        ];
    }

    private static InputTally Together(InputTally one, InputTally other) =>
        one with
        {
            NotSent = [.. one.NotSent.Intersect(other.NotSent)],
        };
}

/// <summary>A kind of input that was not sent.</summary>
/// <param name="Reason">Why the suite never sends it. Null where no reason is stated.</param>
internal sealed record InputGap(string Input, string? Reason = null);
