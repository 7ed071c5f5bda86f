using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Producing;

namespace S124.Reference.Faults.Configurable;

/// <summary>Each decision of a <see cref="ConfigurableProducer"/>. The defaults are the reference's.</summary>
internal sealed record ProducerRules
{
    /// <summary>What the producer takes an order to say.</summary>
    public Func<ProduceRequest, ProduceRequest> Hears { get; init; } = order => order;

    /// <summary>The next number, given what has been issued in this year.</summary>
    public Func<IReadOnlyList<IssuedDataset>, int> Number { get; init; } = year => year.Count + 1;

    /// <summary>Whether a bulletin at that time lists a dataset.</summary>
    public Func<IssuedDataset, DateTimeOffset, bool> Lists { get; init; } = (warning, now) => warning.IsListedAt(now);

    /// <summary>Changes a dataset before it is written.</summary>
    public Func<Dataset, Dataset> Amend { get; init; } = dataset => dataset;

    public Func<Dataset, byte[]> Encode { get; init; } = dataset => DatasetWriter.Write(dataset);

    /// <summary>What goes into the exchange set, given the new dataset and then its fileless cancellations.</summary>
    public Func<IReadOnlyList<Publication>, IEnumerable<Publication>> Sends { get; init; } = contents => contents;
}

/// <summary>The steps of the reference's producer, with a rule at each.</summary>
internal sealed class ConfigurableProducer(ProducerRules rules) : ReferenceImplementation, IProducer
{
    private readonly Dictionary<WarningSeries, SeriesRegister> registers = [];

    void IProducer.Reset(ResetRequest request) => registers.Clear();

    public override ProduceReply Produce(ProduceRequest request)
    {
        var order = rules.Hears(request);
        registers.TryAdd(order.Series, new SeriesRegister(order.Series));
        var register = registers[order.Series];

        var number = rules.Number(register.IssuedInYearOf(order.Now));
        var builder = new DatasetBuilder(order, number, fileNumber: register.Count + 1);
        var targets = register.Find(order.Cancels ?? []);
        var built =
            order.Action == ProduceAction.Bulletin
                ? builder.Bulletin(register.Warnings.Where(warning => rules.Lists(warning, order.Now)))
                : builder.Warning(targets);
        var dataset = rules.Amend(built);

        var publication = Publication.Of(dataset, rules.Encode(dataset), ReferenceProducer.SignerOf(dataset));
        register.Add(new IssuedDataset(dataset, publication, order.Action), targets);
        var fileless = targets.Select(target => target.Publication.Withdrawn(order.Now));
        return ReferenceProducer.Pack(dataset, rules.Sends([publication, .. fileless]), order.Now);
    }
}
