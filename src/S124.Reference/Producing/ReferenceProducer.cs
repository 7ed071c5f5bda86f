using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Reference.Producing;

/// <summary>The producer role: it numbers each order, writes the dataset, and sends a signed exchange set.</summary>
internal sealed class ReferenceProducer
{
    private readonly Dictionary<WarningSeries, SeriesRegister> registers = [];

    /// <summary>The signer that has the dataset's producer code (S-98 8.1.1).</summary>
    public static Signer SignerOf(Dataset dataset) =>
        TestAuthority.Ephemeral.DataServerOf(SetPath.ProducerCode(dataset.Identification.FileIdentifier));

    /// <summary>The exchange set that carries a new dataset (PS 9.5).</summary>
    public static ProduceReply Pack(Dataset dataset, IEnumerable<Publication> contents, DateTimeOffset now)
    {
        var name = Path.GetFileNameWithoutExtension(dataset.Identification.FileIdentifier);
        var files = Packer.Pack(name, now, [.. contents], SignerOf(dataset));
        return new ProduceReply([.. files.Select(file => new FileContent(file.Path, file.Bytes))]);
    }

    /// <exception cref="InvalidDataException">The order lacks something, or names a warning never issued.</exception>
    public ProduceReply Produce(ProduceRequest order)
    {
        registers.TryAdd(order.Series, new SeriesRegister(order.Series));
        var register = registers[order.Series];

        // The numbers of a series start again each year.
        var number = register.IssuedInYearOf(order.Now).Count + 1;
        var builder = new DatasetBuilder(order, number, fileNumber: register.Count + 1);
        var targets = register.Find(order.Cancels ?? []);
        var dataset =
            order.Action == ProduceAction.Bulletin
                ? builder.Bulletin(register.Warnings.Where(warning => warning.IsListedAt(order.Now)))
                : builder.Warning(targets);

        var publication = Publication.Of(dataset, DatasetWriter.Write(dataset), SignerOf(dataset));
        register.Add(new IssuedDataset(dataset, publication, order.Action), targets);

        // PS 9.3: a cancellation is sent both as a dataset and as a fileless entry for each target.
        var fileless = targets.Select(target => target.Publication.Withdrawn(order.Now));
        return Pack(dataset, [publication, .. fileless], order.Now);
    }
}
