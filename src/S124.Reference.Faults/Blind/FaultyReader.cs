using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Adapters;
using S124.Gml;
using S124.Json;
using S124.Model;

namespace S124.Reference.Faults.Blind;

/// <summary>The places at which a fault can be put into the reference reader.</summary>
internal static class FaultyReader
{
    public static SeededFault InModel(string id, string clause, string mistake, Func<Dataset, Dataset> change) =>
        new(id, Role.Reader, clause, mistake, () => new ChangedModel(change));

    public static SeededFault InBytes(string id, string clause, string mistake, Func<byte[], byte[]> change) =>
        new(id, Role.Reader, clause, mistake, () => new ChangedBytes(change));

    public static SeededFault InDocument(string id, string clause, string mistake, Action<XDocument> change) =>
        InBytes(id, clause, mistake, bytes => Changed(bytes, change));

    /// <summary>The descendants that have one of these local names.</summary>
    public static List<XElement> Named(this XContainer container, params string[] names) =>
        [.. container.Descendants().Where(element => names.Contains(element.Name.LocalName))];

    /// <summary>A file that the change leaves alone, or that is not XML, keeps its bytes.</summary>
    private static byte[] Changed(byte[] bytes, Action<XDocument> change)
    {
        try
        {
            using var stream = new MemoryStream(bytes);
            using var reader = XmlReader.Create(stream);
            var document = XDocument.Load(reader, LoadOptions.PreserveWhitespace);
            var isChanged = false;
            document.Changed += (_, _) => isChanged = true;
            change(document);
            return isChanged ? Encoding.UTF8.GetBytes(document.ToString(SaveOptions.DisableFormatting)) : bytes;
        }
        catch (XmlException)
        {
            return bytes;
        }
    }

    private sealed class ChangedModel(Func<Dataset, Dataset> change) : ReferenceImplementation
    {
        public override ReadReply Read(ReadRequest request) =>
            DatasetReader.Read(request.File.Bytes).Dataset is { } dataset
                ? new ReadReply(CanonicalJson.Of(change(dataset)))
                : base.Read(request);
    }

    private sealed class ChangedBytes(Func<byte[], byte[]> change) : ReferenceImplementation
    {
        public override ReadReply Read(ReadRequest request)
        {
            var bytes = request.File.Bytes;
            var changed = System.Text.Unicode.Utf8.IsValid(bytes) ? change(bytes) : bytes;
            return base.Read(new ReadRequest(request.File with { Bytes = changed }));
        }
    }
}
