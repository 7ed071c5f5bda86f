using System.Runtime.InteropServices;
using S124.Adapters.Clients;

namespace S124.Cli.Output;

/// <summary>A request to stop, after which a command still reports what it has done.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source;
    private readonly List<PosixSignalRegistration> registrations = [];
    private int signals;

    private Interruption(CancellationToken cause) => source = CancellationTokenSource.CreateLinkedTokenSource(cause);

    public CancellationToken Token => source.Token;

    public static Interruption By(CancellationToken cause) => new(cause);

    /// <summary>The first Ctrl-C or termination signal is the request. A second one ends the process.</summary>
    public static Interruption BySignal()
    {
        // The handler that ends the adapters may run before the handlers below do.
        var interruption = new Interruption(ProcessFamily.Signalled);
        interruption.registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, interruption.Stop));
        interruption.registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, interruption.Stop));
        return interruption;
    }

    /// <summary>The token's source is not disposed, since a signal handler may be about to cancel it.</summary>
    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private void Stop(PosixSignalContext signal)
    {
        var isFirst = Interlocked.Increment(ref signals) == 1;
        signal.Cancel = isFirst;
        source.Cancel();
    }
}
