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

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>A generated dataset, the legal spellings in which it is written, and perhaps one fault for a second copy of it.</summary>
internal sealed record GeneratedDataset(
    DatasetKind Kind,
    Dataset Dataset,
    IReadOnlyList<string> Spellings,
    Defect? Defect = null
)
{
    /// <summary>The spellings that can neither mend a fault nor add to it.</summary>
    private static readonly string[] Lexical =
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

    public FileContent Valid => Write(Dataset, xml => xml);

    public FileContent Faulty => Write(Defect!.InModel(Dataset), Defect.InText);

    /// <summary>What a reader has to make of the valid file. It comes from the model, and not from reading the file.</summary>
    public FileContent Content =>
        new(
            Path.ChangeExtension(Dataset.Identification.FileIdentifier, "json"),
            Encoding.UTF8.GetBytes(
                new JsonObject { ["dataset"] = CanonicalJson.Of(Dataset) }.ToJsonString(Readable) + "\n"
            )
        );

    /// <summary>Whether our own validator finds the valid file valid, and the fault in the other. Cutting a dataset down may spoil either.</summary>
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
            var chosen = random.ArrayElements(
                withDefect ? Lexical : [.. S124.Conformance.Voyages.Spellings.Legal],
                random.Number(withDefect ? 2 : 4)
            );
            var specimen = new GeneratedDataset(
                kind,
                new DatasetMaker(random, serial).Make(kind),
                [.. S124.Conformance.Voyages.Spellings.Legal.Intersect(chosen)],
                defect
            );
            specimen =
                specimen.Valid.Bytes.Length > DatasetMaker.LargestSize ? specimen with { Spellings = [] } : specimen;
            if (defect is null || specimen.HasOneFault)
            {
                return specimen;
            }
        }
    }

    public static List<Finding> Findings(FileContent file) =>
        new Validator(new ValidationOptions()).Validate([InputFile.InMemory(file.Path, file.Bytes)]);

    /// <summary>A fault that takes the file past the limit of size would be two.</summary>
    private bool HasOneFault =>
        Faulty.Bytes is var faulty
        && !faulty.AsSpan().SequenceEqual(Valid.Bytes)
        && (faulty.Length <= DatasetMaker.LargestSize || Defect!.CheckId == "S124_Dev0101");

    private FileContent Write(Dataset dataset, Func<string, string> change) =>
        new(
            dataset.Identification.FileIdentifier,
            Encoding.UTF8.GetBytes(
                S124.Conformance.Voyages.Spellings.Apply(
                    change(Encoding.UTF8.GetString(DatasetWriter.Write(dataset))),
                    Spellings
                )
            )
        );
}
