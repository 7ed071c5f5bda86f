using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>The warnings of a story in which every message reaches the ship as it is issued, and only a cancellation or a date ends one (PS 8.1.3).</summary>
internal sealed class Register
{
    private readonly Dictionary<WarningName, DateTimeOffset> cancelled = [];

    public List<Issued> Warnings { get; } = [];

    public void Add(Issued issued)
    {
        foreach (var name in issued.Draft.Cancels)
        {
            cancelled.TryAdd(name, issued.At);
        }

        if (issued.Draft.LocatesHazard)
        {
            Warnings.Add(issued);
        }
    }

    public Issued? Find(WarningName name) => Warnings.Find(warning => warning.Name == name);

    public bool IsInForce(Issued warning, DateTimeOffset at) =>
        warning.At <= at
        && !(warning.Draft.Expires <= at)
        && !(cancelled.TryGetValue(warning.Name, out var end) && end <= at);

    public List<Issued> InForce(DateTimeOffset at) => Warnings.FindAll(warning => IsInForce(warning, at));
}
