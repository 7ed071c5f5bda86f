using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>Judges what a producer has really issued. Each series, set and dataset becomes an entry of the ordinary results.</summary>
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

        var findings = new Validator(options)
            .Validate([.. output.Inputs])
            .ToLookup(finding => (finding.Path, OfSeries: SeriesAudit.Checks.Contains(finding.Check.Id)));
        var (stored, unplaced) = (
            new SortedDictionary<string, StoredFile>(StringComparer.Ordinal),
            findings.Select(group => group.Key).ToHashSet()
        );
        var series = output
            .Datasets.GroupBy(file => (WarningSerial.Of(file.Id).SeriesKey, file.Id.Scope))
            .OrderBy(group => group.Key.SeriesKey.Agency, StringComparer.Ordinal)
            .ThenBy(group => group.Key.SeriesKey.Name, StringComparer.Ordinal)
            .Select(group => new SeriesAudit([.. group], options.WholeSeries))
            .ToList();
        List<AuditEntry> dossiers =
        [
            .. series.Select(one => one.Examine(file => Take(file.File.Path, ofSeries: true))),
            .. series.SelectMany(one => one.Issued.Select(file => OfDataset(file, one.Title, Take(file.File.Path)))),
            .. output.Sets.Select(set =>
                OfSet(
                    set,
                    options,
                    path => Take(path),
                    [.. unplaced.Select(key => key.Path).Where(path => InputSets.RootOf(path, [set.Root]) is not null)]
                )
            ),
        ];
        dossiers.AddRange(
            unplaced
                .ToList()
                .Select(key =>
                    OfStray(
                        key.Path,
                        output.Files.FirstOrDefault(file => file.Path == key.Path),
                        Take(key.Path, key.OfSeries)
                    )
                )
        );

        List<ScenarioResult> results = [.. dossiers.Select(dossier => dossier.Close(command, stored))];
        List<string> editions =
        [
            .. output
                .Datasets.Select(file => file.Edition?.Name)
                .OfType<string>()
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        var agencies = output.Datasets.Select(file => file.Id.Agency).Distinct().Order(StringComparer.Ordinal).ToList();
        return new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            Edition.Final.Name,
            new ImplementationInfo(
                $"Issued by {(agencies.Count == 0 ? "an unknown agency" : string.Join(", ", agencies))}",
                "",
                ["producer"],
                [],
                editions,
                ["S-124"]
            ),
            new RunInfo(
                Complete: true,
                started,
                Math.Round(time.GetElapsedTime(startTimestamp).TotalSeconds, 3),
                command,
                [],
                Observed: "in issued files"
            ),
            ProfileVerdict.Of(results, []),
            results,
            stored
        );

        IEnumerable<Finding> Take(string path, bool ofSeries = false) =>
            unplaced.Remove((path, ofSeries)) ? findings[(path, ofSeries)] : [];
    }

    private static AuditEntry OfDataset(IssuedFile file, string series, IEnumerable<Finding> findings)
    {
        var dossier = new AuditEntry($"dataset/{file.File.Path}", $"The dataset {file.Id}", series, file.File.Path);
        dossier.Step(SeriesAudit.Story(file), file.File, findings);
        dossier.Conclude(ProducerRules.Valid, "the dataset is valid");
        if (file.Set is null)
        {
            dossier.Skip(
                ProducerRules.InSet,
                "it was delivered in an exchange set",
                "The dataset is bare, so its exchange set is not judged."
            );
        }

        return dossier;
    }

    private static AuditEntry OfSet(
        ExchangeSet set,
        ValidationOptions options,
        Func<string, IEnumerable<Finding>> take,
        List<string> paths
    )
    {
        var dossier = new AuditEntry(
            $"set/{set.CataloguePath}",
            $"The exchange set {set.Root}".TrimEnd('/', ' '),
            "Exchange sets",
            set.CataloguePath
        );
        foreach (var path in paths.Prepend(set.CataloguePath).Distinct())
        {
            dossier.Step(
                $"the set has {path[Math.Min(set.Root.Length, path.Length)..]}",
                set.Files.FirstOrDefault(file => file.Path == path),
                take(path)
            );
        }

        dossier.Conclude(ProducerRules.InSet, "the catalogue is valid and signed, and agrees with its files");
        if (options.Trust.Count == 0)
        {
            dossier.Skip(
                Trusted,
                "its signers lead to a trusted root",
                "No --trust was given, so it is not known who signed."
            );
        }

        return dossier;
    }

    private static AuditEntry OfStray(string path, SetFile? file, IEnumerable<Finding> findings)
    {
        var dossier = new AuditEntry($"file/{path}", $"The file {SetPath.Name(path)}", "Other files", path);
        dossier.Step("it lies among the datasets", file, findings);
        return dossier;
    }
}
