using S124.Adapters;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>
/// Judges what a producer has really issued. Each series, set and dataset becomes an entry of the ordinary results.
/// </summary>
internal static class Audit
{
    /// <summary>Not the profile <c>producer</c>, since no archive shows what a system does with every order.</summary>
    public const string Profile = "audit";

    private static readonly Rule Trusted = new(
        "signer-is-trusted",
        Clause.S100_15_8_3,
        Level.Must,
        "A signer's certificate leads to the scheme administrator's root."
    );

    /// <param name="command">Repeats the audit.</param>
    /// <param name="time">Dates the results. By default it is the machine's clock.</param>
    /// <exception cref="InvalidDataException">The files hold no dataset and no exchange set.</exception>
    public static RunResults Of(InputSets files, ValidationOptions options, string command, TimeProvider? time = null)
    {
        time ??= TimeProvider.System;
        var started = time.GetWholeSeconds();
        var startTimestamp = time.GetTimestamp();
        var output = new ProducerOutput(files);
        if (output.Datasets.Count == 0 && output.Sets.Count == 0)
        {
            throw new InvalidDataException(
                "No S-124 dataset or exchange set can be read there. 's124 validate' says what is wrong with a file."
            );
        }

        var stored = new SortedDictionary<string, StoredFile>(StringComparer.Ordinal);
        var entries = Entries(output, options).Concat(LeftOutEntries.Of(files.LeftOut));
        var results = entries.Select(entry => entry.Close(command, stored)).ToList();
        var seconds = Math.Round(time.GetElapsedTime(startTimestamp).TotalSeconds, 3);
        return new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            Edition.Final.Name,
            Issuer(output),
            new RunInfo(Complete: true, started, seconds, command, LeftOut: [], Observed: "in issued files"),
            ProfileVerdict.Of(results, []),
            results,
            stored
        );
    }

    private static ImplementationInfo Issuer(ProducerOutput output)
    {
        var editions = output
            .Datasets.Select(file => file.Edition?.Name)
            .OfType<string>()
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        var agencies = output.Datasets.Select(file => file.Id.Agency).Distinct().Order(StringComparer.Ordinal).ToList();
        var issuer = agencies.Count == 0 ? "an unknown agency" : string.Join(", ", agencies);
        return new ImplementationInfo(
            $"Issued by {issuer}",
            Version: "",
            Roles: [Role.Producer.Name],
            Capabilities: [],
            editions,
            Products: ["S-124"]
        );
    }

    /// <summary>
    /// Each finding goes to one entry: that of its series, dataset or set, or else one of its own.
    /// </summary>
    private static List<AuditEntry> Entries(ProducerOutput output, ValidationOptions options)
    {
        var findings = new Validator(options)
            .Validate([.. output.Inputs])
            .ToLookup(finding => (finding.Path, OfSeries: SeriesAudit.Checks.Contains(finding.Check.Id)));
        var unplaced = findings.Select(group => group.Key).ToHashSet();
        var allSeries = output
            .Datasets.GroupBy(file => (WarningSerial.Of(file.Id).SeriesKey, file.Id.Scope))
            .OrderBy(group => group.Key.SeriesKey.Agency, StringComparer.Ordinal)
            .ThenBy(group => group.Key.SeriesKey.Name, StringComparer.Ordinal)
            .Select(group => new SeriesAudit([.. group], options.WholeSeries))
            .ToList();

        var entries = allSeries.ConvertAll(series => series.Examine(file => Take(file.File.Path, ofSeries: true)));
        foreach (var series in allSeries)
        {
            entries.AddRange(series.Issued.Select(file => OfDataset(file, series.Title, Take(file.File.Path))));
        }

        foreach (var set in output.Sets)
        {
            var paths = unplaced.Select(key => key.Path).Where(path => InputSets.RootOf(path, [set.Root]) is not null);
            entries.Add(OfSet(set, options, path => Take(path), [.. paths]));
        }

        foreach (var (path, ofSeries) in unplaced.ToList())
        {
            var stray = output.Files.FirstOrDefault(file => file.Path == path);
            entries.Add(OfStray(path, stray, Take(path, ofSeries)));
        }

        return entries;

        IEnumerable<Finding> Take(string path, bool ofSeries = false) =>
            unplaced.Remove((path, ofSeries)) ? findings[(path, ofSeries)] : [];
    }

    private static AuditEntry OfDataset(IssuedFile file, string series, IEnumerable<Finding> findings)
    {
        var entry = new AuditEntry($"dataset/{file.File.Path}", $"The dataset {file.Id}", series, file.File.Path);
        entry.Step(SeriesAudit.Story(file), file.File, findings);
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

    private static AuditEntry OfSet(
        ExchangeSet set,
        ValidationOptions options,
        Func<string, IEnumerable<Finding>> take,
        List<string> paths
    )
    {
        var entry = new AuditEntry(
            $"set/{set.CataloguePath}",
            $"The exchange set {set.Root}".TrimEnd('/', ' '),
            "Exchange sets",
            set.CataloguePath
        );
        foreach (var path in paths.Prepend(set.CataloguePath).Distinct())
        {
            entry.Step(
                $"the set has {path[Math.Min(set.Root.Length, path.Length)..]}",
                set.Files.FirstOrDefault(file => file.Path == path),
                take(path)
            );
        }

        entry.Conclude(ProducerRules.InSet, "the catalogue is valid and signed, and agrees with its files");
        if (options.Trust.Count == 0)
        {
            entry.Skip(
                Trusted,
                "its signers lead to a trusted root",
                "No --trust was given, so it is not known who signed."
            );
        }

        return entry;
    }

    private static AuditEntry OfStray(string path, SetFile? file, IEnumerable<Finding> findings)
    {
        var entry = new AuditEntry($"file/{path}", $"The file {SetPath.Name(path)}", "Other files", path);
        entry.Step("it lies among the datasets", file, findings);
        return entry;
    }
}
