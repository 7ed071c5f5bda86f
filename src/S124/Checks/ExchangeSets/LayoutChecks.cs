using System.Text.RegularExpressions;
using S124.ExchangeSets;

namespace S124.Checks.ExchangeSets;

/// <summary>Which files a set holds, where they lie, and how its catalogue points to them.</summary>
internal sealed partial class LayoutChecks : IInspector<CheckedSet>
{
    private static readonly Check NoCatalogue = new(
        "100_0268",
        Severity.Error,
        "PS 9.5",
        "An exchange set must hold CATALOG.XML and CATALOG.SIGN."
    );
    private static readonly Check NoRoot = new(
        "100_0269",
        Severity.Error,
        "PS 9.8",
        "The catalogue and all that it lists must lie in a folder named S100_ROOT."
    );
    private static readonly Check ProductFolder = new(
        "100_0270",
        Severity.Error,
        "S-100 17-4.2",
        "Each file must lie below a folder named for its product, such as S-124."
    );
    private static readonly Check KindFolder = new(
        "100_0271",
        Severity.Error,
        "S-100 17-4.2",
        "Datasets must lie in the product's DATASET_FILES, and its catalogues in CATALOGUES."
    );
    private static readonly Check SupportFolder = new(
        "100_0280",
        Severity.Error,
        "S-100 17-4.3",
        "A support file must lie in the product's SUPPORT_FILES."
    );
    private static readonly Check CatalogueName = new(
        "100_0274",
        Severity.Error,
        "PS 9.8",
        "The exchange catalogue, and no other file, must be named CATALOG.XML."
    );
    private static readonly Check SupportAbsent = new(
        "100_0301",
        Severity.Error,
        "S-100 17-4.5",
        "A new or replacing support file must be where its entry says.",
        "100_0281"
    );

    private static readonly Check Absent = new(
        "listed-file-absent",
        Severity.Error,
        "PS 9.5",
        "A dataset or catalogue must be where its entry says, unless the entry cancels it."
    );
    private static readonly Check Unlisted = new(
        "file-not-listed",
        Severity.Error,
        "PS 9.5",
        "Every file of an exchange set must have an entry in its catalogue."
    );
    private static readonly Check NotUri = new(
        "file-name-not-uri",
        Severity.Error,
        "PS 12.2.2",
        "A fileName must be a file: URI, with forward slashes, that starts from S100_ROOT."
    );
    private static readonly Check Outside = new(
        "file-outside-set",
        Severity.Critical,
        "S-100 17-4.2",
        "A fileName must not lead outside the exchange set."
    );
    private static readonly Check LetterCase = new(
        "file-name-case",
        Severity.Warning,
        "S-100 17-4.2",
        "A fileName should have the letter case of its file, which some file systems need."
    );

    public static readonly NotApplicable References = new(
        "A dataset of Edition 2.0.0 has no attribute that refers to a file, "
            + "and the PS gives no rule for the names of support files.",
        "100_0282",
        "100_0286",
        "100_0302",
        "100_0304"
    );

    public void Inspect(CheckedSet subject, Findings findings)
    {
        InspectCatalogueFile(subject.Set, subject.Set.CatalogueFile, SetPath.Catalogue, findings);
        InspectCatalogueFile(subject.Set, subject.Set.SignatureFile, SetPath.CatalogueSignature, findings);
        InspectRootFolder(subject.Set, findings);
        InspectEntries(subject, findings);
    }

    private static void InspectCatalogueFile(ExchangeSet set, SetFile? file, string name, Findings findings)
    {
        if (file is null)
        {
            findings.Add(NoCatalogue, set.Root + name, 0, $"The exchange set has no {name}.", "no such file", name);
        }
        else if (file.Name != name)
        {
            findings.Add(
                CatalogueName,
                file.Path,
                0,
                $"The file is taken for {name}, but is not named so.",
                file.Name,
                name
            );
        }
    }

