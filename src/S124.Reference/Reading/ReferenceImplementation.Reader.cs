using S124.Adapters;
using S124.Gml;
using S124.Json;

namespace S124.Reference;

[Declares(Roles = ["reader"])]
public partial class ReferenceImplementation : IReader
{
    /// <inheritdoc/>
    public virtual ReadReply Read(ReadRequest request)
    {
        var result = DatasetReader.Read(request.File.Bytes);
        return result.Dataset is { } dataset ? new ReadReply(CanonicalJson.Of(dataset)) : new ReadReply(Rejected: $"{result.Problem}");
    }
}
