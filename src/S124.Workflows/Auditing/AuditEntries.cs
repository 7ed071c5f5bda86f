using S124.Broadcasts;
using S124.Checks;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Model;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>Gives each finding to one entry: that of its series, dataset or set, or else one of its own.</summary>
internal sealed class AuditEntries(AuditInput input, ProducerOutput output, ValidationOptions options)
{
    private readonly Dictionary<(string Path, bool OfSeries), List<Finding>> unplaced = new Validator(options)
        .Validate([.. Inputs(output)])
        .GroupBy(finding => (finding.Path, SeriesAudit.Checks.Contains(finding.Check.Id)))
        .ToDictionary(group => group.Key, group => group.ToList());

    private readonly Dictionary<string, SetFile> files = output.Files.ToDictionary(file => file.Path);

    private readonly BroadcastAudit broadcasts = new();

    public List<AuditEntry> Make()
    {
        var allSeries = Histories().ConvertAll(history => (History: history, Audit: new SeriesAudit(history, input)));
        List<AuditEntry> entries = input.Service is { } service ? [service] : [];
        foreach (var (history, series) in allSeries)
        {
            entries.Add(series.Examine(file => Faults(file, history, ofSeries: true)));
        }

        foreach (var (history, series) in allSeries)
        {
            entries.AddRange(history.Issued.Select(file => OfDataset(file, history, series.Title)));
        }

        var roots = output.Sets.Select(set => set.Root).ToHashSet();
        var pathsByRoot = unplaced.Keys.Select(key => key.Path).ToLookup(path => InputSets.RootOf(path, roots));
        entries.AddRange(output.Sets.Select(set => OfSet(set, pathsByRoot[set.Root])));
        entries.AddRange(unplaced.Keys.Select(key => key.Path).Distinct().ToList().Select(OfStray));
        entries.AddRange(input.Refusals.GroupBy(refusal => refusal.Source.Path).Select(OfRefusals));
        entries.AddRange(LeftOutEntries.Of(input.Files.LeftOut));
        return entries;
    }

    /// <summary>The search has passed over what is no dataset by its name, so each bare file that is left is checked.</summary>
    private static IEnumerable<InputFile> Inputs(ProducerOutput output)
    {
        var inSets = output.Sets.SelectMany(set => set.Files).Select(file => file.Path).ToHashSet();
        return output.Files.Select(file =>
            InputFile.InMemory(file.Path, file.Bytes, named: !inSets.Contains(file.Path))
        );
    }

    private static AuditEntry OfRefusals(IGrouping<string, BroadcastRefusal> refusals)
    {
        var path = refusals.Key;
        var entry = new AuditEntry($"text/{path}", $"The file {SetPath.Name(path)}", "Other files", path);
        entry.Step(
            "it holds broadcast warnings",
            faults: refusals.Select(refusal => new AuditFault(
                AuditRules.Readable,
                "a warning that can be audited",
                refusal.Reason
            )
            {
                Line = refusal.Source.Line > 0 ? refusal.Source.Line : null,
            })
        );
        return entry;
    }

    private static ((string Agency, string Name) Key, Scope Scope) SeriesOf(WarningId id) =>
        (WarningSerial.Of(id).SeriesKey, id.Scope);

    private List<SeriesHistory> Histories()
    {
        var foreignCancellations = output
            .Datasets.SelectMany(
                file => file.Named(ReferenceCategory.WarningCancellation).Select(SeriesOf).Except([SeriesOf(file.Id)]),
                (file, series) => (file, series)
            )
            .ToLookup(pair => pair.series, pair => pair.file);
        return
        [
            .. output
                .Datasets.GroupBy(file => SeriesOf(file.Id))
                .OrderBy(series => series.Key.Key.Agency, StringComparer.Ordinal)
                .ThenBy(series => series.Key.Key.Name, StringComparer.Ordinal)
                .Select(series => new SeriesHistory(series, foreignCancellations[series.Key], options.WholeSeries)),
        ];
    }

