namespace S124.Conformance.Voyages;

/// <summary>A warning that <see cref="IssuedWarnings{T}"/> can keep.</summary>
internal interface IIssuedWarning
{
    WarningName Name { get; }

    /// <summary>Its lifetime if nothing cancels it.</summary>
    Lifetime Lifetime { get; }
}

/// <summary>
/// Warnings as their issuer sees them: in force once issued, until cancelled or expired (PS 8.1.3). The judge and the
/// reference do not use this, so that a mistake here cannot be shared by the question and the answer.
/// </summary>
internal sealed class IssuedWarnings<T>
    where T : class, IIssuedWarning
{
    private readonly List<T> warnings = [];
    private readonly Dictionary<WarningName, DateTimeOffset> ends = [];

    /// <summary>In order of issue.</summary>
    public IReadOnlyList<T> All => warnings;

    /// <summary>The earliest time that <see cref="End"/> was given for each number.</summary>
    public IReadOnlyDictionary<WarningName, DateTimeOffset> Ends => ends;

    public void Add(T warning) => warnings.Add(warning);

    /// <summary>Ends every warning under these numbers, also one that is issued later.</summary>
    public void End(IEnumerable<WarningName> names, DateTimeOffset at)
    {
        foreach (var name in names)
        {
            if (!ends.TryGetValue(name, out var known) || at < known)
            {
                ends[name] = at;
            }
        }
    }

    public T? Find(WarningName name) => warnings.Find(warning => warning.Name == name);

    public bool IsInForce(T warning, DateTimeOffset at)
    {
        var lifetime = ends.TryGetValue(warning.Name, out var end) ? warning.Lifetime.EndedAt(end) : warning.Lifetime;
        return lifetime.Includes(at);
    }

    public List<T> InForce(DateTimeOffset at) => warnings.FindAll(warning => IsInForce(warning, at));
}
