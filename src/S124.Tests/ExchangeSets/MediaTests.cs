using System.Buffers.Binary;
using System.IO.Compression;
using S124.Checks;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Signatures;
using static S124.Tests.ExchangeSets.Shore;

namespace S124.Tests.ExchangeSets;

internal sealed class MediaTests
{
    [TestCase("stick")]
    [TestCase("set.zip")]
    public void ASetIsReadBackAsItWasWritten(string name)
    {
        using var scratch = new ScratchFolder();
        Media.Write(scratch[name], Set(Expiring(), LanguagePack()));

        var set = Media.Read(scratch.Path).Sets.Single();

        Assert.That(set.Entries.Select(entry => set.Authenticate(entry, Authority.Trust).Status), Is.EqualTo(new[] { Authenticity.Trusted, Authenticity.Trusted }));
        Assert.That(set.AuthenticateCatalogue(Authority.Trust).Status, Is.EqualTo(Authenticity.Trusted));
        Assert.That((set.Entries[0].Issued, set.Entries[0].Ends, set.Entries[0].BoundingBox), Is.EqualTo((Noon.AddHours(-2), Noon.AddHours(84), new Bounds(55.5, 2.5, 55.5, 2.5))));
        Assert.That(set.PathOf(set.Entries[0]), Does.EndWith($"{name}/{First}"));
        Assert.That(() => Media.Write(scratch[name], Set(Warning())), Throws.TypeOf<InvalidDataException>().With.Message.Contain("not overwritten"));
    }

