using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>Runs generated cases against an implementation, its roles in turn, and then shrinks what failed.</summary>
internal sealed class Campaign
{
    private const string Interrupted = "The campaign was interrupted.";

    /// <summary>
    /// How long shrinking may go on after Ctrl-C. Adapter errors get none of it, since each try may wait for a whole
    /// timeout.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly FuzzSettings settings;
    private readonly AdapterInfo adapterInfo;
    private readonly List<CampaignTally> tallies;
    private readonly long startTimestamp;
    private readonly WorkerPool workers = new();
    private readonly Lock gate = new();
    private long taken;
    private int errorsInARow;
    private bool satisfied;
    private string? stopped;

    private Campaign(FuzzSettings settings, AdapterInfo adapterInfo, IEnumerable<CaseSource> sources)
    {
        this.settings = settings;
        this.adapterInfo = adapterInfo;
        tallies = [.. sources.Select(source => new CampaignTally(source))];
        startTimestamp = Stopwatch.GetTimestamp();
    }

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(startTimestamp);

    /// <exception cref="AdapterException">
    /// The adapter gave no valid hello, or declares no role that was asked for.
    /// </exception>
    public static CampaignResults Run(Func<IAdapterConnection> connect, FuzzSettings settings)
    {
        var started = settings.Run.Time.GetWholeSeconds();
        using var first = connect();
        var adapterInfo = AdapterInfo.Ask(first).In(settings.Run.Edition);
        var campaign = new Campaign(settings, adapterInfo, Sources(adapterInfo, settings.Roles));

        var jobs = settings.Run.AllowsJobs(adapterInfo.Hello) ? settings.Run.Jobs : 1;
        campaign.workers.Run(jobs, first, connect, campaign.Work);
        campaign.Shrink(first);
        return CampaignResults.Of(settings, adapterInfo, campaign.tallies, started, campaign.Elapsed, campaign.stopped);
    }

    private static List<CaseSource> Sources(AdapterInfo adapterInfo, IReadOnlyList<Role> roles)
    {
        if (roles.FirstOrDefault(role => !adapterInfo.Declares(role)) is { } lacking)
        {
            throw new AdapterException($"The adapter does not declare the role '{lacking}'.");
        }

        var served = CaseSource.All.Where(source => source.Serves(adapterInfo.Edition)).ToList();
        var servedRoles = string.Join(", ", served.Select(source => source.Role));
        var choice = $"the roles that can be fuzzed in the edition {adapterInfo.Edition.Name}: {servedRoles}";
        if (roles.FirstOrDefault(role => !served.Exists(source => source.Role == role)) is { } unserved)
        {
            throw new AdapterException($"'{unserved}' is not one of {choice}.");
        }

        var chosen = served.FindAll(source =>
            roles.Count > 0 ? roles.Contains(source.Role) : adapterInfo.Declares(source.Role)
        );

        return chosen.Count > 0 ? chosen : throw new AdapterException($"The adapter declares none of {choice}.");
    }

    private void Work(IAdapterConnection adapter)
    {
        var runner = new CaseRunner(adapter, adapterInfo, settings.Run, settings.Folder);
        while (TakeNextCase() is (CampaignTally tally, long number))
        {
            var source = tally.Source;
            var fuzzCase = source.Make(CaseSource.Dice(settings.Seed, number), adapterInfo);
            var attempt = runner.Run(source, fuzzCase, $"{settings.Stem(source)}-{number}");
            Record(tally, number, attempt);
        }
    }

    /// <summary>The role and number of the next case, or null when the campaign is over.</summary>
    private (CampaignTally, long)? TakeNextCase()
    {
        lock (gate)
        {
            var (round, turn) = Math.DivRem(taken++, tallies.Count);
            var number = NumberIn(round);
            var isOutOfTime = round > 0 && Elapsed >= settings.Duration;
            if (number > settings.Cases || isOutOfTime || satisfied || workers.HasFailed)
            {
                return null;
            }

            stopped ??= settings.Run.Cancellation.IsCancellationRequested ? Interrupted : null;
            return stopped is null ? (tallies[(int)turn], number) : null;
        }
    }

    private long NumberIn(long round)
    {
        if (settings.Shard is not { } shard)
        {
            return round + 1;
        }

        var (first, shardCount) = shard;
        return first + (round * shardCount);
    }

    private string ProgressLine()
    {
        var cases = tallies.Sum(tally => tally.Cases);
        var failing = tallies.Sum(tally => tally.Failing);
        return $"{cases:N0} cases in {Elapsed.TotalSeconds:0} s, {failing:N0} failing";
    }

    private void Record(CampaignTally tally, long number, Attempt attempt)
    {
        lock (gate)
        {
            // Ctrl-C also reaches the adapter, so an adapter error after Ctrl-C is not counted.
            var isError = attempt.Result.Outcome == Outcome.Error;
            if (isError && settings.Run.Cancellation.IsCancellationRequested)
            {
                stopped ??= Interrupted;
                return;
            }

            tally.Record(number, attempt);
            satisfied |= attempt.Symptoms.Any(settings.StopsAt);
            errorsInARow = isError ? errorsInARow + 1 : 0;
            if (errorsInARow >= SuiteRunner.MostErrorsInARow)
            {
                stopped ??=
                    $"The campaign stopped after {errorsInARow} adapter errors in a row. "
                    + $"The last was in {attempt.Result.Id}. {attempt.Result.Reason}";
            }

            settings.Progress?.Invoke(ProgressLine);
        }
    }

    private void Shrink(IAdapterConnection adapter)
    {
        // Shrinking goes on for a moment after Ctrl-C, so its tries are not cut short.
        var uninterrupted = settings.Run with { Cancellation = CancellationToken.None };
        var runner = new CaseRunner(adapter, adapterInfo, uninterrupted, settings.Folder);
        var tries = 0;
        var interruption = settings.Run.Cancellation;
        using var grace = new CancellationTokenSource();
        using var countdown = interruption.Register(() => grace.CancelAfter(Grace));
        foreach (var tally in tallies)
        {
            var source = tally.Source;
            tally.Shrink(new Shrinker(runner, source, settings.Stem(source)) { Tried = Tried, GivesUp = GivesUp });
        }

        stopped ??= interruption.IsCancellationRequested ? Interrupted : null;

        bool GivesUp(Symptom symptom) =>
            (symptom == Symptom.AdapterError ? interruption : grace.Token).IsCancellationRequested;

        void Tried()
        {
            tries++;
            settings.Progress?.Invoke(() => $"Shrinking the failures: {tries:N0} tries");
        }
    }
}
