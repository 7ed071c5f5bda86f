using System.Security.Cryptography;
using S124.Catalogue;
using S124.Checks;
using S124.Checks.Files;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Running.Proposals;
using S124.Model;
using S124.Results;
using S124.Workflows.Validating;

namespace S124.Workflows.Proposals;

/// <summary>Reads a proposal from its folder, in which every part is optional.</summary>
internal sealed class ProposalFolder
{
    private const int MostFiles = 2_000;
    private const string Description = "proposal.md";
    private const string Withdrawn = "withdrawn.txt";
    private const string Decided = "decisions.txt";
    private const string FigureLines = "figures.txt";
    private const string SchemaFolder = "schemas";

    private static readonly string[] RequirementTables = ["requirements.tsv", "requirements.csv"];
    private static readonly string[] Parts = [Description, Withdrawn, Decided, FigureLines, .. RequirementTables];

    /// <summary>A file of these kinds is meant as a part, so a misspelt name is refused and not passed over.</summary>
    private static readonly string[] KindsOfParts = [".txt", ".tsv", ".csv", ".xsd", ".xlsx", ".json"];

    private readonly string path;
    private readonly List<string> files;

    private ProposalFolder(string path)
    {
        this.path = path;
        files = File.Exists(path) ? [path] : FilesBelow(path);
    }

    private IEnumerable<string> TopFiles =>
        files.Where(file => Path.GetRelativePath(path, file) == Path.GetFileName(file));

    /// <param name="path">A folder, or one feature file.</param>
    /// <exception cref="InvalidDataException">A part is wrong. The message names the file, line and cause.</exception>
    public static Proposal Read(string path)
    {
        var isFeatureFile = File.Exists(path) && HasExtension(path, ".feature");
        return isFeatureFile || Directory.Exists(path)
            ? new ProposalFolder(path).Read()
            : throw new UsageException(
                $"--proposal needs a folder or a .feature file, and '{path}' is neither. 's124 init proposal' writes one."
            );
    }

    private static bool HasExtension(string file, string extension) =>
        Path.GetExtension(file).Equals(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsNamed(string file, string name) =>
        Path.GetFileName(file).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static List<string> FilesBelow(string folder)
    {
        var found = Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Take(MostFiles + 1)
            .Order(StringComparer.Ordinal)
            .ToList();
        return found.Count <= MostFiles
            ? found
            : throw new InvalidDataException($"{folder}: a proposal may have up to {MostFiles:N0} files.");
    }

    private static Decisions DecisionsIn(IEnumerable<PartLine> lines)
    {
        List<string> settled = [];
        foreach (var line in lines)
        {
            settled.Add(line.Text);
            line.Check(() => Decisions.Parse(settled));
        }

        return Decisions.Parse(settled);
    }

    private Proposal Read()
    {
        RefuseUnknownParts();
        var requirements = RequirementTable.Read(OnlyOne(TopFiles.Where(IsRequirementTable), "table of requirements"));
        var validation = Validation(FigureTable.Read(LinesOf(FigureLines)), requirements);
        var features = files.FindAll(file => HasExtension(file, ".feature"));
        var generated = FigureScenarios.For(validation.Figures).Concat(ItemScenarios.For(validation));
        var (title, reasons) = Describe();
        return new Proposal(path, new ProposalInfo(title, Digest(features)))
        {
            Reasons = reasons,
            Scenarios = ProposedScenarios.Read(features, generated, LinesOf(Withdrawn)),
            Requirements = requirements,
            Decisions = DecisionsIn(LinesOf(Decided)),
            Validation = validation,
        };

        static bool IsRequirementTable(string file) => RequirementTables.Any(name => IsNamed(file, name));
    }

    private void RefuseUnknownParts()
    {
        var unknown = TopFiles
            .Where(file => KindsOfParts.Any(kind => HasExtension(file, kind)))
            .FirstOrDefault(file => !Parts.Any(name => IsNamed(file, name)));
        if (unknown is not null)
        {
            throw new InvalidDataException(
                $"{unknown}: this is no part of a proposal. The parts are: {string.Join(", ", Parts)}, .feature files, "
                    + $"one feature catalogue (.xml), and the folder {SchemaFolder}. Put other files in a subfolder."
            );
        }
    }

    private ValidationOptions Validation(Figures figures, RequirementChanges requirements)
    {
        var schemaFolder = Path.Combine(path, SchemaFolder);
        var schemas = Directory.Exists(schemaFolder) ? SchemaFiles.Load(schemaFolder) : null;
        var catalogueFile = OnlyOne(TopFiles.Where(file => HasExtension(file, ".xml")), "feature catalogue");
        var severities = requirements.Severities;
        return new ValidationOptions
        {
            Figures = figures,
            Schemas = schemas,
            Severities = severities.Count > 0 ? severities : null,
            Catalogue = (catalogueFile, schemas) switch
            {
                (not null, _) => CatalogueFile.Features(catalogueFile),
                (null, not null) => SchemaCatalogue.Of(schemas),
                _ => FeatureCatalogue.BuiltIn,
            },
        };
    }

    private string? OnlyOne(IEnumerable<string> candidates, string kind) =>
        candidates.ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => throw new InvalidDataException(
                $"{path}: a proposal has one {kind}, and this has {string.Join(" and ", several.Select(Path.GetFileName))}."
            ),
        };

    private string? Find(string part) => TopFiles.FirstOrDefault(file => IsNamed(file, part));

    private List<PartLine> LinesOf(string part) => Find(part) is { } file ? PartLine.In(file) : [];

    /// <summary>A heading on the first line of the description is the title. Without one, the folder's name is.</summary>
    private (string Title, string Reasons) Describe()
    {
        var text = Find(Description) is { } file ? PartLine.TextOf(file).Trim() : "";
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return text.Split('\n', 2) is [['#', .. var heading], .. var rest]
            ? (heading.Trim('#', ' '), string.Concat(rest).Trim())
            : (name, text);
    }

    /// <summary>Of all that bears on a verdict. The description, and reports that were written here, do not.</summary>
    private string Digest(List<string> features)
    {
        var bearing = files.Where(file =>
            features.Contains(file)
            || Parts.Any(name => name != Description && IsNamed(file, name))
            || Path.GetExtension(file).ToLowerInvariant() is ".xsd" or ".gml"
            || (HasExtension(file, ".xml") && TopFiles.Contains(file))
        );
        return ShortDigest.OfLines(bearing.Select(Hash));

        static string Hash(string file)
        {
            using var content = File.OpenRead(file);
            return Convert.ToHexString(SHA256.HashData(content));
        }
    }
}
