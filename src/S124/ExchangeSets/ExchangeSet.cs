using System.Collections.Concurrent;
using S124.Gml;
using S124.Signatures;
using S124.Xml;

namespace S124.ExchangeSets;

/// <summary>
/// An S-100 exchange set as it was found, valid or not (PS 9.5, 9.8). It is held in memory, so no entry can name
/// anything outside it.
/// </summary>
internal sealed class ExchangeSet
{
    private readonly ILookup<string, SetFile> byPath;
    private readonly SizeLimit limit;
    private readonly ConcurrentDictionary<(object Subject, TrustStore? Trust), Authentication> authenticated = new();
    private readonly ConcurrentDictionary<CatalogueEntry, Lazy<byte[]>> unpacked = new();

    /// <param name="root">What the path of each file starts with: empty, or a folder with its last slash.</param>
    /// <param name="folderName">
    /// The name of that folder, which should be <c>S100_ROOT</c>; null where the files came without one.
    /// </param>
    /// <exception cref="InvalidDataException">Its catalogue passes a limit.</exception>
    public ExchangeSet(string root, IReadOnlyList<SetFile> files, string? folderName)
    {
        Root = root;
        Files = files;
        FolderName = folderName;
        limit = new SizeLimit(root + SetPath.Catalogue);
        byPath = files.ToLookup(PathOf, SetPath.Comparer);
        SignatureFile = Find(SetPath.CatalogueSignature);
        CatalogueFile = Find(SetPath.Catalogue)
            ?? files.FirstOrDefault(file =>
                PathOf(file) == file.Name
                && file != SignatureFile
                && XmlTree.Parse(file.Bytes).Root?.Name == CatalogueReader.CatalogueElement
            );
        CatalogueXml = CatalogueFile is null ? null : XmlTree.Parse(CatalogueFile.Bytes);
        SignatureXml = SignatureFile is null ? null : XmlTree.Parse(SignatureFile.Bytes);
        var elements = (CatalogueXml?.Elements ?? []).Concat(SignatureXml?.Elements ?? []);
        limit.Count(
            elements.Count(element => element.Name == "certificate"),
            SizeLimit.MostCertificates,
            "certificates"
        );
        Catalogue = CatalogueReader.Catalogue(CatalogueXml?.Root);
        Signature = CatalogueReader.Signature(SignatureXml?.Root);

        // A small catalogue could otherwise have one large file read and hashed without end.
        var work = Entries.Select(entry => (Times: Math.Max(1, entry.Signatures.Count), File: FileOf(entry))).ToList();
        work.Add((Signature?.Signatures.Count ?? 0, CatalogueFile));
        limit.Count(work.Sum(item => item.Times), 2 * SizeLimit.MostFiles, "signatures");
        limit.Count(
            work.Sum(item => item.Times * (item.File?.Bytes.LongLength ?? 0)) >> 20,
            4 * (SizeLimit.MostBytes >> 20),
            "MB under its signatures"
        );
    }

    public string Root { get; }

    public string? FolderName { get; }

    public IReadOnlyList<SetFile> Files { get; }

    public SetFile? CatalogueFile { get; }

    public SetFile? SignatureFile { get; }

    public XmlTree? CatalogueXml { get; }

    public XmlTree? SignatureXml { get; }

    /// <summary>Null if it is absent or cannot be read.</summary>
    public ExchangeCatalogue? Catalogue { get; }

    public StandaloneSignature? Signature { get; }

    public IReadOnlyList<CatalogueEntry> Entries => Catalogue?.Entries ?? [];

    /// <summary>Where the catalogue is, or should be.</summary>
    public string CataloguePath => CatalogueFile?.Path ?? Root + SetPath.Catalogue;

    /// <summary>When the catalogue was made, or else when its last entry was issued.</summary>
    public DateTimeOffset? Issued => Catalogue?.Created ?? Entries.Max(entry => entry.Issued);

    /// <summary>The files that no entry describes.</summary>
    public IEnumerable<SetFile> Unlisted =>
        Files.Except([CatalogueFile, SignatureFile, .. Entries.Select(FileOf)]).OfType<SetFile>();

    /// <summary>
    /// The S-124 datasets that the catalogue lists only as support files or catalogues, each with its content. No
    /// receiver loads them (PS 9.5).
    /// </summary>
    public IEnumerable<(CatalogueEntry Entry, byte[] Content)> Misfiled()
    {
        var listedAsDatasets = Entries.Where(entry => entry.Kind == EntryKind.Dataset).Select(FileOf).ToHashSet();
        foreach (var entry in Entries.DistinctBy(FileOf).Where(entry => !listedAsDatasets.Contains(FileOf(entry))))
        {
            if (SignedBytesOf(entry) is { } content && DatasetReader.Read(content).Dataset is not null)
            {
                yield return (entry, content);
            }
        }
    }

    /// <summary>The path of one of its files from <c>S100_ROOT</c>, with forward slashes.</summary>
    public string PathOf(SetFile file) => file.Path[Root.Length..].Replace('\\', '/');

    /// <summary>Where an entry's file is, or should be, as the user knows the path.</summary>
    public string PathOf(CatalogueEntry entry) =>
        FileOf(entry)?.Path ?? (entry.Path is { } path ? Root + path : CataloguePath);

