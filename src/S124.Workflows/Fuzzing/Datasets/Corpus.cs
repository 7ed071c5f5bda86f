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

    /// <summary>
    /// Hands each file to <paramref name="save"/> as it is made, so the size of a corpus costs no memory.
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
        var invalid = 0L;
        for (var number = 1L; number <= cases; number++)
        {
            var isInvalid = number * invalidPercent / 100 > invalid;
            invalid += isInvalid ? 1 : 0;
            var random = CaseSource.Dice(seed, number);
            Describe(
                json,
                weather
                    ? Of(GeneratedWeatherDataset.Make(random, number, isInvalid))
                    : Of(GeneratedDataset.Make(random, number, isInvalid)),
                save
            );
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        return invalid;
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

    private static void Describe(Utf8JsonWriter json, Entry generated, Action<FileContent> save)
    {
        var file = Saved(generated.Defect is null ? "valid" : "invalid", generated.File);
        json.WriteStartObject();
        json.WriteString("path", file.Path);
        json.WriteString("sha256", Convert.ToHexStringLower(SHA256.HashData(file.Bytes)));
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
            json.WriteString("content", Saved("content", generated.Content()).Path);
        }

        json.WriteEndObject();

        FileContent Saved(string folder, FileContent made)
        {
            var placed = made with { Path = $"{folder}/{made.Path}" };
            save(placed);
            return placed;
        }
    }

    private sealed record Entry(
        FileContent File,
        string Type,
        IReadOnlyList<string> Spellings,
        Func<FileContent> Content,
        Flaw? Defect
    );

    private sealed record Flaw(string Fault, string CheckId, string Level, string Clause);
}