    private List<Finding> Take(string path, bool ofSeries) =>
        unplaced.Remove((path, ofSeries), out var findings) ? findings : [];

    private IEnumerable<AuditFault> Faults(IssuedFile file, SeriesHistory history, bool ofSeries)
    {
        var broadcast = input.BroadcastOf(file.File);
        foreach (var finding in Take(file.File.Path, ofSeries))
        {
            // A service offers only what is in force, so it has gaps in its numbers.
            var isGapOfService = input.OfferedAt is not null && finding.Check.Id == "number-skipped";
            if (isGapOfService || (broadcast is not null && !broadcasts.Applies(finding, broadcast, history)))
            {
                continue;
            }

            yield return AuditFault.Of(finding) with
            {
                Effect = CheckEffects.Of(finding, file, history),
                Issued = file.Published,
                Line = broadcast is null ? finding.Line : null,
            };
        }
    }

    private AuditEntry OfDataset(IssuedFile file, SeriesHistory history, string series)
    {
        var broadcast = input.BroadcastOf(file.File);
        var shown = input.Shown(file.File);
        var kind = broadcast is null ? "dataset" : "broadcast";
        var period = new PeriodAudit(file, history, input);
        List<AuditFault?> slips = [input.ServesAsBulletin(file) ? null : period.Examine()];
        if (broadcast is null)
        {
            slips.Add(CancellationAudit.Examine(file, history));
        }
        else
        {
            slips.AddRange(BroadcastAudit.Slips(file, broadcast));
        }

        var entry = new AuditEntry($"dataset/{file.File.Path}", $"The {kind} {file.Id}", series, shown.Path);
        entry.Step(
            SeriesAudit.Story(file),
            shown,
            slips.OfType<AuditFault>().Concat(Faults(file, history, ofSeries: false))
        );
        if (broadcast is not null)
        {
            entry.Conclude(AuditRules.Readable, "the text can be read");
            entry.Skip(ProducerRules.Valid, "the dataset is valid", "It is text, so the form of S-124 is not judged.");
            return entry;
        }

        entry.Conclude(ProducerRules.Valid, "the dataset is valid");
        if (file.Set is null)
        {
            entry.Skip(
                ProducerRules.InSet,
                "it was delivered in an exchange set",
                "The dataset is bare, so its exchange set is not judged."
            );
        }

        return entry;
    }

    private AuditEntry OfSet(ExchangeSet set, IEnumerable<string> paths)
    {
        var entry = new AuditEntry(
            $"set/{set.CataloguePath}",
            $"The exchange set {set.Root}".TrimEnd('/', ' '),
            "Exchange sets",
            set.CataloguePath
        );
        foreach (var path in paths.Prepend(set.CataloguePath).Distinct())
        {
            var name = path[Math.Min(set.Root.Length, path.Length)..];
            entry.Step($"the set has {name}", files.GetValueOrDefault(path), FaultsOfFile(path));
        }

        entry.Conclude(ProducerRules.InSet, "the catalogue is valid and signed, and agrees with its files");
        if (options.Trust.Count == 0)
        {
            entry.Skip(AuditRules.Trusted, "its signers lead to a trusted root", AuditRules.NoTrust);
        }

        return entry;
    }

    private AuditEntry OfStray(string path)
    {
        var entry = new AuditEntry($"file/{path}", $"The file {SetPath.Name(path)}", "Other files", path);
        entry.Step("it lies among the datasets", files.GetValueOrDefault(path), FaultsOfFile(path));
        return entry;
    }

    private IEnumerable<AuditFault> FaultsOfFile(string path) =>
        Take(path, ofSeries: false).Concat(Take(path, ofSeries: true)).Select(AuditFault.OfFile).Select(ForChannel);

    /// <summary>A service also ends a warning by no longer offering it (PS 8.1.3), so the lack is only warned.</summary>
    private AuditFault ForChannel(AuditFault fault) =>
        input.OfferedAt is not null && fault.Rule.Id == "check/fileless-cancellation-missing"
            ? fault with
            {
                Rule = fault.Rule with { Level = Level.Should },
            }
            : fault;
}
