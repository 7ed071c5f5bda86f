namespace S124.Results.Gating;

/// <summary>Joins the shards of a run, or of a fuzz campaign, into the results of the whole.</summary>
internal static class Merging
{
    /// <summary>What all shards of one run have in common. Their adapter flags may differ, as ports and folders do between machines.</summary>
    private static readonly (string Name, Func<RunResults, string?> Of)[] Common =
    [
        ("kind", results => results.Run.Fuzzed is null ? "a run of the suite" : "a fuzz campaign"),
        ("number of shards", results => results.Run.Shard!.Split('/')[1]),
        ("suite", results => $"{results.Suite.Version} {results.Suite.Digest}"),
        ("implementation", results => $"{results.Implementation.Name} {results.Implementation.Version}"),
        ("declaration", results => Declared(results.Implementation)),
        ("edition", results => results.Edition),
        ("filter", results => results.Run.Filter),
        ("list of scenarios", results => results.Run.Plan),
        ("seed", results => $"{results.Run.Seed}"),
        ("campaign", results => results.Run.Fuzzed is null ? null : Unsharded(results.Run).Split(" --seed ")[^1]),
        ("checklist", results =>
            string.Join(
                ' ',
                (results.Requirements ?? [])
                    .Where(entry => entry.Answer is not null)
                    .Select(entry => $"{entry.Id}={entry.Answer}")
            )
        ),
        ("decision", results => string.Join(' ', results.Run.Decisions ?? [])),
    ];

    /// <exception cref="InvalidDataException">A shard is missing, repeated or of another run.</exception>
    public static RunResults Merge(IReadOnlyList<(string Path, RunResults Results)> files)
    {
        var shards = InOrder(files);
        var (first, runs) = (shards[0], shards.ConvertAll(shard => shard.Run));
        var isCampaign = first.Run.Fuzzed is not null;
        var scenarios = isCampaign ? OneOfEach(shards) : Interleave(shards);

        // Each shard names all that it did not run itself, so what all of them name ran nowhere. Generated cases never stand in for written ones.
        var times = runs.SelectMany(run => run.LeftOut).CountBy(scenario => scenario.Id).ToDictionary();
        List<LeftOutScenario> leftOut =
        [
            .. runs.SelectMany(run => run.LeftOut)
                .DistinctBy(scenario => scenario.Id)
                .Where(scenario => isCampaign || times[scenario.Id] == shards.Count),
        ];
        var verdicts = ProfileVerdict.Of(scenarios, leftOut, first.Requirements);
        var sent = scenarios
            .SelectMany(scenario => scenario.Steps)
            .SelectMany(step => step.Sent ?? [])
            .Select(file => file.Hash)
            .ToHashSet();
        var datasets = shards
            .SelectMany(shard => shard.Datasets)
            .Where(file => sent.Contains(file.Key))
            .DistinctBy(file => file.Key)
            .ToDictionary();
        var stops = runs.Where(run => !run.Complete).Select(run => $"Shard {run.Shard}: {run.Stopped}").ToList();
        return first with
        {
            Run = first.Run with
            {
                Complete = stops.Count == 0,
                Stopped = stops.Count == 0 ? null : string.Join(' ', stops),
                Started = runs.Min(run => run.Started),
                Seconds = Math.Round(runs.Sum(run => run.Seconds), 3),
                Command = Unsharded(first.Run),
                LeftOut = leftOut,
                Shard = null,
                Plan = null,
                Baseline = null,
                Fuzzed = first.Run.Fuzzed is null
                    ? null
                    :
                    [
                        .. runs.SelectMany(run => run.Fuzzed!)
                            .GroupBy(tally => tally.Role)
                            .Select(tallies => tallies.Aggregate(Add)),
                    ],
            },
            Verdicts =
            [
                .. verdicts.Select(verdict =>
                    isCampaign && verdict.Verdict == Verdict.Conforms
                        ? verdict with
                        {
                            Verdict = Verdict.Partial,
                        }
                        : verdict
                ),
            ],
            Scenarios = scenarios,
            Datasets = new SortedDictionary<string, StoredFile>(datasets, StringComparer.Ordinal),
        };
    }

    private static string Declared(ImplementationInfo implementation) =>
        string.Join(
            ' ',
            new[] { implementation.Roles, implementation.Capabilities, implementation.Products }.SelectMany(names =>
                names.Order(StringComparer.Ordinal)
            )
        );

    private static string Unsharded(RunInfo run) =>
        run.Command.Replace($" --shard {run.Shard}", "", StringComparison.Ordinal);

    private static List<RunResults> InOrder(IReadOnlyList<(string Path, RunResults Results)> files)
    {
        var byNumber = new SortedDictionary<int, (string Path, RunResults Results)>();
        foreach (var (path, results) in files)
        {
            var shard = Shard.Parse(results.Run.Shard)
                ?? throw new InvalidDataException($"{path} is not a shard: its run had no --shard K/N.");
            foreach (var (name, of) in Common.Where(fact => fact.Of(results) != fact.Of(files[0].Results)))
            {
                throw new InvalidDataException(
                    $"{path} is a shard of another run than {files[0].Path}: its {name} is '{of(results)}', not '{of(files[0].Results)}'."
                );
            }

            if (!byNumber.TryAdd(shard.Number, (path, results)))
            {
                throw new InvalidDataException(
                    $"Shard {shard} is given twice: by {byNumber[shard.Number].Path} and by {path}."
                );
            }
        }

        var count = Shard.Parse(files[0].Results.Run.Shard)!.Count;
        var missing = Enumerable
            .Range(1, count)
            .Where(number => !byNumber.ContainsKey(number))
            .Select(number => new Shard(number, count))
            .ToList();
        return missing.Count == 0
            ? [.. byNumber.Values.Select(file => file.Results)]
            : throw new InvalidDataException(
                $"Nothing was merged, since {(missing.Count == 1 ? "this shard is" : "these shards are")} missing: {string.Join(", ", missing)}."
            );
    }

    private static List<ScenarioResult> Interleave(List<RunResults> shards)
    {
        List<ScenarioResult> scenarios =
        [
            .. shards
                .SelectMany(shard => shard.Scenarios.Index())
                .OrderBy(dealt => dealt.Index)
                .Select(dealt => dealt.Item),
        ];
        return scenarios.CountBy(scenario => scenario.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated
            ? throw new InvalidDataException(
                $"The scenario {repeated} is in more than one shard, so they are not parts of one run."
            )
            : scenarios;
    }

    /// <summary>Several shards of a campaign may meet one fault. The shortest telling of it is kept.</summary>
    private static List<ScenarioResult> OneOfEach(List<RunResults> shards) =>
        [
            .. shards
                .SelectMany(shard => shard.Scenarios)
                .GroupBy(scenario => scenario.Id)
                .Select(same =>
                    same.OrderByDescending(scenario => scenario.Outcome)
                        .ThenBy(scenario => scenario.Steps.Count)
                        .First()
                ),
        ];

    private static FuzzTally Add(FuzzTally one, FuzzTally other) =>
        new(
            one.Role,
            one.Cases + other.Cases,
            one.Datasets + other.Datasets,
            one.Passed + other.Passed,
            one.Skipped + other.Skipped,
            one.Warned + other.Warned,
            one.Failed + other.Failed,
            one.Errors + other.Errors,
            one.Causes.Concat(other.Causes)
                .GroupBy(cause => cause.Key)
                .ToDictionary(same => same.Key, same => same.Sum(cause => cause.Value))
        );
}