    private static void InspectRootFolder(ExchangeSet set, Findings findings)
    {
        foreach (
            var namesake in set.Files.Where(file =>
                file != set.CatalogueFile && SetPath.Same(file.Name, SetPath.Catalogue)
            )
        )
        {
            findings.Add(
                CatalogueName,
                namesake.Path,
                0,
                "A second file has the name of the exchange catalogue.",
                namesake.Name,
                "another name"
            );
        }

        if (set.FolderName is not (null or SetPath.Root))
        {
            findings.Add(
                NoRoot,
                set.CataloguePath,
                0,
                $"The catalogue is not in a folder named {SetPath.Root}.",
                set.FolderName,
                SetPath.Root
            );
        }

        foreach (var file in set.Catalogue is null ? [] : set.Unlisted)
        {
            findings.Add(
                Unlisted,
                file.Path,
                0,
                $"The catalogue has no entry for {file.Name}, so nothing vouches for it.",
                "no entry",
                "an entry with its signature"
            );
        }
    }

    private static void InspectEntries(CheckedSet subject, Findings findings)
    {
        foreach (var entry in subject.Entries.Where(entry => entry.Entry.FileName.Length > 0))
        {
            if (entry.Entry.Path is { } path)
            {
                InspectPath(entry, path, findings);
                if (subject.Misfiled.Contains(entry.Entry))
                {
                    ReportMisfiled(entry, findings);
                }
                else
                {
                    InspectFolders(entry, path.Split('/'), findings);
                }
            }
            else
            {
                entry.Report(
                    findings,
                    Outside,
                    "fileName",
                    "The entry points outside the exchange set, and is not followed.",
                    entry.Entry.FileName,
                    "a path below S100_ROOT"
                );
            }
        }
    }

    private static void ReportMisfiled(OpenedEntry entry, Findings findings) =>
        entry.Report(
            findings,
            Unlisted,
            "fileName",
            $"{entry.Name} is an S-124 dataset and has no dataset entry, so a receiver does not load it.",
            entry.Source.Name,
            "S100_DatasetDiscoveryMetadata"
        );

    private static void InspectPath(OpenedEntry entry, string path, Findings findings)
    {
        var written = entry.Entry.FileName;
        if (!FileUri().IsMatch(written))
        {
            entry.Report(
                findings,
                NotUri,
                "fileName",
                $"The fileName of {entry.Name} is not a file: URI from {SetPath.Root}.",
                written,
                $"file:/{path}"
            );
        }

        if (entry.File is null && !entry.Entry.Withdraws)
        {
            var check = entry.Entry.Kind == EntryKind.SupportFile ? SupportAbsent : Absent;
            entry.Report(
                findings,
                check,
                "fileName",
                $"The catalogue lists {entry.Name}, which is not in the set.",
                "no such file",
                path
            );
        }
        else if (entry.File is { } file && entry.Set.PathOf(file) != path)
        {
            entry.Report(
                findings,
                LetterCase,
                "fileName",
                $"The entry spells {file.Name} in another letter case.",
                path,
                entry.Set.PathOf(file)
            );
        }
    }

    private static void InspectFolders(OpenedEntry entry, string[] steps, Findings findings)
    {
        if (entry.Entry.Withdraws && entry.File is null)
        {
            return;
        }

        // A catalogue for interoperability belongs to several products, so only a dataset's product is known.
        var product = entry switch
        {
            { IsWarning: true } => "S-124",
            { Entry.Kind: EntryKind.Dataset } => entry.Entry.Product,
            _ => null,
        };
        var (check, folder) = entry.Entry.Kind switch
        {
            EntryKind.Dataset => (KindFolder, "DATASET_FILES"),
            EntryKind.SupportFile => (SupportFolder, "SUPPORT_FILES"),
            _ => (KindFolder, "CATALOGUES"),
        };
        var wanted = $"{product ?? "PRODUCT"}/{folder}/{entry.Name}";
        if (
            steps.Length < 2
            || (product?.StartsWith("S-", StringComparison.Ordinal) == true && !SetPath.Same(steps[0], product))
        )
        {
            entry.Report(
                findings,
                ProductFolder,
                "fileName",
                $"{entry.Name} is not below the folder of its product.",
                string.Join('/', steps),
                wanted
            );
        }
        else if (!steps[..^1].Take(2).Contains(folder, SetPath.Comparer))
        {
            entry.Report(
                findings,
                check,
                "fileName",
                $"{entry.Name} is not in {folder}.",
                string.Join('/', steps),
                wanted
            );
        }
    }

    [GeneratedRegex(@"^(?i:file):/(//)?(?!/|S100_ROOT/)[^\\\s]+\z")]
    private static partial Regex FileUri();
}
