using System.Xml.Linq;
using S124.Checks;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Signatures;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

internal sealed class ExchangeSetFilesTests
{
    [TestCase("stick")]
    [TestCase("set.zip")]
    public void A_set_is_read_back_as_it_was_written(string name)
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch[name], Set(Expiring(), LanguagePack()));

        var set = ExchangeSetFiles.Read(scratch.Path).Sets.Single();

        Assert.That(
            set.Entries.Select(entry => set.Authenticate(entry, Authority.Trust).Status),
            Is.EqualTo(new[] { Authenticity.Trusted, Authenticity.Trusted })
        );
        Assert.That(set.AuthenticateCatalogue(Authority.Trust).Status, Is.EqualTo(Authenticity.Trusted));
        Assert.That(
            (set.Entries[0].Issued, set.Entries[0].Ends, set.Entries[0].BoundingBox),
            Is.EqualTo((Noon.AddHours(-2), Noon.AddHours(84), new Bounds(55.499, 2.499, 55.501, 2.501)))
        );
        Assert.That(set.PathOf(set.Entries[0]), Does.EndWith($"{name}/{First}"));
        Assert.That(
            () => ExchangeSetFiles.Write(scratch[name], Set(Warning())),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("not overwritten")
        );
    }

    [TestCase("file:/S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase("file:///S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase("FILE://S-124/DATASET%5FFILES/124XX00A41.GML")]
    [TestCase("file:S100_ROOT/S-124/DATASET_FILES/124XX00A41.GML")]
    [TestCase(@".\s-124\dataset_files\124xx00a41.gml")]
    public void An_entry_finds_its_file_however_it_is_spelt(string fileName)
    {
        var files = Amended(root => root.The("fileName").Value = fileName);
        foreach (
            var spelt in new[]
            {
                files,
                files.Moved("/", @"\"),
                [.. files.Select(file => file with { Path = file.Path.ToLowerInvariant() })],
            }
        )
        {
            var set = InputSets.Of(spelt).Sets.Single();
            Assert.That(set.FileOf(set.Entries[0]), Is.SameAs(spelt[2]));
        }
    }

    [Test]
    public void A_folder_may_hold_sets_ZIP_files_bare_datasets_and_litter()
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(
            scratch["a"],
            [.. Set(Warning()), new("S100_ROOT/.DS_Store", []), new("README.txt", [])]
        );
        ExchangeSetFiles.Write(
            scratch["b.ZIP"],
            [
                .. Set(Warning(42)).Under("1"),
                .. Set(Warning(43)).Under("2"),
                new("__MACOSX/1/S100_ROOT/._CATALOG.XML", []),
            ]
        );
        scratch.Write("bare.gml", Warning(44).Bytes!);

        var found = ExchangeSetFiles.Read(scratch.Path, scratch["a/S100_ROOT/CATALOG.XML"], scratch[$"a/{First}"]);

        Assert.That(
            found.Sets.Select(set => set.Entries.Single().Name),
            Is.EqualTo(new[] { "124XX00A41.GML", "124XX00A42.GML", "124XX00A43.GML" })
        );
        Assert.That(found.Sets.SelectMany(set => set.Unlisted), Is.Empty);
        Assert.That(found.Loose.Select(file => file.Name), Is.EqualTo(new[] { "bare.gml" }));
    }

    [Test]
    public void A_catalogue_stands_for_its_set_and_a_dataset_only_for_itself()
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch.Path, Set(Warning()).Edited("124XX00A41.GML", "BUOY", "BUOI"));

        Assert.That(Validate(scratch["S100_ROOT/CATALOG.XML"]), Is.EqualTo(new[] { "100_0277" }));
        Assert.That(Validate(scratch[First]), Is.Empty);
    }

    [TestCase("S100_ROOT//CATALOG.XML")]
    [TestCase("./S100_ROOT/./CATALOG.XML")]
    public void A_catalogue_is_found_however_a_script_joins_its_path(string path)
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch.Path, Set(Warning()));

        Assert.That(Validate(scratch[path], $"{scratch.Path}//{First}"), Is.Empty);
    }

    [Test]
    public void An_XML_catalog_for_schemas_makes_no_exchange_set()
    {
        using var scratch = new ScratchFolder();
        var catalog = scratch.Write("catalog.xml", "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'/>");
        var dataset = scratch.Write("124XX00A41.GML", Warning().Bytes!);
        SetFile[] files = [new("catalog.xml", File.ReadAllBytes(catalog)), new("124XX00A41.GML", Warning().Bytes!)];

        Assert.That(
            new[] { ExchangeSetFiles.Read(scratch.Path), InputSets.Of(files) }.Select(found =>
                (found.Sets.Count, found.Loose.Count)
            ),
            Is.All.EqualTo((0, 2))
        );
        Assert.That(Validate(catalog, dataset), Is.EqualTo(new[] { "not-s124" }));
    }

    [Test]
    public void Our_catalogue_has_its_elements_in_the_order_of_the_IHOs()
    {
        var ours = XElement.Load(new MemoryStream(Set(Warning())[0].Bytes));
        var theirs = XElement.Load(Repository.Shared("iho/exchange-sets/S124NAVWARNSelection/S100_ROOT/CATALOG.XML"));

        Assert.That(Compare(ours, theirs), Is.GreaterThan(20));

        // Returns how many elements both have.
        static int Compare(XElement one, XElement other)
        {
            var mine = one.Elements().Select(child => child.Name).ToList();
            var others = other.Elements().Select(child => child.Name).ToList();
            Assert.That(mine.Intersect(others), Is.EqualTo(others.Intersect(mine)), one.Name.LocalName);
            return 1 + mine.Intersect(others).Sum(name => Compare(one.Element(name)!, other.Element(name)!));
        }
    }

    [Test]
    public void No_damage_to_a_catalogue_or_a_ZIP_file_escapes_as_an_exception()
    {
        var random = new Random(124);
        var files = Set(Cancelling(), Expiring().Withdrawn(Noon), LanguagePack());
        var zip = new SetFile("set.zip", Zip.Write(files));
        for (var round = 0; round < 300; round++)
        {
            var (victim, others) =
                round % 3 == 2 ? (zip, []) : (files[round % 3], files.Without(files[round % 3].Name));
            byte[] bytes = [.. victim.Bytes];
            bytes[random.Next(bytes.Length)] = (byte)random.Next('-', 'z');
            var findings = new Validator(new()).Validate([
                .. others
                    .Append(victim with { Bytes = bytes })
                    .Select(file => InputFile.InMemory(file.Path, file.Bytes)),
            ]);

            Assert.That(
                findings.Count > 0 || victim != files[0] || bytes.SequenceEqual(victim.Bytes),
                $"The change of round {round} went unnoticed."
            );
        }
    }
}
