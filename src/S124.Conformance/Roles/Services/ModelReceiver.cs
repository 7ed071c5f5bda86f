using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Services;

/// <summary>
/// A correct receiver that is fed by the service. It applies the judge to the datasets that have arrived, and checks
/// each payload as it arrives.
/// </summary>
internal sealed class ModelReceiver(ScenarioRun run, IssueLog issueLog, ServiceDriver service, VoyageClock clock)
{
    private readonly List<Arrival> arrivals = [];
    private readonly HashSet<WarningSerial> dropped = [];
    private readonly HashSet<(string Conversation, WarningSerial)> sent = [];

    /// <summary>Whether the service says what is in force by S-128, which the suite does not read.</summary>
    public bool ReliesOnS128 { get; private set; } = run.Adapter.Declares(Capability.S128);

    /// <summary>The status of each warning on the ship, by what has arrived so far.</summary>
    public Func<WarningId, ExpectedStatus> Statuses()
    {
        var expectation = Judge.OfIssuer(run.Settings.Decisions).Expect(new History(arrivals, []), clock.Now);
        return id => dropped.Contains(WarningSerial.Of(id)) ? ExpectedStatus.Ended : expectation.About(id).Standing;
    }

    /// <summary>
    /// Receives a reply, and returns its datasets. A complete reply first drops all that the ship has for those waters.
    /// </summary>
    public List<Dataset> Load(ServiceReply reply, Waters waters, ProtocolClauses clauses)
    {
        List<Dataset> datasets = [.. reply.Items.SelectMany(payload => Unpack(payload, clauses))];
        if (reply.Complete)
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
            var isRepeat = reply.Conversation is { } conversation && !sent.Add((conversation, serial));
            if (isRepeat && !dataset.IsBulletin)
            {
                run.Judge(clauses.SendsOnce, holds: false, $"{dataset.Id} is sent once", "it was sent again");
            }

            CompareWithIssued(dataset, waters, clauses);
        }

        return datasets;
    }

    private void CompareWithIssued(Dataset dataset, Waters waters, ProtocolClauses clauses)
    {
        var serial = WarningSerial.Of(dataset.Id);
        var issued = issueLog.Issued.LastOrDefault(message => WarningSerial.Of(message.Dataset.Id) == serial);
        if (issued is null)
        {
            // A service may add a bulletin of its own.
            return;
        }

        var expected = TextAndExpiry(issued.Dataset);
        var actual = TextAndExpiry(dataset);
        run.Judge(ServiceRules.Unchanged, expected == actual, $"{dataset.Id} says {expected}", $"it says {actual}");

        // A cancellation belongs wherever its target lay.
        var wasAskedFor = issued.Cancels.Count > 0 || waters.Of(issued.Dataset) != AreaRelation.Clear;
        run.Judge(
            clauses.NoExtras,
            wasAskedFor,
            $"{dataset.Id} is sent only where it is asked for",
            "it lies clear, and was sent"
        );
    }

    private static string TextAndExpiry(Dataset dataset)
    {
        var words = dataset
            .Parts.SelectMany(part => part.Information)
            .SelectMany(text => text.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var expiry = dataset.Preamble.CancellationDate is { } end ? $", until {end:u}" : "";
        return $"\"{string.Join(' ', words)}\"{expiry}";
    }

    private List<Dataset> Unpack(Payload payload, ProtocolClauses clauses)
    {
        var files = PayloadFiles.Datasets(payload.Data);
        var catalogues = files.FindAll(PayloadFiles.IsS128Catalogue);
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
        if (clauses.Signs is { } unseen && !payload.CanCarrySignature)
        {
            run.SkipBecause(unseen, $"{name} is authentic", "the guideline gives a signature no place in a GML reply");
        }
        else if (clauses.Signs is { } signs)
        {
            JudgeSignature(signs, name, payload, files);
            foreach (var set in PayloadFiles.Sets(payload.Data))
            {
                var flaw = PayloadFiles.FlawOf(set);
                run.Judge(signs, flaw is null, $"the exchange set of {name} matches its own signatures", flaw ?? "");
            }
        }

        if (payload.Envelope is { } envelope)
        {
            var flaw = envelope.Flaw(service.Trust);
            var form = flaw is null ? $", and signed as by {envelope.Form}" : "";
            run.Judge(
                ServiceRules.SignsEnvelope,
                flaw is null,
                $"the envelope of {name} is authentic{form}",
                flaw ?? ""
            );
        }

        return datasets;
    }

    private void JudgeSignature(Rule signs, string name, Payload payload, List<byte[]> files)
    {
        var seal = SealCheck.Of(payload, files, service.Trust);
        var isOverDigest = seal.IsOverDigest && signs.Clause == Clause.SecomSignature;
        run.Judge(signs, seal.Flaw is null || isOverDigest, $"{name} is authentic", seal.Flaw ?? "");
        if (isOverDigest)
        {
            run.Judge(
                ServiceRules.SignsData,
                holds: false,
                $"{name} is signed as it is",
                "its SHA-256 digest is signed"
            );
        }
    }
}
