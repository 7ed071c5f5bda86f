using System.Xml.Linq;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Model;
using S124.Signatures;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>
/// An exchange set that a scenario lays out row by row, faults and all, and what each row means to the judge.
/// </summary>
internal sealed class ExchangeSetSpec(SetCourier courier, Packing packing)
{
    /// <summary>The code of a data server that signs what others produce. PS 12.2.2 allows several signatures.</summary>
    private const string Distributor = "XZ00";

    private const string OtherProducer = "XY00";
    private const string InvalidCatalogue = "a catalogue that breaks its schema";

    private static readonly Lazy<Signer> Stranger = new(() =>
        TestAuthority.Generate().Certify("urn:mrn:iho:XX00:stranger", TestAuthority.Dawn, TestAuthority.Dusk)
    );
    private static readonly Lazy<Signer> StrangerWithRoot = new(() =>
        TestAuthority.Generate().CertifyWithRootListed("urn:mrn:iho:XX00:stranger-with-root")
    );
    private static readonly PermittedRefusal Unauthentic = new(BadSignature.Reject) { FailsAuthentication = true };

    /// <summary>A dataset is authentic by its own signature, and may still be refused with its catalogue.</summary>
    private static readonly PermittedRefusal InUnauthenticCatalogue = new(BadSignature.Reject);

    /// <summary>The PS says nothing of a second root, or of an issuer that has expired since it signed.</summary>
    private static readonly PermittedRefusal OfDoubtfulIssuer = new(BadSignature.Reject);
    private static readonly PermittedRefusal OfDoubtfulCancellation = new(CancellationSignature.Reject);
    private static readonly PermittedRefusal OfFaultySet = new(FaultySet.Reject);
    private static readonly PermittedRefusal OfWrongExtent = new(ExtentDisagrees.Reject);

    private readonly List<Publication> contents = [];
    private readonly List<SetFile> unlisted = [];
    private readonly List<SentMessage> sentMessages = [];
    private readonly List<Withdrawal> withdrawals = [];

    /// <summary>Why a correct receiver may refuse the whole set.</summary>
    private readonly HashSet<PermittedRefusal> refusals = [];

    private DateTimeOffset Now => packing.Time(packing.Now);

    private Signer UnderSecondRoot =>
        courier.UnderSecondRoot ?? throw new ScenarioException("Say first that the ship also trusts a second root.");

