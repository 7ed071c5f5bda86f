namespace S124.Checks;

/// <summary>The classes of S-158, from the mildest.</summary>
public enum Severity
{
    /// <summary>A "should" is broken, or something looks wrong. The file is still valid.</summary>
    Warning,

    /// <summary>A "must" is broken.</summary>
    Error,

    /// <summary>An error that may make the file unusable.</summary>
    Critical,
}

internal static class Severities
{
    extension(Severity severity)
    {
        /// <summary>The severity as the adapter protocol spells it.</summary>
        public string Name =>
            severity switch
            {
                Severity.Critical => "critical",
                Severity.Error => "error",
                _ => "warning",
            };
    }
}
