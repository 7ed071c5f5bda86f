using S124.ExchangeSets;
using S124.Inputs;
using S124.Signatures;

namespace S124.Checks.ExchangeSets;

/// <summary>
/// Finds the exchange sets and ZIP files of a validation, runs the checks of sets, and leaves their S-124 datasets to
/// the checks of datasets.
/// </summary>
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
            "The limits are ours: 20,000 files, 40,000 signatures, "
            + "100 certificates and 256 MB for one set or ZIP file, once expanded. "
            + "Nothing in a refused set is checked.",
    };

    public void Inspect(ValidatedInput input, Findings findings)
    {
        // The work is in a method of its own, so that bare datasets never load the code for sets.
        foreach (var file in input.Files)
        {
            if (MayBelongToSet(file))
            {
                InspectSets(input, findings);
                return;
            }
        }
    }

    public static void ReportRefusal(string path, string message, Findings findings) =>
        findings.Add(Refused, path, 0, message, "a set that cannot be opened", "plain files, within the limits");

    private static bool MayBelongToSet(InputFile file) =>
        file.LooksLikeZip
        || file.Path.Contains("CATALOG.", StringComparison.OrdinalIgnoreCase)
        || file.Path.Contains(SetPath.Root, StringComparison.OrdinalIgnoreCase);

    private static byte[] Peek(InputFile file) => file.IsOnDisk ? ExchangeSetFiles.Peek(file.Path) : file.Read();

    private static void InspectSets(ValidatedInput input, Findings findings)
    {
        var trust = input.Options.Trust.Count > 0 ? TrustStore.FromPem(input.Options.Trust) : null;
        var roots = InputSets.Roots([.. input.Files.Select(file => file.Path)], path =>
            Peek(input.Files.First(file => file.Path == path))
        );
        var sets = new List<CheckedSet>();
        foreach (var group in input.Files.GroupBy(file => InputSets.RootOf(file.Path, roots)))
        {
            if (group.Key is { } root)
            {
                sets.AddRange(Open(root, [.. group], input, trust, findings));
            }

            foreach (var zip in group.Where(file => file.LooksLikeZip && !input.IsClaimed(file)))
            {
                sets.AddRange(Open(root: null, [zip], input, trust, findings));
            }
        }

        foreach (var set in sets)
        {
            Inspectors.Run(Inspectors.OfExchangeSet, set, findings);
        }

        Inspectors.Run<IReadOnlyList<CheckedSet>>(Inspectors.OfAllExchangeSets, sets, findings);
    }

    /// <summary>Opens the sets in some files, or reports why they are refused.</summary>
    /// <param name="root">The folder of the set that the files form; null for a single ZIP file.</param>
    private static List<CheckedSet> Open(
        string? root,
        List<InputFile> files,
        ValidatedInput input,
        TrustStore? trust,
        Findings findings
    )
    {
        var path = string.IsNullOrEmpty(root) ? files[0].Path : root;
        var found = InputSets.OrLeftOut(path, () => root is null ? Unzip(files[0], input) : Gather(root, files));
        foreach (var leftOut in found.LeftOut)
        {
            if (leftOut.Kind != LeftOutKind.Refused)
            {
                input.LeftOut.Add(leftOut);
                continue;
            }

            var place = root is null ? leftOut.Path : path;
            ReportRefusal(place, leftOut.Message, findings);
        }

        if (found.Sets.Count == 0 && found.LeftOut.Any(leftOut => leftOut.IsFault))
        {
            files.ForEach(input.Claim);
        }

        List<CheckedSet> opened = [.. found.Sets.Select(set => new CheckedSet(set, trust))];
        HandOver(opened, files, input);
        return opened;
    }

    private static InputSets Unzip(InputFile zip, ValidatedInput input)
    {
        input.Claim(zip);
        var inside = zip.IsOnDisk && !zip.IsEmpty ? SetSearch.Under(zip.Path) : ZipInput.Read(zip.Path, zip.Read());
        foreach (var file in inside.Loose)
        {
            input.Add(InputFile.InMemory(file.Path, file.Bytes));
        }

        return inside;
    }

    /// <summary>
    /// A catalogue on disk stands for its whole set. A dataset or a folder picked from inside a set does not.
    /// </summary>
    private static InputSets Gather(string root, List<InputFile> files)
    {
        // The root has a slash wherever a name on the disk has a backslash.
        var folder = files[0].Path[..root.Length];
        if (IsPickedFromSet(folder, files))
        {
            return new InputSets([], []);
        }

        if (!files[0].IsOnDisk)
        {
            return InputSets.Of(files.Select(file => new SetFile(file.Path, file.Read())));
        }

        // Some tools unpack a ZIP file of Windows into files with names such as S100_ROOT\CATALOG.XML.
        if (folder.EndsWith('\\'))
        {
            return SetSearch.ReadSet(root, SetPath.Name(root[..^1]), files);
        }

        // A set that lies inside this one is opened in its own turn.
        var found = SetSearch.InFolder(folder);
        var prefix = InputSearch.PrefixOf(folder);
        return new InputSets([.. found.Sets.Where(set => set.Root == prefix)], [])
        {
            LeftOut =
            [
                .. found.LeftOut.Where(leftOut => leftOut.Kind != LeftOutKind.Refused || leftOut.Path == prefix),
            ],
        };
    }

    /// <summary>Whether the user gave only some files of a set, and not its catalogue.</summary>
    private static bool IsPickedFromSet(string folder, List<InputFile> files)
    {
        if (files.Exists(file => InputSets.Marks(file.Path)))
        {
            return false;
        }

        return files.TrueForAll(file => file.Named)
            || (files[0].IsOnDisk && Directory.Exists(folder) && Directory.EnumerateFiles(folder).Any(InputSets.Marks));
    }

    /// <summary>
    /// Leaves the sets' S-124 datasets, unpacked, to the checks of datasets, and claims their other files.
    /// </summary>
    private static void HandOver(List<CheckedSet> sets, List<InputFile> given, ValidatedInput input)
    {
        // A script may have joined a path with two slashes, which the set's own paths lack.
        string Key(string path) => given[0].IsOnDisk ? Path.GetFullPath(path) : path;
        var byPath = given.ToLookup(file => Key(file.Path));
        foreach (var set in sets)
        {
            input.CancelledFileNames.UnionWith(set.Cancellations.Select(entry => entry.Name));
            foreach (var file in set.Set.Files)
            {
                var givenFile = byPath[Key(file.Path)].FirstOrDefault();
                var dataset = set.DatasetIn(file);
                input.InSets.UnionWith([file.Path, givenFile?.Path ?? file.Path]);
                if (givenFile is { LooksLikeDataset: true } && dataset == file.Bytes)
                {
                    continue;
                }

                if (givenFile is not null)
                {
                    input.Claim(givenFile);
                }

                if (dataset is not null)
                {
                    input.Add(InputFile.InMemory(file.Path, dataset, named: true));
                }
            }
        }
    }
}
