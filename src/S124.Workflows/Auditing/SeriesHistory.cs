using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.Model;

namespace S124.Workflows.Auditing;

/// <summary>When each dataset of one series ended, and how far the files show that it had not.</summary>
internal sealed class SeriesHistory
{
    private readonly ILookup<WarningSerial, IssuedFile> bySerial;
    private readonly ILookup<string?, IssuedFile> byMrn;
    private readonly Dictionary<string, IssuedFile> byLabel = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<WarningSerial, IssuedFile> endedBy = [];
    private readonly Dictionary<WarningSerial, IssuedFile> lastListedBy = [];
    private readonly Dictionary<WarningSerial, DateTimeOffset> completeUntil = [];
    private readonly Dictionary<WarningSerial, IssuedFile> cancellers = [];

    /// <param name="foreign">The datasets of other series that cancel one of this series.</param>
    /// <param name="isWhole">Whether the files are all that the series has issued.</param>
    public SeriesHistory(IEnumerable<IssuedFile> files, IEnumerable<IssuedFile> foreign, bool isWhole)
    {
        IsWhole = isWhole;
        Issued =
        [
            .. files
                .OrderBy(file => file.Published)
                .ThenBy(Sequence)
                .ThenBy(file => file.File.Path, StringComparer.Ordinal),
        ];
        bySerial = Issued.ToLookup(Serial);
        byMrn = Issued.Where(file => file.Id.Mrn is not null).ToLookup(file => file.Id.Mrn);
        FindEnds(foreign);
        FindCompleteRuns();
    }

    /// <summary>In order of issue. A second copy of a dataset is left in, since it is a file of its own.</summary>
    public IReadOnlyList<IssuedFile> Issued { get; }

    public bool IsWhole { get; }

    public static (int Year, int Number) Sequence(IssuedFile file) => (file.Id.FullYear, file.Id.Number);

    /// <summary>The dataset that a reference names, by its MRN or else by its number.</summary>
    public IssuedFile? Find(WarningId id) => byMrn[id.Mrn].Concat(bySerial[WarningSerial.Of(id)]).FirstOrDefault();

    /// <param name="label">As the checks of a series write it, such as <c>NAVAREA I 41/26</c>.</param>
    public IssuedFile? Find(string label) => byLabel.GetValueOrDefault(label);

    /// <summary>The first dataset that cancels this one.</summary>
    public IssuedFile? CancellerOf(IssuedFile file) => cancellers.GetValueOrDefault(Serial(file));

    /// <summary>The datasets of which this one is the first cancellation, each with the names that it gives it.</summary>
    public IEnumerable<(IssuedFile Target, List<WarningId> Names)> CancelledFirstBy(IssuedFile file) =>
        Targets(file)
            .Where(target => ReferenceEquals(CancellerOf(target.File), file))
            .GroupBy(target => Serial(target.File))
            .Select(alike => (alike.First().File, alike.Select(target => target.Name).ToList()));

    /// <summary>When it expired, was cancelled, or was left out of a bulletin (PS 9.3).</summary>
    public DateTimeOffset? EndOf(IssuedFile file)
    {
        DateTimeOffset?[] ends =
        [
            endedBy.GetValueOrDefault(Serial(file))?.Published,
            file.Dataset.Preamble.CancellationDate,
        ];
        return ends.Min();
    }

    /// <summary>The time up to which no later dataset of the series is absent from the files.</summary>
    public DateTimeOffset CompleteUntil(IssuedFile file) => completeUntil[Serial(file)];

    /// <summary>The latest time up to which the files prove that it was in force.</summary>
    /// <param name="offeredAt">When a service offered it, which says that it was still in force.</param>
    public DateTimeOffset InForceUntil(IssuedFile file, DateTimeOffset? offeredAt)
    {
        DateTimeOffset?[] proofs =
        [
            CompleteUntil(file),
            lastListedBy.GetValueOrDefault(Serial(file))?.Published,
            CancellerOf(file)?.Published,
            offeredAt,
        ];
        DateTimeOffset?[] limits = [proofs.Max(), EndOf(file)];
        return limits.Min()!.Value;
    }

    private static WarningSerial Serial(IssuedFile file) => WarningSerial.Of(file.Id);

    private IEnumerable<(IssuedFile File, WarningId Name)> Targets(IssuedFile file) =>
        from name in file.Named(ReferenceCategory.WarningCancellation)
        let target = Find(name)
        where target is not null && Serial(target) != Serial(file)
        select (target, name);

    private void FindEnds(IEnumerable<IssuedFile> foreign)
    {
        var live = new HashSet<WarningSerial>();
        var own = Issued.Select(file => (File: file, IsOwn: true));
        var inOrder = own.Concat(foreign.Select(file => (File: file, IsOwn: false))).OrderBy(one => one.File.Published);
        foreach (var (file, isOwn) in inOrder)
        {
            foreach (var target in Targets(file).Select(target => Serial(target.File)))
            {
                cancellers.TryAdd(target, file);
                endedBy.TryAdd(target, file);
            }

            if (!isOwn)
            {
                continue;
            }

            if (file.IsBulletin)
            {
                ApplyBulletin(file, live);
            }

            live.Add(Serial(file));
            byLabel.TryAdd($"{file.Id with { Series = file.Id.Series.Trim() }}", file);
        }
    }

    private void ApplyBulletin(IssuedFile bulletin, HashSet<WarningSerial> live)
    {
        var listed = bulletin.Named(ReferenceCategory.InForce).Select(Find).OfType<IssuedFile>().Select(Serial);
        var kept = listed.Append(Serial(bulletin)).ToHashSet();
        foreach (var serial in kept)
        {
            lastListedBy[serial] = bulletin;
        }

        foreach (var serial in live.Except(kept))
        {
            endedBy.TryAdd(serial, bulletin);
        }

        live.IntersectWith(kept);
    }

    /// <summary>The last numbers of a year may be absent unseen, so in a sample a turn of the year ends a run.</summary>
    private void FindCompleteRuns()
    {
        IssuedFile? next = null;
        foreach (var file in Issued.DistinctBy(Serial).OrderByDescending(Sequence))
        {
            var (year, number) = Sequence(file);
            var goesOn = next is not null && (IsWhole || Sequence(next) == (year, number + 1));
            DateTimeOffset?[] times = [file.Published, goesOn ? CompleteUntil(next!) : null];
            completeUntil[Serial(file)] = times.Max()!.Value;
            next = file;
        }
    }
}
