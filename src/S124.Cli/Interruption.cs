using System.Runtime.InteropServices;
using S124.Adapters.Clients;

namespace S124.Cli;

/// <summary>Turns the first Ctrl-C or termination signal into a request to stop, so that what is done can still be reported. A second ends the tool.</summary>
internal sealed class Interruption : IDisposable
{
    // The handler that ends the adapters may run before this one does.
    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(
        ProcessFamily.Signalled
    );
    private readonly PosixSignalRegistration[] registrations;
    private int signals;

    public Interruption() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
        ];

    public CancellationToken Token => source.Token;

    /// <summary>The source is left alone, since a handler may still be on its way to it.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = Interlocked.Increment(ref signals) == 1;
        source.Cancel();
    }
}
