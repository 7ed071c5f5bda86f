using System.Buffers.Binary;
using System.Text;
using S124.Checks;
using S124.ExchangeSets;
using S124.Gml;
using S124.Routes;
using S124.Signatures;
using S124.Tests.ExchangeSets;
using S124.Tests.Gml;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests;

/// <summary>
/// Each limit of docs/limits.md that this library sets, and the refusal that names the file and the limit.
/// </summary>
internal sealed class LimitTests
{
    private const long MiB = 1 << 20;

    [Test]
    public void An_XML_file_may_have_32_MiB()
    {
        using var scratch = new ScratchFolder();

        AssertFinding(InputFile.OnDisk(Sparse(scratch["large.gml"], 32 * MiB)), "not-xml", "binary");
        AssertFinding(
            InputFile.OnDisk(Sparse(scratch["large.gml"], (32 * MiB) + 1)),
            "past-limits",
            "the limit is 33,554,432"
        );
        Assert.That(
            DatasetReader.Read(new byte[(32 * MiB) + 1]).Problem!.Message,
            Does.Contain("the limit is 33,554,432")
        );
    }

    [TestCase(1_000_000, "not-s124", "root element")]
    [TestCase(1_000_001, "past-limits", "more than 1,000,000 elements")]
    public void An_XML_file_may_have_a_million_elements(int count, string check, string words) =>
        AssertFinding(File($"<a>{Times(count - 1, "<b/>")}</a>"), check, words);

    [TestCase(100, "not-s124", "root element")]
    [TestCase(101, "past-limits", "more than 100 deep")]
    public void An_XML_file_may_have_100_levels(int depth, string check, string words) =>
        AssertFinding(File(Times(depth, "<a>") + Times(depth, "</a>")), check, words);

    [Test]
    public void An_XML_file_may_have_no_DOCTYPE() =>
        AssertFinding(File("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"), "doctype", "has a DOCTYPE");

    [Test]
    public void Curves_may_be_nested_32_deep()
    {
        Assert.That(Chained(32, uses: 1).Read().Dataset!.Parts[0].Geometry, Has.Count.EqualTo(1));
        AssertLeftOut(Chained(33, uses: 1), "more than 32 deep");
    }

    [Test]
    public void References_may_expand_a_file_only_so_far() =>
        AssertLeftOut(Chained(30, uses: 2), "past the limit of four times its size and a megabyte");

    [Test]
    [Category("Slow")]
    public void A_set_may_have_20000_files()
    {
        using var scratch = new ScratchFolder();
        static byte[] Crowded(int count) =>
            Archive(zip => Enumerable.Range(0, count).ToList().ForEach(number => zip.CreateEntry($"{number}")));
        ExchangeSetFiles.Write(
            scratch["set"],
            [.. Set(Warning()), .. Enumerable.Range(0, 19_998).Select(number => new SetFile($"S100_ROOT/{number}", []))]
        );

        Assert.That(Zip.Read(Crowded(20_000), "set.zip"), Has.Count.EqualTo(20_000));
        AssertRefused(scratch.Write("set.zip", Crowded(20_001)), "more than 20,000 files");
        AssertRefused(scratch["set/S100_ROOT/CATALOG.XML"], "more than 20,000 files");
    }

