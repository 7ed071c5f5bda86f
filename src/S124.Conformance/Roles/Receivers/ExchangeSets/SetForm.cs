using System.Text;
using System.Xml.Linq;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>Another way to write the same exchange set, which the schema, PS 12.2 and S-100 17-4.2 allow.</summary>
internal sealed record SetForm
{
    private const int LineOfBase64 = 64;

    private static readonly XNamespace Xc = CatalogueWriter.Xc;

    public static SetForm Usual { get; } = new();

    public static IReadOnlyDictionary<string, SetForm> Others { get; } =
        new Dictionary<string, SetForm>
        {
            ["signatures and certificates in several lines"] = new() { Amend = WrapBase64 },
            ["signatures that state their dataStatus"] = new() { Amend = StateDataStatus },
            ["no optional elements in its entries"] = new() { Amend = OptionalMetadata.Remove },
            ["many optional elements in its catalogue"] = new() { Amend = OptionalMetadata.Add },
            ["descriptions and comments in its catalogue"] = new() { Amend = Annotate },
            ["generated prefixes in its catalogue"] = new() { Amend = GeneratePrefixes },
            ["a byte order mark and CR LF in its catalogue"] = new() { Encode = EncodeAsOnWindows },
            ["the identifier that each such set has"] = new() { Amend = GiveWeeklyIdentifier },
            ["a catalogue as old as its newest dataset"] = new() { Amend = Backdate },
            ["each dataset in a folder of its own"] = new() { Place = InOwnFolder },
        };

    /// <summary>Gives a file its place in the set.</summary>
    public Func<Publication, Publication> Place { get; init; } = content => content;

    /// <summary>Changes the catalogue before it is signed.</summary>
    public Action<XElement> Amend { get; init; } = _ => { };

    public Func<XElement, byte[]> Encode { get; init; } = CatalogueWriter.Encode;

    public IReadOnlyList<SetFile> Pack(
        string identifier,
        DateTimeOffset created,
        IEnumerable<Publication> contents,
        Signer signer
    )
    {
        List<Publication> placed = [.. contents.Select(Place)];
        var catalogue = CatalogueWriter.Catalogue(identifier, created, placed);
        Amend(catalogue);
        return Packer.Pack(Encode(catalogue), placed, signer);
    }

    public static List<XElement> Entries(XElement catalogue) =>
        [.. catalogue.Descendants(Xc + "S100_DatasetDiscoveryMetadata")];

    private static void WrapBase64(XElement catalogue)
    {
        var encoded = catalogue
            .Descendants()
            .Where(element => element.Name.Namespace == CatalogueWriter.Se && element.Value.Length > 0);
        foreach (var element in encoded.ToList())
        {
            var lines = element.Value.Chunk(LineOfBase64).Select(line => new string(line));
            element.Value = $"\n{string.Join('\n', lines)}\n";
        }
    }

    /// <summary>S-100 15-8.8 has this class for a signature that says what it spans.</summary>
    private static void StateDataStatus(XElement catalogue)
    {
        foreach (var signature in catalogue.Descendants(CatalogueWriter.Se + "S100_SE_DigitalSignature").ToList())
        {
            signature.Name = CatalogueWriter.Se + "S100_SE_SignatureOnData";
            signature.SetAttributeValue("dataStatus", "unencrypted");
        }
    }

    /// <summary>An entry gets no <c>description</c>, since PS 12.2.2 holds that to the places of its warning.</summary>
    private static void Annotate(XElement catalogue)
    {
        const string Remark = "No cancellation & no <update>.";
        catalogue
            .Element(Xc + "identifier")!
            .AddAfterSelf(CatalogueWriter.Words(Xc + "exchangeCatalogueDescription", Remark));
        foreach (var entry in Entries(catalogue))
        {
            entry.AddFirst(new XComment(" <S100XC:fileName>file:/S-124/DATASET_FILES/NONE.GML</S100XC:fileName> "));
            entry.Add(CatalogueWriter.Words(Xc + "comment", Remark));
        }
    }

    private static byte[] EncodeAsOnWindows(XElement catalogue)
    {
        var text = Encoding.UTF8.GetString(CatalogueWriter.Encode(catalogue));
        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))];
    }

    private static void GiveWeeklyIdentifier(XElement catalogue) =>
        catalogue.Element(Xc + "identifier")!.Element(Xc + "identifier")!.Value = "S124CONFORMANCE_WEEKLY";

    private static Publication InOwnFolder(Publication content)
    {
        var name = content.Entry.Name;
        var path = $"file:/{Publication.DatasetFolder}/{Path.GetFileNameWithoutExtension(name)}/{name}";
        return content with { Entry = content.Entry with { FileName = path } };
    }

    private static void GeneratePrefixes(XElement catalogue)
    {
        var declared = catalogue.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).ToList();
        declared.Remove();
        catalogue.Add(declared.Select((old, index) => new XAttribute(XNamespace.Xmlns + $"ns{index + 1}", old.Value)));
    }

    /// <summary>A stick that was written long ago is imported after a newer one.</summary>
    private static void Backdate(XElement catalogue)
    {
        var issued = Entries(catalogue)
            .Select(entry => $"{entry.Element(Xc + "issueDate")!.Value}T{entry.Element(Xc + "issueTime")!.Value}");
        catalogue.Element(Xc + "identifier")!.Element(Xc + "dateTime")!.Value = issued
            .Order(StringComparer.Ordinal)
            .Last();
    }
}
