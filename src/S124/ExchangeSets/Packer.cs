using System.Xml.Linq;
using S124.Signatures;

namespace S124.ExchangeSets;

/// <summary>Packs publications into the files of one signed exchange set (PS 9.5, 9.8).</summary>
internal static class Packer
{
    /// <summary>
    /// The files, with paths that start at <c>S100_ROOT/</c>: the catalogue, its signature, then the contents in their
    /// order.
    /// </summary>
    /// <param name="amend">
    /// Changes the catalogue before it is signed, to make a set that is authentic and yet wrong.
    /// </param>
    public static IReadOnlyList<SetFile> Pack(
        string identifier,
        DateTimeOffset created,
        IReadOnlyList<Publication> contents,
        Signer signer,
        Action<XElement>? amend = null
    )
    {
        var root = CatalogueWriter.Catalogue(identifier, created, contents);
        amend?.Invoke(root);
        return Pack(CatalogueWriter.Encode(root), contents, signer);
    }

    /// <summary>The same with a catalogue that is written already.</summary>
    public static IReadOnlyList<SetFile> Pack(byte[] catalogue, IEnumerable<Publication> contents, Signer signer) =>
        [
            new SetFile($"{SetPath.Root}/{SetPath.Catalogue}", catalogue),
            new SetFile($"{SetPath.Root}/{SetPath.CatalogueSignature}", CatalogueWriter.SignatureOf(catalogue, signer)),
            .. contents
                .Where(content => content.Bytes is not null)
                .Select(content => new SetFile(PathOf(content.Entry), content.Bytes!)),
        ];

    public static string PathOf(CatalogueEntry entry) =>
        $"{SetPath.Root}/{entry.Path ?? throw new InvalidDataException($"'{entry.FileName}' leads outside the set.")}";
}
