namespace S124.Adapters.Clients;

/// <summary>The adapter failed. The message says how, in words for its author.</summary>
internal sealed class AdapterException(string message, Exception? cause = null) : Exception(message, cause);
