using S124.Catalogue;
using S124.Xml;

namespace S124.Cli.Validation;

/// <summary>A catalogue that the user names.</summary>
internal static class CatalogueFile
{
    public static bool IsXml(string path) => TextEncoding.Decode(Bytes(path)).Text.AsSpan().TrimStart().StartsWith('<');

    public static FeatureCatalogue Features(string path)
    {
        try
        {
            return FeatureCatalogue.Load(Bytes(path));
        }
        catch (InvalidDataException fault)
        {
            throw new UsageException($"{path}: {fault.Message}");
        }
    }

    private static byte[] Bytes(string path) =>
        !File.Exists(path) ? throw new UsageException($"{path}: there is no such file.")
        : new FileInfo(path).Length > XmlTree.MaximumBytes ? throw new UsageException($"{path}: a catalogue may have up to {XmlTree.MaximumBytes >> 20} MiB.")
        : File.ReadAllBytes(path);
}
