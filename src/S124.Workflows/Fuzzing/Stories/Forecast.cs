namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A generated S-412 warning. It applies from its arrival until it expires, unless it has a period.</summary>
internal sealed record Forecast(string Number, string Kind, DateTimeOffset Expires)
{
    public GeneratedPlace? Place { get; init; }

    public Period? Period { get; init; }

    public DateTimeOffset? NextUpdate { get; init; }

    /// <summary>Null outside the warning's period, where the S-412 guide does not decide.</summary>
    public bool? IsInForce(DateTimeOffset now)
    {
        if (now > Expires)
        {
            return false;
        }

        return Period is null || Period.Holds(now) ? true : null;
    }
}
