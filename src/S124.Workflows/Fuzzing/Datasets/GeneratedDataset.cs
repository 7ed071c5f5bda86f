using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Bogus;
using S124.Adapters;
using S124.Checks;
using S124.Gml;
using S124.Json;
using S124.Model;
using KnownSpellings = S124.Conformance.Voyages.Spellings;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// A generated dataset, the legal spellings in which it is written, and perhaps one fault for a second copy of it.
/// </summary>
internal sealed record GeneratedDataset(
    DatasetKind Kind,
    Dataset Dataset,
    IReadOnlyList<string> Spellings,
    Defect? Defect = null
)
{
    /// <summary>The spellings that can neither mend a fault nor add to it.</summary>
    public static readonly string[] Lexical =
    [
        "single quotes",
        "no space between elements",
        "Windows line endings",
        "a byte-order mark",
        "generated prefixes",
    ];

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>A spelling of the valid file that has no name.</summary>
    public Func<string, string>? Respell { get; init; }

    public FileContent Valid => Write(Dataset, Respell ?? (xml => xml));

    public FileContent Faulty => Write(Defect!.InModel(Dataset), Defect.InText);

    /// <summary>
    /// What a reader has to make of the valid file. It comes from the model, and not from reading the file.
    /// </summary>
    public FileContent Content =>
        new(
            Path.ChangeExtension(Dataset.Identification.FileIdentifier, "json"),
            Encoding.UTF8.GetBytes(
                new JsonObject { ["dataset"] = CanonicalJson.Of(Dataset) }.ToJsonString(Readable) + "\n"
            )
        );

    /// <summary>
    /// Whether our own validator finds the valid file valid, and the fault in the other. Cutting a dataset down may
    /// spoil either.
    /// </summary>
    public bool IsAsClaimed =>
        Findings(Valid).TrueForAll(finding => finding.Severity == Severity.Warning)
        && (
            Defect is null
            || (
                Findings(Faulty).Exists(finding => finding.Check == Defect.Check)
                && !Findings(Valid).Exists(finding => finding.Check == Defect.Check)
            )
        );

    public static GeneratedDataset Make(Randomizer random, long serial, bool withDefect)
    {
        var defect = withDefect ? random.ArrayElement([.. Defect.All]) : null;
        while (true)
        {
            var kind = random.Bool(0.3f) ? DatasetKind.New : random.Enum<DatasetKind>();
            string[] allowed = withDefect ? Lexical : [.. KnownSpellings.Legal];
            var mostSpellings = withDefect ? 2 : 4;
            var chosen = random.ArrayElements(allowed, random.Number(mostSpellings));

            // The manifest lists the spellings in the order in which they are applied.
            string[] inAppliedOrder = [.. KnownSpellings.Legal.Intersect(chosen)];
            var generated = new GeneratedDataset(
                kind,
                new DatasetMaker(random, serial).Make(kind),
                inAppliedOrder,
                defect
            );
            if (generated.Valid.Bytes.Length > DatasetMaker.LargestSize)
            {
                generated = generated with { Spellings = [] };
            }

            if (defect is null || generated.HasOneFault)
            {
                return generated;
            }
        }
    }

    public static List<Finding> Findings(FileContent file) =>
        new Validator(new ValidationOptions()).Validate([InputFile.InMemory(file.Path, file.Bytes)]);

    /// <summary>A fault that takes the file past the limit of size would be two.</summary>
    public bool HasOneFault
    {
        get
        {
            var faulty = Faulty.Bytes;
            var isChanged = !faulty.AsSpan().SequenceEqual(Valid.Bytes);
            var isAboutSize = Defect!.CheckId == "S124_Dev0101";
            return isChanged && (faulty.Length <= DatasetMaker.LargestSize || isAboutSize);
        }
    }

    private FileContent Write(Dataset dataset, Func<string, string> change)
    {
        var xml = change(Encoding.UTF8.GetString(DatasetWriter.Write(dataset)));
        var respelled = KnownSpellings.Apply(xml, Spellings);
        return new FileContent(dataset.Identification.FileIdentifier, Encoding.UTF8.GetBytes(respelled));
    }
}
