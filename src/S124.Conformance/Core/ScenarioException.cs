namespace S124.Conformance.Core;

/// <summary>
/// A scenario is written wrongly. That says nothing about the implementation, so it ends the run with no verdict.
/// </summary>
internal sealed class ScenarioException(string message, Exception? cause = null) : Exception(message, cause);
