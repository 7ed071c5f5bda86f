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
