using S124.Adapters;
using S124.Reference.Producing;

namespace S124.Reference;

[Declares(Roles = ["producer"], Capabilities = ["bulletins", "clock", "exchange-set", "languages"])]
public partial class ReferenceImplementation : IProducer
{
    private readonly Dictionary<WarningSeries, SeriesProducer> desks = [];

    internal DeskRules DeskRules { get; init; } = DeskRules.Standard;

    /// <inheritdoc/>
    public virtual ProduceReply Produce(ProduceRequest request)
    {
        desks.TryAdd(request.Series, new SeriesProducer(request.Series, DeskRules));
        return new ProduceReply([
            .. desks[request.Series].Carry(request).Select(file => new FileContent(file.Path, file.Bytes)),
        ]);
    }

    /// <inheritdoc/>
    void IProducer.Reset(ResetRequest request) => desks.Clear();
}
