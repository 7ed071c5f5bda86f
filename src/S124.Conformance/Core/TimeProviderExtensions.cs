namespace S124.Conformance.Core;

/// <summary>Reads the real time as the suite writes it, and waits for it.</summary>
internal static class TimeProviderExtensions
{
    /// <summary>The present in whole seconds, as datasets and results state a time.</summary>
    public static DateTimeOffset GetWholeSeconds(this TimeProvider time) =>
        DateTimeOffset.FromUnixTimeSeconds(time.GetUtcNow().ToUnixTimeSeconds());

    /// <summary>Blocks until that time has come. A timer may fire early, so the time is read again.</summary>
    /// <exception cref="OperationCanceledException">The run was interrupted.</exception>
    public static void WaitUntil(this TimeProvider time, DateTimeOffset until, CancellationToken cancellation)
    {
        while (time.GetUtcNow() < until)
        {
            var milliseconds = Math.Clamp(Math.Ceiling((until - time.GetUtcNow()).TotalMilliseconds), 1, int.MaxValue);
            Task.Delay(TimeSpan.FromMilliseconds(milliseconds), time, cancellation).GetAwaiter().GetResult();
        }
    }
}
