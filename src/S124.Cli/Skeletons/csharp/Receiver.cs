namespace S124Adapter;

/// <summary>Connect your product at the three places marked TODO.</summary>
internal sealed class Receiver
{
    public void Reset(DateTimeOffset now)
    {
        // TODO: make the product forget every warning.
    }

    public void Load(string path, byte[] content, DateTimeOffset now)
    {
        // TODO: give the product one dataset, and return once it has taken effect. Throw InvalidDataException to refuse it.
    }

    public IEnumerable<Warning> List(DateTimeOffset now)
    {
        // TODO: return what the product holds, each as new Warning(new WarningId("XX", "NAVAREA I", 2026, 12), "in-force").
        return [];
    }
}

internal sealed record WarningId(string Agency, string Series, int Year, int Number);

/// <param name="Status">"in-force" or "cancelled".</param>
internal sealed record Warning(WarningId Id, string Status);
