using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Conformance.Voyages;

/// <summary>Wraps a scenario's messages in signed exchange sets, as a careful producer would (PS 9.5).</summary>
internal sealed class SetCourier(ScenarioRun run, IssueLog issueLog)
{
    /// <summary>Each file is signed once, since its fileless cancellation has to repeat the signature.</summary>
    private readonly Dictionary<string, Publication> published = [];
    private int setCount;

    public TestAuthority Authority => run.Settings.Authority ?? TestAuthority.Ephemeral;

    /// <summary>The roots that <c>reset</c> hands over, in PEM form.</summary>
    public List<string> Roots => field ??= [Authority.Root.Pem];

    /// <summary>A signer under the second root, where the scenario has the ship trust one.</summary>
    public Signer? UnderSecondRoot { get; private set; }

    /// <param name="until">When the root expires, or null for never.</param>
    public void TrustSecondRoot(DateTimeOffset? until)
    {
        var second = TestAuthority.Generate(until);
        Roots.Add(second.Root.Pem);
        UnderSecondRoot = second.Certify("urn:mrn:iho:XX00:second-root", TestAuthority.Dawn, TestAuthority.Dusk);
    }

    /// <summary>One set with the messages, and the fileless half of each cancellation among them (PS 9.3).</summary>
    public Delivery Wrap(IReadOnlyList<Message> messages, BrokenFile? broken)
    {
        List<Message> targets =
        [
            .. messages.SelectMany(message => message.Cancels).Distinct().SelectMany(issueLog.Under),
        ];
        var identifier = NextIdentifier();
        return packing =>
        {
            List<SentMessage> sentMessages = [.. messages.Select(message => message.Pack(packing))];
            var contents = sentMessages.ConvertAll(Publish);
            if (broken is not null)
            {
                var file = broken.Pack(packing);
                var entry = contents[0].Entry with
                {
                    FileName = $"file:/{Publication.DatasetFolder}/{file.Path}",
                    DatasetId = null,
                    ProducerCode = SetPath.ProducerCode(file.Path),
                    Signatures = [],
                };
                contents.Insert(broken.Place, new Publication(entry, file.Bytes, []).SignedBy(ProducerOf(file.Path)));
            }

            // A set cannot both bring a file and say that it has none.
            var earlier = targets.Except(messages).ToList();
            contents.AddRange(
                earlier.Select(target =>
                    Cancel(target, messages.First(message => message.Cancels.Contains(target.Name)), packing)
                )
            );
            List<Publication> distinct = [.. contents.DistinctBy(content => content.Entry.FileName)];
            var setName = packing.Names.SetIdentifier(identifier);
            var files = Packer.Pack(setName, packing.Time(packing.Now), distinct, Authority.DataServer);
            List<Withdrawal> withdrawals =
            [
                .. earlier.Select(target => new Withdrawal(packing.Now, target.Dataset.Id)),
            ];
            return Finish(files, sentMessages, withdrawals) with { IsOrdinary = broken is null, Contents = distinct };
        };
    }

    /// <summary>The signer that has the producer code of a file's name, as S-98 8.1.1 asks.</summary>
    public Signer ProducerOf(string fileName) => Authority.DataServerOf(SetPath.ProducerCode(fileName));

    public string NextIdentifier() => $"S124CONFORMANCE_TEST_{++setCount:000}";

    public Publication Publish(SentMessage sent)
    {
        var key = $"{sent.File.Path} {Convert.ToBase64String(sent.File.Bytes)}";
        if (!published.TryGetValue(key, out var publication))
        {
            var edition = sent.Message.Original is null ? null : DatasetReader.Read(sent.File.Bytes).Edition;
            var named = sent.Sent with
            {
                Identification = sent.Sent.Identification with { FileIdentifier = sent.File.Path },
            };
            var version = edition switch
            {
                Edition.Edition10 => "1.0.0",
                Edition.Edition15 => "1.5.0",
                _ => "2.0.0",
            };
            published[key] = publication = Publication.Of(named, sent.File.Bytes, ProducerOf(sent.File.Path), version);
        }

        return publication;
    }

    /// <summary>
    /// The files as the protocol carries them, with each message under the path that it has in the set.
    /// </summary>
    public static PackedDelivery Finish(
        IEnumerable<SetFile> set,
        IEnumerable<SentMessage> sentMessages,
        IReadOnlyList<Withdrawal> withdrawals
    )
    {
        List<FileContent> files = [.. set.Select(file => new FileContent(file.Path, file.Bytes))];
        var byName = files.ToLookup(file => SetPath.Name(file.Path), SetPath.Comparer);
        return new PackedDelivery(
            files,
            [.. sentMessages.Select(sent => sent with { File = byName[sent.File.Path].First() })],
            withdrawals
        );
    }

    /// <summary>
    /// The fileless cancellation of a message. It is dated no earlier than the message that it cancels.
    /// </summary>
    private Publication Cancel(Message target, Message by, Packing packing)
    {
        var issued = new[] { by, target }.Max(message => WrittenPublicationTime(message, packing));
        return Publish(target.Pack(packing)).Withdrawn(issued);
    }

    private static DateTimeOffset WrittenPublicationTime(Message message, Packing packing)
    {
        var published = message.Dataset.Preamble.PublicationTime;
        return message.Original is null ? packing.Time(published) : published;
    }
}