    public void Add(SentMessage sent, string state)
    {
        var sound = courier.Publish(sent);
        var unsigned = new Publication(sound.Entry with { Signatures = [] }, sound.Bytes, []);
        switch (state)
        {
            case "sound":
                Bring(sent, sound);
                break;
            case "altered":
                Bring(sent, sound with { Bytes = Alter(sound.Bytes!, "text>"u8) }, Unauthentic);
                break;
            case "unsigned":
                Bring(sent, unsigned, Unauthentic);
                refusals.Add(OfFaultySet);
                break;
            case "signed by a stranger":
                Bring(sent, unsigned.SignedBy(Stranger.Value), Unauthentic);
                break;
            case "signed by a stranger who lists a root":
                Bring(sent, unsigned.SignedBy(StrangerWithRoot.Value), Unauthentic);
                break;
            case "signed with a certificate that states no usage":
                Bring(sent, unsigned.SignedBy(courier.Authority.CertifyWithoutUsage("urn:mrn:iho:XX00:no-usage")));
                break;
            case "signed with an expired certificate":
                Bring(sent, unsigned.SignedBy(ExpiredSigner(sent)), Unauthentic);
                break;
            case "also signed with an expired certificate":
                Bring(
                    sent,
                    unsigned.SignedBy(ExpiredSigner(sent)).SignedBy(courier.ProducerOf(sound.Entry.Name)),
                    new PermittedRefusal(SeveralSignatures.All)
                );
                break;
            case "also signed by a distributor":
                Bring(sent, sound.SignedBy(courier.Authority.DataServerOf(Distributor)));
                break;
            case "signed with a renewed key":
                var renewed = courier.Authority.Certify(
                    "urn:mrn:iho:XX00:renewed",
                    TestAuthority.Dawn,
                    TestAuthority.Dusk
                );
                Bring(sent, unsigned.SignedBy(renewed));
                break;
            case "signed with a short r":
                Bring(sent, unsigned.SignedBy(courier.ProducerOf(sound.Entry.Name), SignatureShape.ShortR));
                break;
            case "signed with a short s":
                Bring(sent, unsigned.SignedBy(courier.ProducerOf(sound.Entry.Name), SignatureShape.ShortS));
                break;
            case "compressed":
                Bring(sent, sound.Compressed(), new PermittedRefusal(CompressedDataset.Skips));
                refusals.Add(new PermittedRefusal(CompressedDataset.Reject));
                break;
            case "after a dataset of another product":
                contents.Add(OfAnotherProduct(sound.Entry));
                refusals.Add(OfFaultySet);
                Bring(sent, sound);
                break;
            case "with a wrong first signature":
                Bring(sent, WithSignatures(sound, WrongSignature(sound), sound.Entry.Signatures[0]), Unauthentic);
                break;
            case "with a wrong second signature":
                Bring(sent, WithSignatures(sound, sound.Entry.Signatures[0], WrongSignature(sound)), Unauthentic);
                break;
            case "signed under the second root":
                Bring(sent, unsigned.SignedBy(UnderSecondRoot), OfDoubtfulIssuer);
                break;
            case "signed under a domain coordinator":
                Bring(sent, unsigned.SignedBy(UnderCoordinator(until: TestAuthority.Dusk)));
                break;
            case "signed under a domain coordinator that expired yesterday":
                Bring(sent, unsigned.SignedBy(UnderCoordinator(until: Now.AddDays(-1))), OfDoubtfulIssuer);
                break;
            case "of version 1.0.0":
                var ofOldVersion = sound with { Entry = sound.Entry with { ProductVersion = "1.0.0" } };
                Bring(sent, ofOldVersion, new PermittedRefusal(CatalogueVersion.AsPublished));
                break;
            case "with no temporalExtent" when sound.Entry.Ends is not null:
                Bring(sent, sound with { Entry = sound.Entry with { Begins = null, Ends = null } }, OfWrongExtent);
                break;
            case "with a temporalExtent a day longer" when sound.Entry.Ends is { } end:
                Bring(sent, sound with { Entry = sound.Entry with { Ends = end.AddDays(1) } }, OfWrongExtent);
                break;
            case "with a temporalExtent that has passed":
                var issued = sent.Sent.Preamble.PublicationTime;
                var passed = sound.Entry with { Begins = issued, Ends = issued.AddMinutes(1) };
                Bring(sent, sound with { Entry = passed }, OfWrongExtent);
                break;
            case "listed but absent":
                contents.Add(sound with { Bytes = null });
                refusals.Add(OfFaultySet);
                break;
            case "present but not listed":
                unlisted.Add(new SetFile(Packer.PathOf(sound.Entry), sound.Bytes!));
                sentMessages.Add(Refusable(sent, [Unauthentic]));
                refusals.Add(OfFaultySet);
                break;
            case "cancelled":
                Cancel(sent, sound, []);
                break;
            case "cancelled with another signature":
                Cancel(
                    sent,
                    (unsigned with { Bytes = [.. sound.Bytes!, (byte)'\n'] }).SignedBy(
                        courier.ProducerOf(sound.Entry.Name)
                    ),
                    [OfDoubtfulCancellation]
                );
                break;
            case "cancelled by another producer":
                Cancel(
                    sent,
                    unsigned.SignedBy(courier.Authority.DataServerOf(OtherProducer)),
                    [OfDoubtfulCancellation]
                );
                break;
            case "cancelled with no countersignature":
                Cancel(sent, sound, [OfDoubtfulCancellation], signatures => [signatures[0]]);
                break;
            case "cancelled with a wrong countersignature":
                Cancel(sent, sound, [OfDoubtfulCancellation], signatures =>
                    [signatures[0], WrongSignature(sound) with { Over = signatures[0].Id }]
                );
                break;
            default:
                throw new ScenarioException(
                    $"{sent.Message.Name} cannot be '{state}'. docs/exchange-sets.md lists the states; those of a temporalExtent need a warning that expires."
                );
        }
    }

    public void Add(Publication supportFile) => contents.Add(supportFile);

    public PackedDelivery Pack(string identifier, string? fault)
    {
        var signer = fault switch
        {
            "a catalogue signed by a stranger" => Stranger.Value,
            "a catalogue signed by a stranger who lists a root" => StrangerWithRoot.Value,
            "a catalogue signed under the second root" => UnderSecondRoot,
            _ => courier.Authority.DataServer,
        };
        var form =
            fault == InvalidCatalogue
                ? new SetForm { Amend = RemoveMandatoryElement }
                : SetForm.Others.GetValueOrDefault(fault ?? "", SetForm.Usual);
        List<SetFile> files = [.. form.Pack(identifier, Now, contents, signer), .. unlisted];
        PermittedRefusal? ofCatalogue = new(UnauthenticCatalogue.Reject) { FailsAuthentication = true };
        switch (fault)
        {
            case "an altered catalogue":
                files[0] = files[0] with { Bytes = Alter(files[0].Bytes, "CONFORMANCE_"u8) };
                break;
            case "no CATALOG.SIGN":
                files.RemoveAt(1);
                break;
            case "a catalogue signed by a stranger":
            case "a catalogue signed by a stranger who lists a root":
                break;
            case "a catalogue signed under the second root":
                ofCatalogue = OfDoubtfulIssuer;
                break;
            case InvalidCatalogue:
                refusals.Add(OfFaultySet);
                ofCatalogue = null;
                break;
            case "its dataset folder in lower case":
                files = files.ConvertAll(file =>
                    file with
                    {
                        Path = file.Path.Replace(
                            Publication.DatasetFolder,
                            Publication.DatasetFolder.ToLowerInvariant(),
                            StringComparison.Ordinal
                        ),
                    }
                );
                refusals.Add(OfFaultySet);
                ofCatalogue = null;
                break;
            case null:
            case not null when SetForm.Others.ContainsKey(fault):
                ofCatalogue = null;
                break;
            default:
                throw new ScenarioException(
                    $"A set cannot come with '{fault}'. docs/exchange-sets.md lists the faults."
                );
        }

        ValueList<PermittedRefusal> onDatasets = ofCatalogue is null
            ? [.. refusals]
            : [.. refusals, InUnauthenticCatalogue];
        ValueList<PermittedRefusal> onEntries = ofCatalogue is null ? [.. refusals] : [.. refusals, ofCatalogue];
        return SetCourier.Finish(
            files,
            sentMessages.Select(sent => Refusable(sent, onDatasets)),
            [.. withdrawals.Select(withdrawal => withdrawal with { Doubts = [.. withdrawal.Doubts, .. onEntries] })]
        );
    }

