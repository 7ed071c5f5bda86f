using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Conformance.Voyages;

/// <summary>Wraps a scenario's messages in signed exchange sets, as a careful producer would (PS 9.5).</summary>
internal sealed class SetCourier(ScenarioRun run, IssueLog coordinators)
{
    /// <summary>Each file is signed once, since its fileless cancellation has to repeat the signature.</summary>
    private readonly Dictionary<string, Publication> published = [];
    private int sets;

    public TestAuthority Authority => run.Settings.Authority ?? TestAuthority.Ephemeral;

    /// <summary>One set with the messages, and the fileless half of each cancellation among them (PS 9.3).</summary>
    public Delivery Wrap(IReadOnlyList<Message> messages, BrokenFile? broken)
    {
        List<Message> targets =
        [
            .. messages.SelectMany(message => message.Cancels).Distinct().SelectMany(coordinators.Under),
        ];
        var identifier = NextIdentifier();
        return packing =>
        {
            List<SentMessage> parcels = [.. messages.Select(message => message.Pack(packing))];
            var contents = parcels.ConvertAll(Publish);
            if (broken is not null)
            {
                var entry = contents[0].Entry with
                {
                    FileName = $"file:/{Publication.DatasetFolder}/{broken.File.Path}",
                    DatasetId = null,
                    Signatures = [],
                };
                contents.Insert(
                    broken.Place,
                    new Publication(entry, broken.File.Bytes, []).SignedBy(Authority.DataServer)
                );
            }

            // A set cannot both bring a file and say that it has none.
            var earlier = targets.Except(messages).ToList();
            contents.AddRange(
                earlier.Select(target =>
                    Cancel(target, messages.First(message => message.Cancels.Contains(target.Name)), packing)
                )
            );
            var files = Packer.Pack(
                identifier,
                packing.Time(packing.Now),
                [.. contents.DistinctBy(content => content.Entry.FileName)],
                Authority.DataServer
            );
            return Finish(
                files,
                parcels,
                [.. earlier.Select(target => new Withdrawal(packing.Now, target.Dataset.Id))]
            );
        };
    }

    public string NextIdentifier() => $"S124CONFORMANCE_TEST_{++sets:000}";

    public Publication Publish(SentMessage parcel)
    {
        var key = $"{parcel.File.Path} {Convert.ToBase64String(parcel.File.Bytes)}";
        if (!published.TryGetValue(key, out var publication))
        {
            var edition = parcel.Message.Original is null ? null : DatasetReader.Read(parcel.File.Bytes).Edition;
            var named = parcel.Sent with
            {
                Identification = parcel.Sent.Identification with { FileIdentifier = parcel.File.Path },
            };
            var version = edition switch
            {
                Edition.Edition10 => "1.0.0",
                Edition.Edition15 => "1.5.0",
                _ => "2.0.0",
            };
            published[key] = publication = Publication.Of(named, parcel.File.Bytes, Authority.DataServer, version);
        }

        return publication;
    }

    /// <summary>The files as the protocol carries them, with each parcel under the path that it has in the set.</summary>
    public static PackedDelivery Finish(
        IEnumerable<SetFile> set,
        IEnumerable<SentMessage> parcels,
        IReadOnlyList<Withdrawal> withdrawals
    )
    {
        List<FileContent> files = [.. set.Select(file => new FileContent(file.Path, file.Bytes))];
        FileContent Within(FileContent bare) => files.First(file => SetPath.Same(SetPath.Name(file.Path), bare.Path));
        return new PackedDelivery(
            files,
            [.. parcels.Select(parcel => parcel with { File = Within(parcel.File) })],
            withdrawals
        );
    }

    private Publication Cancel(Message target, Message by, Packing packing) =>
        Publish(target.Pack(packing))
            .Withdrawn(
                new[] { by, target }.Max(message =>
                    message.Original is null
                        ? packing.Time(message.Dataset.Preamble.PublicationTime)
                        : message.Dataset.Preamble.PublicationTime
                )
            );
}