    [TestCase("file:/S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase("file:///S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase("FILE://S-124/DATASET%5FFILES/124XX00A41.GML")]
    [TestCase("file:S100_ROOT/S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase(@".\s-124\dataset_files\124xx00a41.gml")]
    public void AnEntryFindsItsFileHoweverItIsSpelt(string fileName)
    {
        var files = Amended(root => root.The("fileName").Value = fileName);
        foreach (var spelt in new[] { files, files.Moved("/", @"\"), [.. files.Select(file => file with { Path = file.Path.ToLowerInvariant() })] })
        {
            var set = Consignment.Of(spelt).Sets.Single();
            Assert.That(set.FileOf(set.Entries[0]), Is.SameAs(spelt[2]));
        }
    }

    [TestCase("file:/../beside.gml")]
    [TestCase("file:/S-124/%2E%2E/%2e%2e/beside.gml")]
    [TestCase(@"..\beside.gml")]
    [TestCase("file:///C:/beside.gml")]
    [TestCase("https://example.invalid/beside.gml")]
    public void AnEntryThatLeadsOutsideNamesNoFile(string fileName) => Assert.That(SetPath.Resolve(fileName), Is.Null);

    [TestCase("../beside.gml")]
    [TestCase(@"S100_ROOT\..\..\beside.gml")]
    [TestCase("/beside.gml")]
    public void AZipEntryThatLeadsOutsideIsRefused(string name) =>
        Assert.That(() => Zip.Read(Archive(zip => zip.CreateEntry(name)), "set.zip"), Throws.TypeOf<InvalidDataException>().With.Message.Contain(name));

    [Test]
    public void AZipEntryThatIsALinkOrComesTwiceIsRefused()
    {
        Assert.That(() => Zip.Read(Archive(zip => zip.CreateEntry("a").ExternalAttributes = 0xA1FF << 16), "set.zip"), Throws.Exception.Message.Contain("symbolic link"));
        Assert.That(() => Zip.Read(Archive(zip => Array.ForEach(["a/b", @"a\b"], name => zip.CreateEntry(name))), "set.zip"), Throws.Exception.Message.Contain("twice"));
    }

    [Test]
    public void AZipPastTheLimitsIsRefusedBeforeItIsExpanded()
    {
        var crowded = Archive(zip => Enumerable.Range(0, 20_001).ToList().ForEach(number => zip.CreateEntry($"{number}")));

        Assert.That(() => Zip.Read(Stating(300 << 20), "set.zip"), Throws.TypeOf<InvalidDataException>().With.Message.Contain("256 MB"));
        Assert.That(() => Zip.Read(crowded, "set.zip"), Throws.TypeOf<InvalidDataException>().With.Message.Contain("20,000 files"));
        Assert.That(() => Zip.Read(Stating(10), "set.zip"), Throws.TypeOf<InvalidDataException>().With.Message.Contain("damaged"));
    }

    [TestCase("certificate", 100)]
    [TestCase("digitalSignatureValue", 40_000)]
    public void ACatalogueThatAsksForTooMuchWorkIsRefused(string name, int limit)
    {
        var files = Amended(root => root.The(name).AddAfterSelf(Enumerable.Repeat(root.The(name), limit).ToList()));

        Assert.That(() => Consignment.Of(files), Throws.TypeOf<InvalidDataException>().With.Message.Contain($"more than {limit:N0}"));
    }

    [TestCase("S100_ROOT/S-124/DATASET_FILES/124XX00A42.GML", "beside/124XX00A42.GML")]
    [TestCase("S100_ROOT/S-124/SUPPORT_FILES", "beside")]
    public void ALinkInASetIsNeitherReadNorWrittenThrough(string link, string target)
    {
        Assume.That(!OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        using var scratch = new ScratchFolder();
        Media.Write(scratch["set"], Set(Warning()));
        scratch.Write("beside/124XX00A42.GML", "not part of the set");
        File.CreateSymbolicLink(scratch[$"set/{link}"], scratch[target]);

        Assert.That(() => Media.Read(scratch["set"]), Throws.TypeOf<InvalidDataException>().With.Message.Contain("symbolic link"));
        Assert.That(() => Media.Write(scratch["set"], [new($"{link}/new", [])]), Throws.TypeOf<InvalidDataException>().With.Message.Contain("symbolic link"));
        Assert.That(Validate(Directory.GetFiles(scratch["set"], "*", SearchOption.AllDirectories)), Is.EqualTo(new[] { "set-refused" }));
    }

    [Test]
    public void AFolderMayHoldSetsZipFilesBareDatasetsAndLitter()
    {
        using var scratch = new ScratchFolder();
        Media.Write(scratch["a"], [.. Set(Warning()), new("S100_ROOT/.DS_Store", []), new("README.txt", [])]);
        Media.Write(scratch["b.ZIP"], [.. Set(Warning(42)).Under("1"), .. Set(Warning(43)).Under("2"), new("__MACOSX/1/S100_ROOT/._CATALOG.XML", [])]);
        scratch.Write("bare.gml", Warning(44).Bytes!);

        var found = Media.Read(scratch.Path, scratch["a/S100_ROOT/CATALOG.XML"], scratch[$"a/{First}"]);

        Assert.That(found.Sets.Select(set => set.Entries.Single().Name), Is.EqualTo(new[] { "124XX00A41.GML", "124XX00A42.GML", "124XX00A43.GML" }));
        Assert.That(found.Sets.SelectMany(set => set.Unlisted), Is.Empty);
        Assert.That(found.Loose.Select(file => file.Name), Is.EqualTo(new[] { "bare.gml" }));
    }

    [Test]
    public void ACatalogueStandsForItsSetAndADatasetOnlyForItself()
    {
        using var scratch = new ScratchFolder();
        Media.Write(scratch.Path, Set(Warning()).Edited("124XX00A41.GML", "BUOY", "BUOI"));

        Assert.That(Validate(scratch["S100_ROOT/CATALOG.XML"]), Is.EqualTo(new[] { "100_0277" }));
        Assert.That(Validate(scratch[First]), Is.Empty);
    }

    [Test]
    public void NoDamageToACatalogueOrAZipFileEscapesAsAnException()
    {
        var (random, files) = (new Random(124), Set(Cancelling(), Expiring().Withdrawn(Noon), LanguagePack()));
        var zip = new SetFile("set.zip", Zip.Write(files));
        for (var round = 0; round < 300; round++)
        {
            var (victim, others) = round % 3 == 2 ? (zip, []) : (files[round % 3], files.Without(files[round % 3].Name));
            byte[] bytes = [.. victim.Bytes];
            bytes[random.Next(bytes.Length)] = (byte)random.Next('-', 'z');
            var findings = new Validator(new()).Validate([.. others.Append(victim with { Bytes = bytes }).Select(file => InputFile.InMemory(file.Path, file.Bytes))]);

            Assert.That(findings.Count > 0 || victim != files[0] || bytes.SequenceEqual(victim.Bytes), $"The change of round {round} went unnoticed.");
        }
    }

    private static IEnumerable<string> Validate(params string[] paths) =>
        new Validator(new()).Validate([.. paths.Select(path => InputFile.OnDisk(path))]).Select(finding => finding.Check.Id);

    /// <summary>A ZIP file of 1,000 bytes whose directory states another size.</summary>
    private static byte[] Stating(int size)
    {
        var bytes = Zip.Write([new("a", new byte[1000])]);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\x01\x02"u8) + 24), size);
        return bytes;
    }

    private static byte[] Archive(Action<ZipArchive> fill)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            fill(archive);
        }

        return stream.ToArray();
    }
}