    [Test]
    public void A_set_may_have_256_MiB()
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch["set"], Set(Warning()));
        Sparse(scratch["set/S100_ROOT/large"], 256 * MiB);

        AssertRefused(scratch["set/S100_ROOT/CATALOG.XML"], "more than 256 MB");
        AssertRefused(Sparse(scratch["large.zip"], (256 * MiB) + 1), "more than 256 MB");
        AssertRefused(scratch.Write("expanding.zip", Stating((256 * MiB) + 1)), "more than 256 MB");
    }

    [Test]
    public void A_ZIP_entry_is_not_expanded_past_the_size_that_it_states()
    {
        using var scratch = new ScratchFolder();

        AssertRefused(scratch.Write("understated.zip", Stating(10)), "does not match its checksum");
    }

    [Test]
    public void A_compressed_dataset_counts_towards_its_set()
    {
        var set = InputSets
            .Of(Set(Warning().With(entry => entry with { IsCompressed = true }).Holding(Stating(300 * MiB))))
            .Sets.Single();

        Assert.That(
            () => set.ContentOf(set.Entries[0]),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("more than 256 MB")
        );
    }

    [TestCase("certificate", 100, 0, "more than 100 certificates")]
    [TestCase("digitalSignatureValue", 40_000, 0, "more than 40,000 signatures")]
    [TestCase("digitalSignatureValue", 1024, MiB, "more than 1,024 MB under its signatures")]
    public void A_catalogue_may_ask_for_only_so_much_work(string name, int copies, long datasetSize, string words)
    {
        using var scratch = new ScratchFolder();
        var dataset = Warning().Holding(new byte[datasetSize]);
        ExchangeSetFiles.Write(
            scratch.Path,
            Amended(root => root.The(name).AddAfterSelf(Enumerable.Repeat(root.The(name), copies).ToList()), dataset)
        );

        AssertRefused(scratch["S100_ROOT/CATALOG.XML"], words);
    }

    [Test]
    public void A_route_file_may_have_32_MiB_and_a_file_of_certificates_one()
    {
        using var scratch = new ScratchFolder();
        var route = Sparse(scratch["route.rtz"], (32 * MiB) + 1);
        var roots = Sparse(scratch["roots.pem"], MiB + 1);

        Assert.That(
            () => RouteFile.Load(route),
            Throws.TypeOf<InvalidDataException>().With.Message.StartWith(route).And.Message.Contain("32 MB at most")
        );
        Assert.That(
            () => TrustStore.Load(roots),
            Throws.TypeOf<InvalidDataException>().With.Message.StartWith(roots).And.Message.Contain("over 1 MB")
        );
    }

    private static void AssertFinding(InputFile file, string check, string words)
    {
        var finding = new Validator(new()).Validate([file]).Single();

        Assert.That(finding.Check.Id, Is.EqualTo(check));
        Assert.That(finding.Path, Is.EqualTo(file.Path));
        Assert.That(finding.Message, Does.Contain(words));
    }

    private static void AssertLeftOut(string dataset, string words)
    {
        var read = dataset.Read();
        var findings = new Validator(new()).Validate([File(dataset)]);

        Assert.That(read.Dataset!.Parts[0].Geometry, Is.Empty);
        Assert.That(read.Deviations.Single().Message, Does.Contain(words));
        Assert.That(
            findings.Single(finding => finding.Check.Id == "geometry-unbuildable").Message,
            Does.Contain(words)
        );
    }

    /// <summary>Both ways in refuse it: that of <c>status</c>, and that of <c>validate</c>.</summary>
    private static void AssertRefused(string path, string words)
    {
        var finding = new Validator(new()).Validate([InputFile.OnDisk(path)]).Single();

        Assert.That(
            () => ExchangeSetFiles.Read(path),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("s124 tést").And.Message.Contain(words)
        );
        Assert.That(finding.Check.Id, Is.EqualTo("set-refused"));
        Assert.That(finding.Message, Does.Contain(words));
    }

    private static InputFile File(string text) => InputFile.InMemory("124XX00LEAST.GML", Encoding.UTF8.GetBytes(text));

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>A dataset whose curve is made of another, and so on down to a line.</summary>
    private static string Chained(int levels, int uses)
    {
        var curves = string.Concat(
            Enumerable
                .Range(0, levels)
                .Select(level =>
                    $"<S100:CompositeCurve gml:id='c{level}'>{Times(uses, $"<gml:curveMember xlink:href='#c{level + 1}'/>")}</S100:CompositeCurve>"
                )
        );
        return Sample
            .Least.With(
                "<members>",
                $"{curves}<gml:LineString gml:id='c{levels}'><gml:posList>1 2 3 "
                    + "4</gml:posList></gml:LineString><members>"
            )
            .With("<geometry>.*</geometry>", "<geometry><S100:curveProperty xlink:href='#c0'/></geometry>");
    }

    /// <summary>A file of zeros, which takes no room on most disks.</summary>
    private static string Sparse(string path, long size)
    {
        using var stream = new FileStream(path, FileMode.Create);
        stream.SetLength(size);
        return path;
    }

    /// <summary>A ZIP file of 1,000 bytes whose directory states another size.</summary>
    private static byte[] Stating(long size)
    {
        var bytes = Zip.Write([new("a", new byte[1000])]);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\x01\x02"u8) + 24), (int)size);
        return bytes;
    }
}
