namespace S124.Results.Gating;

/// <summary>Checks that some results files are all the shards of one run, each given once.</summary>
internal static class ShardSet
{
    /// <summary>
    /// What all shards of one run have in common. Their adapter flags may differ, as ports and folders do between
    /// machines.
    /// </summary>
    private static readonly (string Name, Func<RunResults, string?> Of)[] CommonFacts =
    [
        ("kind", Kind),
        ("number of shards", results => results.Run.Shard!.Split('/')[1]),
        ("suite", results => $"{results.Suite.Version} {results.Suite.Digest}"),
        ("implementation", results => $"{results.Implementation.Name} {results.Implementation.Version}"),
        ("declaration", results => Declared(results.Implementation)),
        ("edition", results => results.Edition),
        ("filter", results => results.Run.Filter),
        ("list of scenarios", results => results.Run.Plan),
        ("seed", results => $"{results.Run.Seed}"),
        ("campaign", CampaignArguments),
        ("checklist", ChecklistAnswers),
        ("proposal", results => results.Run.Proposal?.Digest),
        ("decision", results => string.Join(' ', results.Run.Decisions ?? [])),
    ];

    /// <summary>The results in the order of their shard numbers.</summary>
    /// <exception cref="InvalidDataException">A shard is missing, repeated or of another run.</exception>
    public static List<RunResults> InOrder(IReadOnlyList<(string Path, RunResults Results)> files)
    {
        var byNumber = new SortedDictionary<int, (string Path, RunResults Results)>();
        foreach (var file in files)
        {
            var shard = Shard.Parse(file.Results.Run.Shard)
                ?? throw new InvalidDataException($"{file.Path} is not a shard: its run had no --shard K/N.");
            RequireSameRun(file, files[0]);
            if (!byNumber.TryAdd(shard.Number, file))
            {
                throw new InvalidDataException(
                    $"Shard {shard} is given twice: by {byNumber[shard.Number].Path} and by {file.Path}."
                );
            }
        }

        RequireAll(byNumber.Keys, Shard.Parse(files[0].Results.Run.Shard)!.Count);
        return [.. byNumber.Values.Select(file => file.Results)];
    }

    /// <summary>The command of the whole run.</summary>
    public static string UnshardedCommand(RunInfo run) =>
        run.Command.Replace($" --shard {run.Shard}", "", StringComparison.Ordinal);

    private static void RequireSameRun((string Path, RunResults Results) file, (string Path, RunResults Results) first)
    {
        foreach (var fact in CommonFacts)
        {
            var found = fact.Of(file.Results);
            var expected = fact.Of(first.Results);
            if (found != expected)
            {
                throw new InvalidDataException(
                    $"{file.Path} is a shard of another run than {first.Path}: "
                        + $"its {fact.Name} is '{found}', not '{expected}'."
                );
            }
        }
    }

    private static void RequireAll(IEnumerable<int> given, int count)
    {
        var missing = Enumerable.Range(1, count).Except(given).Select(number => new Shard(number, count)).ToList();
        if (missing.Count > 0)
        {
            var subject = missing.Count == 1 ? "this shard is" : "these shards are";
            throw new InvalidDataException(
                $"Nothing was merged, since {subject} missing: {string.Join(", ", missing)}."
            );
        }
    }

    private static string Kind(RunResults results) =>
        results.Run.Fuzzed is null ? "a run of the suite" : "a fuzz campaign";

    private static string Declared(ImplementationInfo implementation)
    {
        IReadOnlyList<string>[] lists =
        [
            implementation.Roles,
            implementation.Capabilities,
            implementation.Products,
            implementation.Scopes ?? [],
        ];
        return string.Join(' ', lists.SelectMany(names => names.Order(StringComparer.Ordinal)));
    }

    /// <summary>The command of a fuzz campaign from its seed on. The adapter flags stand before the seed.</summary>
    private static string? CampaignArguments(RunResults results) =>
        results.Run.Fuzzed is null ? null : UnshardedCommand(results.Run).Split(" --seed ")[^1];

    private static string ChecklistAnswers(RunResults results)
    {
        var answered = (results.Requirements ?? []).Where(entry => entry.Answer is not null);
        return string.Join(' ', answered.Select(entry => $"{entry.Id}={entry.Answer}"));
    }
}
