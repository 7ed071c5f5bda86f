using S124.Adapters;
using S124.Checks;
using S124.Conformance.Core;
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
    public static RunResults Of(InputSets files, ValidationOptions options, string command) =>
        Of(new AuditInput(files), options, command, TimeProvider.System);

    /// <param name="command">Repeats the audit.</param>
    /// <param name="time">Dates the results.</param>
    /// <exception cref="InvalidDataException">The files hold no dataset and no exchange set.</exception>
    public static RunResults Of(AuditInput input, ValidationOptions options, string command, TimeProvider time)
    {
        var started = time.GetWholeSeconds();
        var startTimestamp = time.GetTimestamp();
        var output = new ProducerOutput(input.Files);
        if (output.Datasets.Count == 0 && output.Sets.Count == 0 && input.Service is null)
        {
            var why = input.Refusals is [var first, ..]
                ? $"{first.Source}: {first.Reason}"
                : "'s124 validate' says what is wrong with a file.";
            throw new InvalidDataException($"No S-124 dataset, exchange set or broadcast can be read there. {why}");
        }

        var stored = new SortedDictionary<string, StoredFile>(StringComparer.Ordinal);
        var results = new AuditEntries(input, output, options).Make().ConvertAll(entry => entry.Close(command, stored));
        var seconds = Math.Round(time.GetElapsedTime(startTimestamp).TotalSeconds, 3);
        var observed = input.Service is null ? "in issued files" : "at a service";
        return new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            Edition.Final.Name,
            Issuer(output, input),
            new RunInfo(Complete: true, started, seconds, command, LeftOut: [], Observed: observed),
            ProfileVerdict.Of(results, []),
            results,
            stored
        );
    }

    private static ImplementationInfo Issuer(ProducerOutput output, AuditInput input)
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
            input.Service?.Name ?? $"Issued by {issuer}",
            Version: "",
            Roles: input.Service is null ? [Role.Producer.Name] : [Role.Producer.Name, Role.Service.Name],
            Capabilities: [],
            editions,
            Products: ["S-124"]
        );
    }
}
