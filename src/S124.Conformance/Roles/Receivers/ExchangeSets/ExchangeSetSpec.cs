using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Model;
using S124.Signatures;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>An exchange set that a scenario lays out row by row, faults and all, and what each row means to the judge.</summary>
internal sealed class ExchangeSetSpec(SetCourier courier, Packing packing)
{
    private static readonly Lazy<Signer> Stranger = new(() =>
        TestAuthority.Generate().Certify("urn:mrn:iho:XX00:stranger", TestAuthority.Dawn, TestAuthority.Dusk)
    );
    private static readonly PermittedRefusal Unauthentic = new(BadSignature.Reject);
    private static readonly PermittedRefusal OfFaultySet = new(FaultySet.Reject);

    private readonly List<Publication> contents = [];
    private readonly List<SetFile> unlisted = [];
    private readonly List<SentMessage> parcels = [];
    private readonly List<Withdrawal> withdrawals = [];

    /// <summary>Why a correct receiver may refuse the whole set.</summary>
    private readonly HashSet<PermittedRefusal> doubts = [];

    private DateTimeOffset Now => packing.Time(packing.Now);

    public void Add(SentMessage parcel, string state)
    {
        var sound = courier.Publish(parcel);
        var unsigned = new Publication(sound.Entry with { Signatures = [] }, sound.Bytes, []);
        switch (state)
        {
            case "sound":
                Bring(sound);
                break;
            case "altered":
                Bring(sound with { Bytes = Alter(sound.Bytes!, "text>"u8) }, Unauthentic);
                break;
            case "unsigned":
                Bring(unsigned, Unauthentic);
                doubts.Add(OfFaultySet);
                break;
            case "signed by a stranger":
                Bring(unsigned.SignedBy(Stranger.Value), Unauthentic);
                break;
            case "signed with an expired certificate":
                Bring(unsigned.SignedBy(Lapsed(parcel)), Unauthentic);
                break;
            case "also signed with an expired certificate":
                Bring(
                    unsigned.SignedBy(Lapsed(parcel)).SignedBy(courier.Authority.DataServer),
                    new PermittedRefusal(SeveralSignatures.All)
                );
                break;
            case "of version 1.0.0":
                Bring(
                    sound with
                    {
                        Entry = sound.Entry with { ProductVersion = "1.0.0" },
                    },
                    new PermittedRefusal(CatalogueVersion.AsPublished)
                );
                break;
            case "with no temporalExtent" or "with a temporalExtent a day longer" when sound.Entry.Ends is { } end:
                var entry =
                    state == "with no temporalExtent"
                        ? sound.Entry with
                        {
                            Begins = null,
                            Ends = null,
                        }
                        : sound.Entry with
                        {
                            Ends = end.AddDays(1),
                        };
                Bring(sound with { Entry = entry }, new PermittedRefusal(ExtentDisagrees.Reject));
                break;
            case "listed but absent":
                contents.Add(sound with { Bytes = null });
                doubts.Add(OfFaultySet);
                break;
            case "present but not listed":
                unlisted.Add(new SetFile(Packer.PathOf(sound.Entry), sound.Bytes!));
                parcels.Add(Doubted(parcel, [Unauthentic]));
                doubts.Add(OfFaultySet);
                break;
            case "cancelled":
                Cancel(sound, []);
                break;
            case "cancelled with another signature":
                Cancel(
                    (unsigned with { Bytes = [.. sound.Bytes!, (byte)'\n'] }).SignedBy(courier.Authority.DataServer),
                    [new PermittedRefusal(CancellationSignature.Reject)]
                );
                break;
            default:
                throw new ScenarioException(
                    $"{parcel.Message.Name} cannot be '{state}'. docs/exchange-sets.md lists the states; those of a temporalExtent need a warning that expires."
                );
        }

        void Bring(Publication publication, params ValueList<PermittedRefusal> own)
        {
            contents.Add(publication);
            parcels.Add(Doubted(parcel, own));
        }

        void Cancel(Publication publication, ValueList<PermittedRefusal> own)
        {
            contents.Add(publication.Withdrawn(Now));
            withdrawals.Add(new Withdrawal(packing.Now, parcel.Message.Dataset.Id, own));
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
        PermittedRefusal? ofCatalogue = new(UnauthenticCatalogue.Reject);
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
                doubts.Add(OfFaultySet);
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

        ValueList<PermittedRefusal> onDatasets = ofCatalogue is null ? [.. doubts] : [.. doubts, Unauthentic];
        ValueList<PermittedRefusal> onEntries = ofCatalogue is null ? [.. doubts] : [.. doubts, ofCatalogue];
        return SetCourier.Finish(
            files,
            parcels.Select(parcel => Doubted(parcel, onDatasets)),
            [.. withdrawals.Select(withdrawal => withdrawal with { Doubts = [.. withdrawal.Doubts, .. onEntries] })]
        );
    }

    private static SentMessage Doubted(SentMessage parcel, ValueList<PermittedRefusal> more) =>
        more.Count == 0 ? parcel : parcel with { Doubts = [.. parcel.Doubts, .. more], Valid = false };

    /// <summary>Changes the case of the letter after a mark, so that the file stays well formed and names the same warning.</summary>
    private static byte[] Alter(byte[] bytes, ReadOnlySpan<byte> mark)
    {
        byte[] altered = [.. bytes];
        var start = bytes.AsSpan().IndexOf(mark) + mark.Length;
        altered[Array.FindIndex(bytes, start, letter => char.IsAsciiLetter((char)letter))] ^= 0x20;
        return altered;
    }

    /// <summary>Expired both when the dataset was issued and when it arrives, so that it does not matter which a receiver looks at.</summary>
    private Signer Lapsed(SentMessage parcel) =>
        courier.Authority.Certify(
            $"urn:mrn:iho:XX00:lapsed-{contents.Count + 1}",
            parcel.Sent.Preamble.PublicationTime.AddYears(-2),
            parcel.Sent.Preamble.PublicationTime.AddYears(-1)
        );
}