    private void Bring(SentMessage sent, Publication publication, params ValueList<PermittedRefusal> ownRefusals)
    {
        contents.Add(publication);
        sentMessages.Add(Refusable(sent, ownRefusals));
    }

    /// <param name="change">Changes the signatures of the entry: the original's, and then the one over it.</param>
    private void Cancel(
        SentMessage sent,
        Publication publication,
        ValueList<PermittedRefusal> ownRefusals,
        Func<ValueList<Signature>, ValueList<Signature>>? change = null
    )
    {
        var withdrawn = publication.Withdrawn(Now);
        contents.Add(change is null ? withdrawn : WithSignatures(withdrawn, change(withdrawn.Entry.Signatures)));
        var fileName = ownRefusals.Count > 0 ? publication.Entry.Name : null;
        withdrawals.Add(new Withdrawal(packing.Now, sent.Message.Dataset.Id, ownRefusals) { FileName = fileName });
    }

    private static Publication WithSignatures(Publication publication, params ValueList<Signature> signatures) =>
        publication with
        {
            Entry = publication.Entry with { Signatures = signatures },
        };

    private static void RemoveMandatoryElement(XElement catalogue) =>
        catalogue.Descendants(CatalogueWriter.Xc + "encodingFormat").Last().Remove();

    /// <summary>An empty dataset of S-127. A receiver that knows the product may refuse the set for it.</summary>
    private Publication OfAnotherProduct(CatalogueEntry beside)
    {
        var name = $"127{beside.ProducerCode}TRAFFIC{contents.Count}.GML";
        var entry = beside with
        {
            FileName = $"file:/S-127/DATASET_FILES/{name}",
            Product = "S-127",
            DatasetId = null,
            Signatures = [],
        };
        byte[] bytes = [.. """<Dataset xmlns="http://www.iho.int/S127/2.0"/>"""u8];
        return new Publication(entry, bytes, []).SignedBy(courier.ProducerOf(name));
    }

    /// <summary>A signature by the file's own producer, of other bytes.</summary>
    private Signature WrongSignature(Publication publication) =>
        courier.ProducerOf(publication.Entry.Name).Sign([.. publication.Bytes!, (byte)'\n']);

    private Signer UnderCoordinator(DateTimeOffset until) =>
        courier.Authority.CertifyThroughCoordinator($"urn:mrn:iho:XX00:coordinator-{contents.Count + 1}", until);

    private static SentMessage Refusable(SentMessage sent, ValueList<PermittedRefusal> more) =>
        more.Count == 0 ? sent : sent with { Doubts = [.. sent.Doubts, .. more], Valid = false };

    /// <summary>
    /// Changes the case of the letter after a mark, so that the file stays well formed and names the same warning.
    /// </summary>
    private static byte[] Alter(byte[] bytes, ReadOnlySpan<byte> mark)
    {
        byte[] altered = [.. bytes];
        var start = bytes.AsSpan().IndexOf(mark) + mark.Length;
        altered[Array.FindIndex(bytes, start, letter => char.IsAsciiLetter((char)letter))] ^= 0x20;
        return altered;
    }

    /// <summary>
    /// A signer whose certificate has expired both at the issue and at the arrival of the dataset, since a receiver may
    /// check either time.
    /// </summary>
    private Signer ExpiredSigner(SentMessage sent) =>
        courier.Authority.Certify(
            $"urn:mrn:iho:XX00:lapsed-{contents.Count + 1}",
            sent.Sent.Preamble.PublicationTime.AddYears(-2),
            sent.Sent.Preamble.PublicationTime.AddYears(-1)
        );
}
