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

    private static readonly Lazy<Signer> Stranger = new(() =>
        TestAuthority.Generate().Certify("urn:mrn:iho:XX00:stranger", TestAuthority.Dawn, TestAuthority.Dusk)
    );
    private static readonly PermittedRefusal Unauthentic = new(BadSignature.Reject) { FailsAuthentication = true };

    /// <summary>A dataset is authentic by its own signature, and may still be refused with its catalogue.</summary>
    private static readonly PermittedRefusal InUnauthenticCatalogue = new(BadSignature.Reject);
    private static readonly PermittedRefusal OfFaultySet = new(FaultySet.Reject);
    private static readonly PermittedRefusal OfWrongExtent = new(ExtentDisagrees.Reject);

    private readonly List<Publication> contents = [];
    private readonly List<SetFile> unlisted = [];
    private readonly List<SentMessage> sentMessages = [];
    private readonly List<Withdrawal> withdrawals = [];

    /// <summary>Why a correct receiver may refuse the whole set.</summary>
    private readonly HashSet<PermittedRefusal> refusals = [];

    private DateTimeOffset Now => packing.Time(packing.Now);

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
                    [new PermittedRefusal(CancellationSignature.Reject)]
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
        List<SetFile> files =
        [
            .. Packer.Pack(
                identifier,
                Now,
                contents,
                fault == "a catalogue signed by a stranger" ? Stranger.Value : courier.Authority.DataServer
            ),
            .. unlisted,
        ];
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

    private void Cancel(SentMessage sent, Publication publication, ValueList<PermittedRefusal> ownRefusals)
    {
        contents.Add(publication.Withdrawn(Now));
        var fileName = ownRefusals.Count > 0 ? publication.Entry.Name : null;
        withdrawals.Add(new Withdrawal(packing.Now, sent.Message.Dataset.Id, ownRefusals) { FileName = fileName });
    }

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
