using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Checks.ExchangeSets;

/// <summary>Finds the exchange sets and ZIP files of a validation, runs the checks of sets, and leaves their S-124 datasets to the checks of datasets.</summary>
internal sealed class SetFinder : IInspector<ValidatedInput>
{
    private static readonly Check Refused = new(
        "set-refused",
        Severity.Critical,
        "S-100 17-4.2",
        "An exchange set or ZIP file must be intact, and must not lead outside itself by a path or a link."
    )
    {
        Note =
            "The limits are ours: 20,000 files, 40,000 signatures, 100 certificates and 256 MB for one set or ZIP file, once expanded. "
            + "Nothing in a refused set is checked.",
    };

    public void Inspect(ValidatedInput delivery, Findings findings)
    {
        // Kept apart, so that bare datasets never load the code for sets.
        foreach (var file in delivery.Files)
        {
            if (
                IsZip(file)
                || file.Path.Contains("CATALOG.", StringComparison.OrdinalIgnoreCase)
                || file.Path.Contains(SetPath.Root, StringComparison.OrdinalIgnoreCase)
            )
            {
                InspectSets(delivery, findings);
                return;
            }
        }
    }

    private static bool IsZip(InputFile file) => file.Path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    private static byte[] Peek(InputFile file) => file.IsOnDisk ? ExchangeSetFiles.Peek(file.Path) : file.Read();

    private static void InspectSets(ValidatedInput delivery, Findings findings)
    {
        var trust = delivery.Options.Trust.Count > 0 ? TrustStore.FromPem(delivery.Options.Trust) : null;
        var roots = InputSets.Roots([.. delivery.Files.Select(file => file.Path)], path =>
            Peek(delivery.Files.First(file => file.Path == path))
        );
        var sets = new List<CheckedSet>();
        foreach (var group in delivery.Files.GroupBy(file => InputSets.RootOf(file.Path, roots)))
        {
            List<List<InputFile>> sources = group.Key is null
                ? [.. group.Where(IsZip).Select(zip => new List<InputFile> { zip })]
                :
                [
                    [.. group],
                ];
            foreach (var files in sources)
            {
                try
                {
                    var found = group.Key is null ? Unzip(files[0], delivery) : Gather(group.Key, files);
                    List<CheckedSet> opened = [.. found.Select(set => new CheckedSet(set, trust))];
                    HandOver(opened, files, delivery);
                    sets.AddRange(opened);
                }
                catch (InvalidDataException error)
                {
                    files.ForEach(delivery.Claim);
                    findings.Add(
                        Refused,
                        group.Key is { Length: > 0 } root ? root : files[0].Path,
                        0,
                        error.Message,
                        "a set that cannot be opened",
                        "plain files, within the limits"
                    );
                }
            }
        }

        var inspectors = CheckList.Inspectors<CheckedSet>();
        sets.ForEach(set => Array.ForEach(inspectors, inspector => inspector.Inspect(set, findings)));
        Array.ForEach(CheckList.Inspectors<IReadOnlyList<CheckedSet>>(), inspector =>
            inspector.Inspect(sets, findings)
        );
    }

    private static IReadOnlyList<ExchangeSet> Unzip(InputFile zip, ValidatedInput delivery)
    {
        delivery.Claim(zip);
        var inside = zip.IsOnDisk ? ExchangeSetFiles.Read(zip.Path) : InputSets.OfZip(zip.Path, zip.Read());
        foreach (var file in inside.Loose)
        {
            delivery.Add(InputFile.InMemory(file.Path, file.Bytes));
        }

        return inside.Sets;
    }

    /// <summary>A catalogue on disk stands for its whole set. A dataset or a folder picked from inside a set does not.</summary>
    private static IReadOnlyList<ExchangeSet> Gather(string root, List<InputFile> files)
    {
        var isPicked =
            !files.Exists(file => InputSets.Marks(file.Path))
            && (
                files.TrueForAll(file => file.Named)
                || (files[0].IsOnDisk && Directory.EnumerateFiles(root).Any(InputSets.Marks))
            );
        return isPicked ? []
            : !files[0].IsOnDisk ? InputSets.Of(files.Select(file => new SetFile(file.Path, file.Read()))).Sets
            : [.. ExchangeSetFiles.ReadFolder(root).Sets.OrderBy(set => set.Root.Length).Take(1)];
    }

    private static void HandOver(List<CheckedSet> sets, List<InputFile> given, ValidatedInput delivery)
    {
        // A script may have joined a path with two slashes, which the set's own paths lack.
        string Key(string path) => given[0].IsOnDisk ? Path.GetFullPath(path) : path;
        var byPath = given.ToLookup(file => Key(file.Path));
        foreach (var set in sets)
        {
            delivery.CancelledFileNames.UnionWith(set.Cancellations.Select(entry => entry.Name));
            foreach (var file in set.Set.Files)
            {
                var (input, dataset) = (byPath[Key(file.Path)].FirstOrDefault(), set.DatasetIn(file));
                if (input is { LooksLikeDataset: true } && dataset == file.Bytes)
                {
                    continue;
                }

                if (input is not null)
                {
                    delivery.Claim(input);
                }

                if (dataset is not null)
                {
                    delivery.Add(InputFile.InMemory(file.Path, dataset, named: true));
                }
            }
        }
    }
}
