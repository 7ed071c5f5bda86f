namespace S124.Conformance.Core;

/// <summary>Reads the real time as the suite writes it.</summary>
internal static class TimeProviderExtensions
{
    /// <summary>The present in whole seconds, as datasets and results state a time.</summary>
    public static DateTimeOffset GetWholeSeconds(this TimeProvider time) =>
        DateTimeOffset.FromUnixTimeSeconds(time.GetUtcNow().ToUnixTimeSeconds());
}
