namespace S124.Conformance.Core;

/// <summary>The machine's clock, for an implementation that does not take the suite's, and for the start of a run.</summary>
internal static class RealTime
{
    /// <summary>In whole seconds, as datasets and results state a time.</summary>
    public static DateTimeOffset Now => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());
}
