using System.Runtime.ExceptionServices;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>Generated datasets as files, with a manifest of what is expected of each.</summary>
internal static class Corpus
{
    public const string Manifest = "manifest.json";

    private const int BatchSize = 256;

    /// <summary>
    /// Hands each file to <paramref name="save"/> as it is made, on several threads, so the size of a corpus costs no memory.
    /// </summary>
    /// <param name="invalidPercent">How many cases in a hundred have a fault.</param>
    /// <param name="weather">Whether the datasets are of S-412.</param>
    /// <returns>How many cases have a fault.</returns>
    public static long Write(
        long seed,
        long cases,
        int invalidPercent,
        Stream manifest,
        Action<FileContent> save,
        bool weather = false
    )
    {
        using var json = new Utf8JsonWriter(
            manifest,
            new JsonWriterOptions
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("suite", SuiteFiles.Version);
        json.WriteNumber("seed", seed);
        json.WriteStartArray("cases");
        var oneForEachCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        for (var done = 0L; done < cases; done += BatchSize)
        {
            // Each case has a seed of its own, so the order of the work has no bearing on the files.
            var first = done + 1;
            var batch = new Listed[Math.Min(BatchSize, cases - done)];
            try
            {
                Parallel.For(0, batch.Length, oneForEachCore, index => batch[index] = Save(Make(first + index), save));
            }
            catch (AggregateException failures)
            {
                ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
            }

            Array.ForEach(batch, listed => Describe(json, listed));
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        return InvalidAmong(cases);

        long InvalidAmong(long count) => count * invalidPercent / 100;

        Entry Make(long number)
        {
            var isInvalid = InvalidAmong(number) > InvalidAmong(number - 1);
            var random = CaseSource.Dice(seed, number);
            return weather
                ? Of(GeneratedWeatherDataset.Make(random, number, isInvalid))
                : Of(GeneratedDataset.Make(random, number, isInvalid));
        }
    }

    private static Entry Of(GeneratedDataset generated)
    {
        var type = JsonNamingPolicy.KebabCaseLower.ConvertName($"{generated.Kind}");
        if (generated.Defect is not { } defect)
        {
            return new Entry(generated.Valid, type, generated.Spellings, () => generated.Content, Defect: null);
        }

        var flaw = new Flaw(defect.Fault, defect.CheckId, defect.Level, Clause.Of(defect.Check).Cited);
        return new Entry(generated.Faulty, type, generated.Spellings, () => generated.Content, flaw);
    }

    private static Entry Of(GeneratedWeatherDataset generated) =>
        new(
            generated.File,
            "weather",
            [],
            () => generated.Content,
            generated.Defect is { } defect ? new Flaw(defect.Fault, defect.CheckId, "must", defect.Clause) : null
        );

    private static Listed Save(Entry generated, Action<FileContent> save)
    {
        var isValid = generated.Defect is null;
        var path = Saved(isValid ? "valid" : "invalid", generated.File);
        var digest = Convert.ToHexStringLower(SHA256.HashData(generated.File.Bytes));
        return new Listed(generated, path, digest, isValid ? Saved("content", generated.Content()) : null);

        string Saved(string folder, FileContent made)
        {
            var placed = made with { Path = $"{folder}/{made.Path}" };
            save(placed);
            return placed.Path;
        }
    }

    private static void Describe(Utf8JsonWriter json, Listed listed)
    {
        var generated = listed.Entry;
        json.WriteStartObject();
        json.WriteString("path", listed.Path);
        json.WriteString("sha256", listed.Digest);
        json.WriteString("type", generated.Type);
        json.WriteStartArray("spellings");
        generated.Spellings.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        json.WriteBoolean("valid", generated.Defect is null);
        if (generated.Defect is { } defect)
        {
            json.WriteString("fault", defect.Fault);
            json.WriteString("check", defect.CheckId);
            json.WriteString("level", defect.Level);
            json.WriteString("clause", defect.Clause);
        }
        else
        {
            json.WriteString("content", listed.ContentPath);
        }

        json.WriteEndObject();
    }

    private sealed record Entry(
        FileContent File,
        string Type,
        IReadOnlyList<string> Spellings,
        Func<FileContent> Content,
        Flaw? Defect
    );

    private sealed record Listed(Entry Entry, string Path, string Digest, string? ContentPath);

    private sealed record Flaw(string Fault, string CheckId, string Level, string Clause);
}
