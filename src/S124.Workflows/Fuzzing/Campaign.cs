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

    /// <summary>How long shrinking may go on after Ctrl-C. Adapter errors get none of it, since each try may wait for a whole timeout.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly FuzzSettings settings;
    private readonly AdapterInfo declaration;
    private readonly List<CampaignTally> ledgers;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly WorkerPool crew = new();
    private readonly Lock gate = new();
    private long taken;
    private int errorsInARow;
    private bool satisfied;
    private string? stopped;

    private Campaign(FuzzSettings settings, AdapterInfo declaration, IEnumerable<CaseSource> sources) =>
        (this.settings, this.declaration, ledgers) = (
            settings,
            declaration,
            [.. sources.Select(source => new CampaignTally(source))]
        );

    /// <exception cref="AdapterException">The adapter gave no valid hello, or declares no role that was asked for.</exception>
    public static CampaignResults Run(Func<IAdapterConnection> connect, FuzzSettings settings)
    {
        var started = settings.Run.Time.GetWholeSeconds();
        using var first = connect();
        var declaration = AdapterInfo.Ask(first).In(settings.Run.Edition);
        var campaign = new Campaign(settings, declaration, Sources(declaration, settings.Roles));

        var jobs = settings.Run.AllowsJobs(declaration.Hello) ? settings.Run.Jobs : 1;
        campaign.crew.Run(jobs, first, connect, campaign.Work);
        campaign.Shrink(first);
        return CampaignResults.Of(
            settings,
            declaration,
            campaign.ledgers,
            started,
            campaign.clock.Elapsed,
            campaign.stopped
        );
    }

    private static List<CaseSource> Sources(AdapterInfo declaration, IReadOnlyList<Role> roles)
    {
        if (roles.FirstOrDefault(role => !declaration.Declares(role)) is { } lacking)
        {
            throw new AdapterException($"The adapter does not declare the role '{lacking}'.");
        }

        var served = CaseSource.All.Where(source => source.Serves(declaration.Edition)).ToList();
        var choice =
            $"the roles that can be fuzzed in the edition {declaration.Edition.Name}: {string.Join(", ", served.Select(source => source.Role))}";
        if (roles.FirstOrDefault(role => !served.Exists(source => source.Role == role)) is { } unserved)
        {
            throw new AdapterException($"'{unserved}' is not one of {choice}.");
        }

        return
            served.FindAll(source => roles.Count > 0 ? roles.Contains(source.Role) : declaration.Declares(source.Role))
                is { Count: > 0 } sources
            ? sources
            : throw new AdapterException($"The adapter declares none of {choice}.");
    }

    private void Work(IAdapterConnection adapter)
    {
        var runner = new CaseRunner(adapter, declaration, settings.Run, settings.Folder);
        while (Take() is var (ledger, number))
        {
            var source = ledger.Source;
            Record(
                ledger,
                number,
                runner.Run(
                    source,
                    source.Make(CaseSource.Dice(settings.Seed, number), declaration),
                    $"{settings.Stem(source)}-{number}"
                )
            );
        }
    }

    private (CampaignTally, long)? Take()
    {
        lock (gate)
        {
            var (round, turn) = Math.DivRem(taken++, ledgers.Count);
            var number = settings.Shard is var (share, shares) ? share + (round * shares) : round + 1;
            if (
                number > settings.Cases
                || (round > 0 && clock.Elapsed >= settings.Duration)
                || satisfied
                || crew.HasFailed
            )
            {
                return null;
            }

            stopped ??= settings.Run.Cancellation.IsCancellationRequested ? Interrupted : null;
            return stopped is null ? (ledgers[(int)turn], number) : null;
        }
    }

    private void Record(CampaignTally ledger, long number, Attempt attempt)
    {
        lock (gate)
        {
            // Ctrl-C reaches the adapter too, and its death is then no fault of its own.
            var isError = attempt.Result.Outcome == Outcome.Error;
            if (isError && settings.Run.Cancellation.IsCancellationRequested)
            {
                stopped ??= Interrupted;
                return;
            }

            ledger.Record(number, attempt);
            satisfied |= attempt.Symptoms.Any(settings.StopsAt);
            errorsInARow = isError ? errorsInARow + 1 : 0;
            if (errorsInARow >= SuiteRunner.MostErrorsInARow)
            {
                stopped ??=
                    $"The campaign stopped after {errorsInARow} adapter errors in a row. The last was in {attempt.Result.Id}. {attempt.Result.Reason}";
            }

            settings.Progress?.Invoke(() =>
                $"{ledgers.Sum(each => each.Cases):N0} cases in {clock.Elapsed.TotalSeconds:0} s, {ledgers.Sum(each => each.Failing):N0} failing"
            );
        }
    }

    private void Shrink(IAdapterConnection adapter)
    {
        var (runner, tries) = (new CaseRunner(adapter, declaration, settings.Run, settings.Folder), 0);
        var interruption = settings.Run.Cancellation;
        using var grace = new CancellationTokenSource();
        using var countdown = interruption.Register(() => grace.CancelAfter(Grace));
        ledgers.ForEach(ledger =>
            ledger.Shrink(
                new Shrinker(runner, ledger.Source, settings.Stem(ledger.Source)) { Tried = Tried, GivesUp = GivesUp }
            )
        );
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
