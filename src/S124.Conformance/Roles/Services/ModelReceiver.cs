using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Services;

/// <summary>A correct receiver that is fed by the service: the judge, over what has arrived. It also inspects each thing as it comes aboard.</summary>
internal sealed class ModelReceiver(ScenarioRun run, IssueLog coordinators, ServiceDriver shore, VoyageClock clock)
{
    private readonly List<Arrival> arrivals = [];
    private readonly HashSet<WarningSerial> dropped = [];
    private readonly HashSet<(string Conversation, WarningSerial)> sent = [];

    /// <summary>Whether the service says what is in force by S-128, which the suite does not read.</summary>
    public bool ReliesOnS128 { get; private set; } = run.Adapter.Declares(Capability.S128);

    /// <summary>Whether each warning is in force aboard.</summary>
    public Func<WarningId, ExpectedStatus> Standings()
    {
        var expectation = new Judge(run.Settings.Decisions).Expect(new History(arrivals, []), clock.Now);
        return id => dropped.Contains(WarningSerial.Of(id)) ? ExpectedStatus.Ended : expectation.About(id).Standing;
    }

    /// <summary>Takes a shipment aboard, and gives its datasets.</summary>
    public List<Dataset> Load(ServiceReply shipment, Waters waters, ProtocolClauses clauses)
    {
        List<Dataset> datasets = [.. shipment.Items.SelectMany(cargo => Unpack(cargo, clauses))];
        if (shipment.Complete)
        {
            dropped.UnionWith(
                arrivals
                    .Where(held => waters.Of(held.Dataset) != AreaRelation.Clear)
                    .Select(held => WarningSerial.Of(held.Dataset.Id))
            );
        }

        foreach (var dataset in datasets)
        {
            var serial = WarningSerial.Of(dataset.Id);
            dropped.Remove(serial);
            arrivals.Add(new Arrival(clock.Now, dataset));
            if (
                shipment.Conversation is { } conversation
                && !sent.Add((conversation, serial))
                && !dataset.References.Any(references => references.Category == ReferenceCategory.InForce)
            )
            {
                run.Judge(clauses.SendsOnce, holds: false, $"{dataset.Id} is sent once", "it was sent again");
            }

            // A service may add a bulletin of its own, and a cancellation belongs wherever its target lay.
            if (
                coordinators.Issued.LastOrDefault(message => WarningSerial.Of(message.Dataset.Id) == serial) is
                { } issued
            )
            {
                run.Judge(
                    ServiceRules.Unchanged,
                    Gist(issued.Dataset) == Gist(dataset),
                    $"{dataset.Id} says {Gist(issued.Dataset)}",
                    $"it says {Gist(dataset)}"
                );
                run.Judge(
                    clauses.NoExtras,
                    issued.Cancels.Count > 0 || waters.Of(issued.Dataset) != AreaRelation.Clear,
                    $"{dataset.Id} is sent only where it is asked for",
                    "it lies clear, and was sent"
                );
            }
        }

        return datasets;
    }

    private static string Gist(Dataset dataset)
    {
        var words = dataset
            .Parts.SelectMany(part => part.Information)
            .SelectMany(text => text.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return $"\"{string.Join(' ', words)}\"{(dataset.Preamble.CancellationDate is { } end ? $", until {end:u}" : "")}";
    }

    private static List<byte[]> FilesOf(byte[] data)
    {
        try
        {
            return data is not [(byte)'P', (byte)'K', ..]
                ? [data]
                : Zip.Read(data, "a ZIP file") switch
                {
                    [var only] => [only.Bytes],
                    var files =>
                    [
                        .. files
                            .Where(file => SetPath.MayBeDataset(file.Path) && !InputSets.Marks(file.Path))
                            .Select(file => file.Bytes),
                    ],
                };
        }
        catch (InvalidDataException damaged)
        {
            throw new ServiceException(damaged.Message);
        }
    }

    private List<Dataset> Unpack(Payload cargo, ProtocolClauses clauses)
    {
        var files = FilesOf(cargo.Data);
        var catalogues = files.FindAll(file =>
            file.AsSpan(0, Math.Min(file.Length, 2000)).IndexOf("iho.int/S128"u8) >= 0
        );
        ReliesOnS128 |= catalogues.Count > 0;
        List<Dataset> datasets =
        [
            .. files
                .Except(catalogues)
                .Select(file => DatasetReader.Read(file))
                .Select(read =>
                    read.Dataset
                    ?? throw new ServiceException($"it sent a file that is no dataset: {read.Problem!.Message}")
                ),
        ];
        var name = string.Join(", ", datasets.Select(dataset => dataset.Id));
        if (clauses.Signs is { } signs)
        {
            // Data may have been signed before it was compressed.
            var flaw = cargo.Seal is null ? "it is not signed" : cargo.Seal.Flaw(shore.Trust);
            var holds =
                flaw is null
                || (
                    files is [var inner]
                    && inner != cargo.Data
                    && cargo.Seal is { } seal
                    && (seal with { Signed = inner }).Flaw(shore.Trust) is null
                );
            run.Judge(signs, holds, $"{name} is authentic", flaw ?? "");
        }

        if (cargo.Envelope is { } envelope)
        {
            var flaw = envelope.Flaw(shore.Trust);
            run.Judge(ServiceRules.SignsEnvelope, flaw is null, $"the envelope of {name} is authentic", flaw ?? "");
        }

        return datasets;
    }
}
