using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Adapters;
using S124.Conformance.Suite;
using S124.Conformance.Validators;

namespace S124.Conformance.Fuzzing.Datasets;

/// <summary>Generated datasets as files, with a manifest of what is expected of each.</summary>
internal static class Corpus
{
    public const string Manifest = "manifest.json";

    /// <summary>Hands each file to <paramref name="save"/> as it is made, so the size of a corpus costs no memory.</summary>
    /// <param name="invalidPercent">How many cases in a hundred have a fault.</param>
    /// <returns>How many have one.</returns>
    public static long Write(long seed, long cases, int invalidPercent, Stream manifest, Action<FileContent> save)
    {
        using var json = new Utf8JsonWriter(manifest, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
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
            Describe(json, Specimen.Make(CaseSource.Dice(seed, number), number, isInvalid), save);
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        return invalid;
    }

    private static void Describe(Utf8JsonWriter json, Specimen specimen, Action<FileContent> save)
    {
        var file = specimen.Defect is null ? Saved("valid", specimen.Valid) : Saved("invalid", specimen.Faulty);
        json.WriteStartObject();
        json.WriteString("path", file.Path);
        json.WriteString("sha256", Convert.ToHexStringLower(SHA256.HashData(file.Bytes)));
        json.WriteString("type", JsonNamingPolicy.KebabCaseLower.ConvertName($"{specimen.Kind}"));
        json.WriteStartArray("spellings");
        specimen.Spellings.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        json.WriteBoolean("valid", specimen.Defect is null);
        if (specimen.Defect is { } defect)
        {
            json.WriteString("fault", defect.Fault);
            json.WriteString("check", defect.CheckId);
            json.WriteString("level", defect.Level);
            json.WriteString("clause", ValidatorSteps.ClauseOf(defect.Check));
        }
        else
        {
            json.WriteString("content", Saved("content", specimen.Content).Path);
        }

        json.WriteEndObject();

        FileContent Saved(string folder, FileContent made)
        {
            var placed = made with { Path = $"{folder}/{made.Path}" };
            save(placed);
            return placed;
        }
    }
}
