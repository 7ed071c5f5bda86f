using System.Globalization;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Results.Gating;

namespace S124.Workflows.Fuzzing;

/// <summary>How a campaign is made. It ends at its number of cases or at its duration, whichever comes first.</summary>
internal sealed record FuzzSettings(long Seed)
{
    /// <summary>For each role, over all shards.</summary>
    public long? Cases { get; init; }

    public TimeSpan? Duration { get; init; }

    /// <summary>With none, every role that the adapter declares.</summary>
    public IReadOnlyList<Role> Roles { get; init; } = [];

    /// <summary>Takes the cases numbered K, K + N, K + 2N and so on.</summary>
    public Shard? Shard { get; init; }

    /// <summary>The output folder as the user named it, for the commands that replay failures.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The jobs, the adapter's flags and the request to stop.</summary>
    public RunSettings Run { get; init; } = new();

    /// <summary>Ends the campaign early, once a case has a symptom like this.</summary>
    public Func<Symptom, bool> StopsAt { get; init; } = _ => false;

    /// <summary>Offered a line about how far the campaign is. Calls never overlap.</summary>
    public Action<Func<string>>? Progress { get; init; }

    /// <summary>The arguments of <c>s124 fuzz</c> that repeat the campaign.</summary>
    public IEnumerable<string> Arguments =>
        [
            .. Run.ReplayArguments,
            .. Flag("--seed", Seed),
            .. Flag("--cases", Cases),
            .. Flag("--duration", Duration?.TotalSeconds),
            .. Roles.SelectMany(role => Flag("--role", role)),
            .. Flag("--shard", Shard),
        ];

    /// <summary>How the ids of a role's scenarios start.</summary>
    public string Stem(CaseSource source) => $"fuzz-{Seed}-{source.Role}";

    private static string[] Flag(string name, object? value) =>
        value is null ? [] : [name, Convert.ToString(value, CultureInfo.InvariantCulture)!];
}
