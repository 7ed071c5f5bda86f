using S124.ExchangeSets;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

/// <summary>No path of a catalogue or a ZIP file reaches outside its set.</summary>
internal sealed class ConfinementTests
{
    private const string Beside = "124XX00A41.GML";

    [TestCase($"file:/../{Beside}")]
    [TestCase($"file:/S-124/../../{Beside}")]
    [TestCase($"file:/S100_ROOT/../{Beside}")]
    [TestCase($"file:/S-124/%2E%2E/%2e%2e/{Beside}")]
    [TestCase($"file:/..%2F{Beside}")]
    [TestCase($"file:/..%5C{Beside}")]
    [TestCase($@"..\{Beside}")]
    [TestCase($@".. \{Beside}")]
    [TestCase($@"C:\{Beside}")]
    [TestCase($"C:{Beside}")]
    [TestCase($"file:///C:/{Beside}")]
    [TestCase($"file:///C%3A/{Beside}")]
    [TestCase($"file:/{Beside}%00")]
    [TestCase($"https://example.invalid/{Beside}")]
    public void An_entry_that_leads_outside_is_reported_and_not_followed(string fileName) =>
        AssertNotFollowed(_ => fileName, "file-outside-set");

    [TestCase("{0}")]
    [TestCase("file://{0}")]
    [TestCase($@"\\host\share\{Beside}")]
    [TestCase($"file:/%252E%252E/{Beside}")]
    public void An_absolute_path_starts_from_the_set_and_escapes_are_read_once(string fileName)
    {
        Assume.That(!OperatingSystem.IsWindows(), "A full path has a drive letter on Windows.");
        AssertNotFollowed(beside => fileName.Swap("{0}", beside), "listed-file-absent");
    }

    [TestCase("../beside.gml")]
    [TestCase(@"S100_ROOT\..\..\beside.gml")]
    [TestCase("S100_ROOT/.. /beside.gml")]
    [TestCase("/beside.gml")]
    [TestCase(@"\\host\share\beside.gml")]
    [TestCase(@"C:\beside.gml")]
    [TestCase("C:beside.gml")]
    public void A_file_that_leads_outside_is_neither_unpacked_nor_written(string name)
    {
        using var scratch = new ScratchFolder();

        Assert.That(
            () => Zip.Read(Archive(zip => zip.CreateEntry(name)), "set.zip"),
            IsRefused($"set.zip: the entry '{name}' leads outside")
        );
        Assert.That(() => ExchangeSetFiles.Write(scratch["set"], [new(name, [])]), IsRefused("leads outside"));
        Assert.That(() => ExchangeSetFiles.Write(scratch["set.zip"], [new(name, [])]), IsRefused("leads outside"));
        Assert.That(Directory.GetFileSystemEntries(scratch.Path), Is.Empty);
    }

    [Test]
    public void A_ZIP_entry_that_is_a_link_or_comes_twice_is_refused()
    {
        Assert.That(
            () => Zip.Read(Archive(zip => zip.CreateEntry("a").ExternalAttributes = 0xA1FF << 16), "set.zip"),
            IsRefused("symbolic link")
        );
        Assert.That(
            () => Zip.Read(Archive(zip => Array.ForEach(["a/b", @"a\b"], name => zip.CreateEntry(name))), "set.zip"),
            IsRefused("twice")
        );
    }

    [TestCase("S100_ROOT/S-124/DATASET_FILES/124XX00A42.GML", "beside/124XX00A42.GML")]
    [TestCase("S100_ROOT/S-124/SUPPORT_FILES", "beside")]
    [TestCase("S100_ROOT/CATALOG.XML", "beside/124XX00A42.GML")]
    public void A_link_in_a_set_is_neither_read_nor_written_through(string link, string target)
    {
        Assume.That(!OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch["set"], [.. Set(Warning()).Where(file => file.Path != link)]);
        scratch.Write("beside/124XX00A42.GML", "not part of the set");
        File.CreateSymbolicLink(scratch[$"set/{link}"], scratch[target]);

        Assert.That(() => ExchangeSetFiles.Read(scratch["set"]), IsRefused("symbolic link"));
        Assert.That(() => ExchangeSetFiles.Write(scratch["set"], [new($"{link}/new", [])]), IsRefused("symbolic link"));
        Assert.That(
            Validate(Directory.GetFiles(scratch["set"], "*", SearchOption.AllDirectories)),
            Is.EqualTo(new[] { "set-refused" })
        );
    }

    private static NUnit.Framework.Constraints.Constraint IsRefused(string words) =>
        Throws.TypeOf<InvalidDataException>().With.Message.Contain(words);

    /// <summary>The dataset lies beside S100_ROOT, where it would match its signature.</summary>
    private static void AssertNotFollowed(Func<string, string> fileName, string check)
    {
        using var scratch = new ScratchFolder();
        var beside = scratch.Write(Beside, Warning().Bytes!);
        ExchangeSetFiles.Write(
            scratch.Path,
            Set(Warning().With(entry => entry with { FileName = fileName(beside) }) with { Bytes = null })
        );

        var set = ExchangeSetFiles.Read(scratch.Path).Sets.Single();

        Assert.That(set.FileOf(set.Entries.Single()), Is.Null);
        Assert.That(Validate(scratch["S100_ROOT/CATALOG.XML"]), Does.Contain(check));
    }
}
