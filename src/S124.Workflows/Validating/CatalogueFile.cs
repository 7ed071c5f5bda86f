using S124.Catalogue;
using S124.Results;
using S124.Xml;

namespace S124.Workflows.Validating;

/// <summary>A catalogue that the user names.</summary>
internal static class CatalogueFile
{
    public static bool IsXml(string path) => TextEncoding.Decode(Bytes(path)).Text.AsSpan().TrimStart().StartsWith('<');

    public static FeatureCatalogue Features(string path)
    {
        var bytes = Bytes(path);
        try
        {
            return FeatureCatalogue.Load(bytes);
        }
        catch (InvalidDataException fault)
        {
            throw new UsageException($"{path}: {fault.Message}");
        }
    }

    private static byte[] Bytes(string path) =>
        File.ReadAllBytes(UserFile.Within(path, XmlTree.MaximumBytes >> 20, "a catalogue"));
}
