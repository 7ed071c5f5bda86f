using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Gml;
using S124.Json;
using S124.Model;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Workflows.Plugfests;

/// <summary>
/// Turns what a producer issued in its run into a feature file for receivers, readers and validators, with the datasets
/// beside it.
/// It is an ordinary feature, so each failure can be replayed, and the folder can be sent to those who run elsewhere.
/// </summary>
/// <remarks>
/// The datasets travel without their exchange sets, since nobody else holds the root of the producer's signatures.
/// </remarks>
internal static partial class ProducerFeed
{
    /// <summary>How much of a dataset's hash names its folder.</summary>
    public const int HashLength = 12;

    /// <summary>
    /// The feature file and its datasets, by relative path. There are none where the producer issued nothing.
    /// </summary>
    public static IReadOnlyList<(string Path, byte[] Bytes)> From(Participant producer)
    {
        var results = producer.Suite!;
        var stories = results
            .Scenarios.Where(scenario => scenario.Role == Role.Producer.Name)
            .Select(scenario => (Scenario: scenario, Files: Issued(scenario, results, producer.Key)))
            .Where(story => story.Files.Count > 0)
            .DistinctBy(story => Plain(story.Scenario.Id))
            .ToList();
        var feature = new StringBuilder(
            $"{KnownTags.Profile(producer.FeedProfile)}\nFeature: What {OneLine(producer.Name)} issued\n"
        );
        foreach (var (scenario, files) in stories)
        {
            (Role Role, List<string> Steps)[] tellings =
            [
                (Role.Receiver, ForReceiver(files)),
                (Role.Reader, ForReader(files)),
                (Role.Validator, ForValidator(files)),
            ];
            foreach (var (role, steps) in tellings.Where(telling => telling.Steps.Count > 0))
            {
                feature.Append(
                    CultureInfo.InvariantCulture,
                    $"\n  @{role} @id:{producer.FeedProfile}-to-{role}-{Plain(scenario.Id)}\n  Scenario: From {OneLine(producer.Name)}: {OneLine(scenario.Name)}\n"
                );
                steps.ForEach(step => feature.Append("    ").Append(step).Append('\n'));
            }
        }

        var datasets = stories.SelectMany(story => story.Files).DistinctBy(file => file.Path).SelectMany(WithContent);
        return stories.Count == 0
            ? []
            : [($"{producer.Key}.feature", Encoding.UTF8.GetBytes(feature.ToString())), .. datasets];
    }

    /// <summary>
    /// The standard says nothing of a receiver that is given a faulty dataset, so a story with one is not told to it.
    /// </summary>
    private static List<string> ForReceiver(List<FedFile> files)
    {
        const string Judge = "Then the list is as the standard requires";
        if (files.Exists(file => file.Breaks is not null || !IsWritable(file.Dataset!.Preamble.PublicationTime)))
        {
            return [];
        }

        var steps = new List<string>();
        var now = DateTimeOffset.MinValue;
        foreach (var file in files)
        {
            now = new[] { now, file.Dataset!.Preamble.PublicationTime.ToUniversalTime().AddSeconds(1) }.Max();
            steps.AddRange([$"When the ship receives the file \"{file.Path}\" on {VoyageClock.Write(now)}", Judge]);
        }

        var ends = files
            .Select(file => file.Dataset!.Preamble.CancellationDate?.ToUniversalTime())
            .OfType<DateTimeOffset>()
            .Where(end => end > now && IsWritable(end));
        return
        [
            .. steps,
            .. ends.Distinct()
                .Order()
                .SelectMany(end => new[] { $"When it is {VoyageClock.Write(end.AddMinutes(1))}", Judge }),
        ];
    }

    private static List<string> ForReader(List<FedFile> files)
    {
        List<string> steps = [];
        foreach (var file in files.Where(file => file.Dataset is not null))
        {
            var departure = file.Breaks is null ? "" : $", which departs from clause {Clause.Of(file.Breaks)}";
            steps.Add($"When the reader is given \"{file.Path}\"{departure}");
            steps.Add("Then it reads all that the file says");
        }

        return steps;
    }

    private static List<string> ForValidator(List<FedFile> files) =>
        [
            .. files.SelectMany(file =>
                file.Breaks is null
                    ? [$"When the validator is given the valid \"{file.Path}\"", "Then it reports no error"]
                    : new[] { $"Then the validator should object to \"{file.Path}\", which breaks {file.Breaks.Id}" }
            ),
        ];

    private static bool IsWritable(DateTimeOffset time) => time.Year is > 1970 and < 8999;

    /// <summary>A reader's expected reply lies beside the dataset.</summary>
    private static IEnumerable<(string, byte[])> WithContent(FedFile file)
    {
        yield return (file.Path, file.Bytes);
        if (file.Dataset is not null)
        {
            var reply = new JsonObject { ["dataset"] = CanonicalJson.Of(file.Dataset) };
            yield return (Path.ChangeExtension(file.Path, "json"), Encoding.UTF8.GetBytes(reply.ToJsonString()));
        }
    }

    private static List<FedFile> Issued(ScenarioResult scenario, RunResults results, string folder) =>
        [
            .. scenario
                .Steps.SelectMany(step => step.Sent ?? [])
                .DistinctBy(sent => sent.Hash)
                .SelectMany(sent => Unpack(sent, results))
                .Select(file => Examine(file, folder))
                .OfType<FedFile>()
                .DistinctBy(file => file.Path),
        ];

    private static IReadOnlyList<SetFile> Unpack(SentFile sent, RunResults results)
    {
        try
        {
            var bytes = results.Datasets.GetValueOrDefault(sent.Hash)?.ToBytes();
            if (bytes is null)
            {
                return [];
            }

            return Zip.Is(bytes) ? Zip.Read(bytes, sent.Path) : [new SetFile(sent.Path, bytes)];
        }
        catch (Exception damage) when (damage is InvalidDataException or FormatException)
        {
            // The producer's own run has failed for it, and there is nothing to pass on.
            return [];
        }
    }

    /// <summary>
    /// Null for a file that is not meant as a dataset, such as a catalogue. The producer chose the name, so only its
    /// harmless letters are kept.
    /// </summary>
    private static FedFile? Examine(SetFile file, string folder)
    {
        var dataset = DatasetReader.Read(file.Bytes).Dataset;
        if (dataset is null && !file.Name.EndsWith(".gml", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var plain = Plain(file.Name);
        var name = SetPath.MayBeDataset(plain) && plain.Length <= 100 ? plain : "dataset.GML";
        var error = new Validator(new ValidationOptions())
            .Validate([InputFile.InMemory(name, file.Bytes, named: true)])
            .Find(finding => finding.Severity != Severity.Warning);
        var hash = Convert.ToHexStringLower(SHA256.HashData(file.Bytes))[..HashLength];
        return dataset is null && error is null
            ? null
            : new FedFile($"{folder}/{hash}/{name}", file.Bytes, dataset, error?.Check);
    }

    private static string Plain(string text) => NotPlain().Replace(text, "-");

    private static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) || char.IsSeparator(letter) ? ' ' : letter));

    [GeneratedRegex("[^A-Za-z0-9_.-]")]
    private static partial Regex NotPlain();

    /// <param name="Breaks">A check that it fails with an error; null where it is valid.</param>
    private sealed record FedFile(string Path, byte[] Bytes, Dataset? Dataset, Check? Breaks);
}
