namespace S124.Conformance.Core;

/// <summary>Ends a scenario whose step has recorded why the rest is skipped. What was judged so far stands.</summary>
internal sealed class RestSkippedException : Exception;
