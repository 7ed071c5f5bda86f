using System.Runtime.ExceptionServices;
using S124.Adapters.Clients;

namespace S124.Conformance.Running;

/// <summary>The jobs of one run, each on a thread and an adapter of its own.</summary>
internal sealed class WorkerPool
{
    /// <summary>How long the jobs get to end by themselves after an interruption.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private ExceptionDispatchInfo? fault;

    /// <summary>Whether a job has thrown. The others then take no more work.</summary>
    public bool HasFailed => Volatile.Read(ref fault) is not null;

    /// <summary>Waits for all jobs, and then throws the first exception that any of them threw.</summary>
    /// <param name="first">The adapter of the first job, which has already said hello.</param>
    /// <param name="interruption">
    /// Ends the wait. A job that is blocked, as by a server that does not answer, is then left behind.
    /// </param>
    /// <returns>Whether every job has ended.</returns>
    public bool Run(
        int jobs,
        IAdapterConnection first,
        Func<IAdapterConnection> connect,
        Action<IAdapterConnection> work,
        CancellationToken interruption = default
    )
    {
        var others = Enumerable.Range(0, Math.Max(0, jobs - 1)).Select(_ => Start(ConnectAndWork));
        var all = Task.WhenAll([Start(() => work(first)), .. others]);
        var haveEnded = Wait(all, interruption);
        fault?.Throw();
        return haveEnded;

        void ConnectAndWork()
        {
            using var adapter = connect();
            AdapterInfo.Ask(adapter);
            work(adapter);
        }
    }

    private static bool Wait(Task jobs, CancellationToken interruption)
    {
        try
        {
            jobs.Wait(interruption);
            return true;
        }
        catch (OperationCanceledException)
        {
            return jobs.Wait(Grace, CancellationToken.None);
        }
    }

    private Task Start(Action job) =>
        Task.Factory.StartNew(
            () => Guard(job),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private void Guard(Action job)
    {
        try
        {
            job();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            Interlocked.CompareExchange(ref fault, ExceptionDispatchInfo.Capture(failure), null);
        }
    }
}
