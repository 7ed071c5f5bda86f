using System.Xml;
using System.Xml.Schema;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>
/// Compiles the XML schemas of a folder. A remote import is read from the file of its name in that folder, and never
/// from the network.
/// </summary>
internal static class SchemaFiles
{
    /// <exception cref="InvalidDataException">The folder has no schema, or one does not compile.</exception>
    public static XmlSchemaSet Load(string folder)
    {
        var paths = Directory
            .EnumerateFiles(
                Path.GetFullPath(folder),
                "*.xsd",
                new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive }
            )
            .Order(StringComparer.Ordinal)
            .ToList();

        // The rest are read as they are imported, since a folder may hold schemas that nothing uses and that do not
        // compile.
        var entries = paths.FindAll(path =>
            XmlTree.Load(path).Root?.All("element").Any(element => element.Attribute("name") is "Dataset" or "DataSet")
            == true
        );
        if (entries.Count == 0)
        {
            throw new InvalidDataException($"{folder} has no .xsd file that declares a Dataset.");
        }

        var schemas = new XmlSchemaSet { XmlResolver = new FolderResolver(paths) };
        var current = folder;
        try
        {
            foreach (var path in entries)
            {
                current = path;
                using var stream = File.OpenRead(path);
                using var reader = XmlReader.Create(
                    stream,
                    new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null },
                    UriOf(path).AbsoluteUri
                );
                schemas.Add(null, reader);
            }

            schemas.Compile();
            return schemas;
        }
        catch (XmlSchemaException fault)
        {
            var place = Uri.TryCreate(fault.SourceUri, UriKind.Absolute, out var source) ? source.LocalPath : current;
            throw new InvalidDataException(
                $"{place}:{fault.LineNumber}: "
                    + $"{fault.Message} Every schema that is imported has to be in {folder}, and each only once."
            );
        }
        catch (XmlException fault)
        {
            throw new InvalidDataException($"{current} is not an XML schema: {fault.Message}");
        }
    }

    private static Uri UriOf(string path) =>
        new UriBuilder(Uri.UriSchemeFile, "") { Path = path.Replace("%", "%25") }.Uri;

    private sealed class FolderResolver(List<string> paths) : XmlResolver
    {
        /// <summary>
        /// XLink's schema imports the attributes of XML itself from the W3C's site, and IHO's folders have no copy.
        /// </summary>
        private static ReadOnlySpan<byte> XmlAttributes =>
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
              <attribute name="lang" type="string"/>
            </schema>
            """u8;

        public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
        {
            var named = base.ResolveUri(baseUri, relativeUri);
            var local = IsLocalFile(named)
                ? null
                : paths.Find(path => Path.GetFileName(path) == Path.GetFileName(named.LocalPath));
            return local is null ? named : UriOf(local);
        }

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
        {
            if (IsLocalFile(absoluteUri))
            {
                return File.OpenRead(absoluteUri.LocalPath);
            }

            return absoluteUri.LocalPath.EndsWith("xml.xsd", StringComparison.Ordinal)
                ? new MemoryStream(XmlAttributes.ToArray())
                : throw new FileNotFoundException($"{absoluteUri} is not in the folder.");
        }

        private static bool IsLocalFile(Uri uri) => uri is { IsFile: true, IsUnc: false } && File.Exists(uri.LocalPath);
    }
}
