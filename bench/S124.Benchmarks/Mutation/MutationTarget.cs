using System.Text;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Checks;
using S124.Conformance.Core;
using S124.ExchangeSets;
using S124.Gml;
using S124.Json;
using S124.Reference;
using S124.Signatures;
using S124.Workflows.Fuzzing;
using S124.Workflows.Fuzzing.Datasets;

namespace S124.Benchmarks.Mutation;

/// <summary>One of our readers, and the sound inputs from which its damaged ones are made.</summary>
/// <param name="Read">
/// Reads an input, and says whether it was taken. A refusal that the reader documents is false, and any other exception
/// a fault.
/// </param>
/// <param name="Use">
/// Does with an input what the tool goes on to do. That costs far more, so only a share of those taken get it.
/// </param>
internal sealed record MutationTarget(
    string Name,
    IReadOnlyList<byte[]> Seeds,
    Func<byte[], bool> Read,
    Action<byte[]> Use
)
{
    private const int OneUsedIn = 16;

    private static readonly DateTimeOffset Now = new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly string[] Messages =
    [
        """{"op":"hello","seq":1,"protocol":1,"name":"a","version":"1","roles":["receiver"],"capabilities":["clock"],"editions":["2.0.0"]}""",
        """{"op":"reset","seq":2,"session":"s","now":"2026-03-01T00:00:00Z","trust":["root"]}""",
        """{"op":"receive","seq":3,"now":"2026-03-01T10:00:00Z","files":[{"path":"A.GML","base64":"PGEvPg=="}],"rejected":[{"path":"A.GML","reason":"no"}]}""",
        """{"op":"list","seq":4,"now":"2026-03-01T11:00:00Z","warnings":[{"id":{"agency":"X","series":"I","year":2026,"number":1,"scope":"local"},"status":"in-force"}],"missing":[]}""",
        """{"op":"list","now":"2026-03-01T11:00:00Z","warnings":[],"missing":[{"agency":"X","series":"I","year":2026,"number":11,"mrn":"urn:mrn:x"}]}""",
        """{"seq":1,"warnings":[{"id":{"agency":"Æ","series":"I","year":2026,"number":1,"mrn":"urn:mrn:x"},"status":"cancelled"}],"missing":[]}""",
        """{"op":"validate","seq":5,"files":[{"path":"A.GML","base64":"PGEvPg=="}],"findings":[{"check":"c","severity":"error","path":"A.GML","message":"m","line":3}]}""",
        """{"op":"relate","seq":6,"a":"POINT(1 2)","b":"POINT(1 2)","matrix":"0FFFFFFF2","predicates":{"within":true}}""",
        """{"op":"read","seq":7,"file":{"path":"A.GML","base64":"PGEvPg=="},"dataset":{"parts":[{"restriction":7}]}}""",
    ];

    public static IReadOnlyList<MutationTarget> All { get; } = [.. Targets()];

    /// <summary>
    /// The damaged input of that number, which is the same in every run but for the keys and signatures of a set.
    /// </summary>
    public byte[] Input(long number)
    {
        var random = CaseSource.Dice(seed: 1, number);
        return Mutator.Mutate(Seeds[random.Number(Seeds.Count - 1)], random);
    }

    /// <summary>Whether the reader took the input of that number.</summary>
    public bool Try(long number)
    {
        var input = Input(number);
        var taken = Read(input);
        if (taken && number % OneUsedIn == 0)
        {
            Use(input);
        }

        return taken;
    }

    public override string ToString() => Name;

    private static IEnumerable<MutationTarget> Targets()
    {
        var generated = Enumerable
            .Range(1, 40)
            .Select(number => GeneratedDataset.Make(CaseSource.Dice(seed: 1, number), number, withDefect: false))
            .ToList();
        var written = SuiteFiles
            .Under("testdata/reader/geometry")
            .Where(path => path.EndsWith(".GML", StringComparison.Ordinal))
            .Select(SuiteFiles.Read);
        yield return new(
            "GML",
            [.. generated.Select(sample => sample.Valid.Bytes).Concat(written).Where(bytes => bytes.Length < 8_000)],
            ReadDataset,
            bytes => Take([new("124XX00A.GML", bytes)])
        );

        var signer = TestAuthority.Ephemeral.DataServer;
        var publications = generated
            .OrderBy(sample => sample.Valid.Bytes.Length)
            .Take(2)
            .Select(sample => Publication.Of(sample.Dataset, sample.Valid.Bytes, signer))
            .ToList();
        var set = Packer.Pack("MUTATION", Now, [publications[0], publications[1].Withdrawn(Now)], signer);
        yield return new(
            "catalogue",
            [.. set.Where(file => InputSets.Marks(file.Path)).Select(file => file.Bytes)],
            bytes => ReadCatalogue(With(bytes)),
            bytes => Take(With(bytes))
        );

        yield return new(
            "ZIP",
            [Zip.Write(set), Zip.Write([new SetFile("a/124XX00A.GML", "<a/>"u8.ToArray()), new SetFile("b.xml", [])])],
            ReadZip,
            bytes => Take(Zip.Read(bytes, "set.zip"))
        );
        yield return new("protocol", [.. Messages.Select(Encoding.UTF8.GetBytes)], ReadMessage, _ => { });

        List<SetFile> With(byte[] bytes)
        {
            var name =
                bytes.AsSpan().IndexOf("S100_ExchangeCatalogue"u8) >= 0
                    ? SetPath.Catalogue
                    : SetPath.CatalogueSignature;
            return [.. set.Select(file => SetPath.Name(file.Path) == name ? file with { Bytes = bytes } : file)];
        }
    }

    private static bool ReadDataset(byte[] bytes) => DatasetReader.Read(bytes).Dataset is not null;

    private static bool ReadCatalogue(List<SetFile> files) =>
        InputSets.Of(files).Sets is [{ Catalogue: not null, Signature: not null } set]
        && set.Entries.Select(set.PathOf).Concat(set.Unlisted.Select(set.PathOf)).All(path => path.Length > 0);

    private static bool ReadZip(byte[] bytes)
    {
        try
        {
            return Zip.Read(bytes, "set.zip").Count > 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>Each seed holds the fields of a request and of its reply, and is read as both.</summary>
    private static bool ReadMessage(byte[] bytes)
    {
        try
        {
            PlainListReply.TryRead(bytes, seq: 1);
            Envelope.OfReply(bytes);
            Operation.All.GetValueOrDefault(Envelope.OfRequest(bytes).Op ?? "")?.Send(new Echo(bytes), bytes);
            return true;
        }
        catch (ProtocolException)
        {
            return false;
        }
    }

    private static void Take(IReadOnlyList<SetFile> files)
    {
        var receiver = new ReferenceImplementation();
        receiver.Reset(new ResetRequest(Now));
        receiver.Receive(new ReceiveRequest(Now, [.. files.Select(file => new FileContent(file.Path, file.Bytes))]));
        receiver.List(new ListRequest(Now));
        new Validator(new ValidationOptions()).Validate([
            .. files.Select(file => InputFile.InMemory(file.Path, file.Bytes)),
        ]);
        foreach (var dataset in files.Select(file => DatasetReader.Read(file.Bytes).Dataset).OfType<Model.Dataset>())
        {
            CanonicalJson.Of(dataset).ToJsonString();
        }
    }

    private sealed class Echo(byte[] reply) : Adapters.Clients.IAdapterConnection
    {
        public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request) =>
            operation.ReadReply(reply);

        public string TakeLog() => "";

        public void Dispose() { }
    }
}
