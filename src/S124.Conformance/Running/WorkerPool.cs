using System.Runtime.ExceptionServices;
using S124.Adapters.Clients;

namespace S124.Conformance.Running;

/// <summary>The jobs of one run, each on a thread and an adapter of its own.</summary>
internal sealed class WorkerPool
{
    private ExceptionDispatchInfo? fault;

    /// <summary>Whether a job has thrown. The others then take no more work.</summary>
    public bool HasFailed => Volatile.Read(ref fault) is not null;

    /// <summary>Waits for all jobs, and then throws the first exception that any of them threw.</summary>
    /// <param name="first">The adapter of the calling thread, which has already said hello.</param>
    public void Run(
        int jobs,
        IAdapterConnection first,
        Func<IAdapterConnection> connect,
        Action<IAdapterConnection> work
    )
    {
        var others = Enumerable
            .Range(0, Math.Max(0, jobs - 1))
            .Select(_ => new Thread(() => Guard(ConnectAndWork)))
            .ToList();
        others.ForEach(thread => thread.Start());
        Guard(() => work(first));
        others.ForEach(thread => thread.Join());
        fault?.Throw();

        void ConnectAndWork()
        {
            using var adapter = connect();
            AdapterInfo.Ask(adapter);
            work(adapter);
        }
    }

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