    public SetFile? FileOf(CatalogueEntry entry) => entry.Path is { } path ? Find(path) : null;

    /// <summary>What <c>CATALOG.SIGN</c> says about the catalogue, which alone vouches for a fileless entry.</summary>
    public Authentication AuthenticateCatalogue(TrustStore? trust) =>
        authenticated.GetOrAdd((this, trust), _ =>
            Authentication.Of(
                CatalogueFile?.Bytes,
                Signature?.Signatures ?? [],
                [.. Signature?.Certificates ?? [], .. Catalogue?.Certificates ?? []],
                trust,
                Issued
            )
        );

    /// <summary>
    /// What an entry's signatures say about its file. Those of a withdrawal were made earlier, so their dates are not
    /// judged.
    /// </summary>
    public Authentication Authenticate(CatalogueEntry entry, TrustStore? trust) =>
        authenticated.GetOrAdd((entry, trust), _ =>
        {
            var packed = FileOf(entry)?.Bytes;
            var bytes = SignedBytesOf(entry);
            var certificates = Certificates();
            var isFilelessWithdrawal = entry.Withdraws && packed is null;
            var signedAt = isFilelessWithdrawal ? null : entry.Issued ?? Issued;
            var atStart = Authentication.Of(bytes, entry.Signatures, certificates, trust, signedAt, packed);

            // An entry with no time names a whole day, and a certificate may have become valid during that day.
            return atStart.Status == Authenticity.Expired && entry.IssuedBy != entry.Issued
                ? Authentication.Of(bytes, entry.Signatures, certificates, trust, entry.IssuedBy, packed)
                : atStart;
        });

    /// <summary>
    /// What vouches for an entry that withdraws a file: the catalogue's signature, or a countersignature in the entry
    /// where that is worse (S-98 3.0.0, Appendix B).
    /// </summary>
    public Authentication AuthenticateWithdrawal(CatalogueEntry entry, TrustStore? trust)
    {
        var ofCatalogue = AuthenticateCatalogue(trust);
        var countersignatures = Authenticate(entry, trust).Countersignatures;
        return countersignatures?.Status > ofCatalogue.Status ? countersignatures : ofCatalogue;
    }

    /// <summary>
    /// Whether a fileless entry carries a signature of this file: the one that it came with, or another over the same
    /// bytes.
    /// </summary>
    public bool Identifies(CatalogueEntry entry, byte[] original, IEnumerable<Signature> originalSignatures) =>
        entry
            .Signatures.Where(signature => signature.Over is null)
            .Any(signature =>
                originalSignatures.Any(other =>
                    signature.Bytes is { Length: > 0 } bytes && bytes.AsSpan().SequenceEqual(other.Bytes)
                )
            )
        || Authentication
            .Of(original, entry.Signatures, Certificates(), null, null)
            .Checks.Any(check => check is { Matches: true, Signature.Over: null });

    /// <summary>
    /// The bytes of an entry's file, unpacked if the entry says that it is compressed (S-100 Part 15, 15-5.2).
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// It is not a ZIP file of one entry, or the set's files expand past its limit.
    /// </exception>
    public byte[]? ContentOf(CatalogueEntry entry)
    {
        var file = FileOf(entry);
        if (file is null || !entry.IsCompressed || !Zip.Is(file.Bytes))
        {
            return file?.Bytes;
        }

        return unpacked.GetOrAdd(entry, _ => new(() => Unpack(file, entry.Signatures.Count))).Value;
    }

    /// <summary>
    /// Whether a file is really encrypted. An entry may say so although its file is plain XML.
    /// </summary>
    public bool IsEncrypted(CatalogueEntry entry) =>
        entry.IsEncrypted && FileOf(entry) is { } file && XmlTree.Parse(file.Bytes).Root is null;

    /// <summary>
    /// What a plain signature spans: the file before it was compressed and encrypted (S-100 15-5.1, 15-8.4). Null where
    /// the file is absent or encrypted.
    /// </summary>
    private byte[]? SignedBytesOf(CatalogueEntry entry)
    {
        try
        {
            return IsEncrypted(entry) ? null : ContentOf(entry);
        }
        catch (InvalidDataException)
        {
            // An archive of several files, such as a portrayal catalogue, can only be signed whole.
            return FileOf(entry)?.Bytes;
        }
    }

    private byte[] Unpack(SetFile file, int signatures)
    {
        if (Zip.Read(file.Bytes, file.Path, limit) is not [var only])
        {
            throw new InvalidDataException($"{file.Path}: a compressed file has to hold exactly one entry.");
        }

        // Each further signature has the unpacked bytes hashed once more.
        limit.Take(only.Bytes.LongLength * Math.Max(0, signatures - 1));
        return only.Bytes;
    }

    public List<ListedCertificate> Certificates() =>
        [.. Catalogue?.Certificates ?? [], .. Signature?.Certificates ?? []];

    /// <summary>
    /// Some file systems change the letter case of names. An exact match is preferred, and any case will do.
    /// </summary>
    private SetFile? Find(string path) =>
        byPath[path].FirstOrDefault(file => PathOf(file) == path) ?? byPath[path].FirstOrDefault();
}
