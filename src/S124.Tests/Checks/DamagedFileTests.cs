using System.Diagnostics;
using System.Text;
using System.Xml.Linq;
using S124.Catalogue;
using S124.Checks;

namespace S124.Tests.Checks;

/// <summary>Files as people save them, and as programs spoil them.</summary>
internal sealed class DamagedFileTests
{
    private static readonly string[] Junk =
    [
        "",
        " ",
        "0",
        "-1",
        "x y",
        "1e999",
        "NaN",
        "99999999999",
        "#",
        "#part",
        "#preamble",
        "2026-13-01",
        "9999-12-31T23:59:59Z",
        "other:",
        "%zz",
    ];

    private static readonly string Faulty = Sample
        .Of("content/text-cancels-without-reference/fails")
        .With("BUOY", "BOUÉE")
        .With(" code=\"4\"", "");

    private static IEnumerable<TestCaseData> Spellings()
    {
        yield return Spelling("byte-order mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Faulty)]);
        yield return Spelling("CRLF", Encoding.UTF8.GetBytes(Faulty.ReplaceLineEndings("\r\n")));
        yield return Spelling(
            "prefixes",
            Encoding.UTF8.GetBytes(
                Faulty
                    .With("S100:", "ns2:")
                    .With("xmlns:S100", "xmlns:ns2")
                    .With("xlink:", "x:")
                    .With("xmlns:xlink", "xmlns:x")
            )
        );
        yield return Spelling(
            "comments and CDATA",
            Encoding.UTF8.GetBytes(
                Faulty.With("CANCEL NAVAREA", "CAN<!-- x -->CEL <![CDATA[NAVAREA]]>").With(">41<", "><!---->41<")
            )
        );
        yield return Spelling(
            "UTF-16",
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Faulty.With("UTF-8", "UTF-16"))],
            "S124_Dev0113"
        );
        yield return Spelling("ISO-8859-1 that claims UTF-8", Encoding.Latin1.GetBytes(Faulty), "S124_Dev0113");

        static TestCaseData Spelling(string name, byte[] bytes, string extra = "") =>
            new TestCaseData(bytes, extra).SetArgDisplayNames(name);
    }

    [TestCaseSource(nameof(Spellings))]
    public void Another_spelling_has_the_same_findings(byte[] bytes, string extra)
    {
        var clean = Sample.Findings(Faulty);
        var found = Sample.Findings(bytes);

        Assert.That(clean.Ids(), Is.EqualTo("code-missing text-cancels-without-reference"));
        Assert.That(found.Intersect(clean), Is.EqualTo(clean));
        Assert.That(found.Except(clean).Ids(), Is.EqualTo(extra));
    }

    [Test]
    [Category("Slow")]
    public void A_random_change_never_throws_and_is_found_whenever_xmllint_finds_it()
    {
        var xmllint = Prerequisite.Program("xmllint");
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        var random = new Random(124);
        var valid = Directory
            .GetFiles(Repository.Path("testdata/checks"), Sample.Name, SearchOption.AllDirectories)
            .Where(path =>
                Path.GetFileName(Path.GetDirectoryName(path)) == "passes" && new FileInfo(path).Length < 10_000
            )
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)
            .Where(text => !text.Contains("S124:DataSet", StringComparison.Ordinal))
            .Distinct()
            .ToList();
        using var folder = new ScratchFolder();
        var accepted = Enumerable
            .Range(0, 3000)
            .Select(_ => Spoil(XDocument.Parse(valid[random.Next(valid.Count)]), random))
            .Where(text => Sample.Findings(text).TrueForAll(finding => finding.Severity == Severity.Warning))
            .Select((text, index) => Path.GetFileName(folder.Write($"{index}.gml", text)))
            .ToList();

        var ran = Ran.Of(
            new ProcessStartInfo(xmllint, ["--nonet", "--noout", "--schema", schema, .. accepted])
            {
                WorkingDirectory = folder.Path,
            }
        );

        Assert.That(accepted, Has.Count.InRange(100, 1500));

        // XML Schema drops the white space around a date or a number, and xmllint does not.
        var errors = ran
            .Error.Split('\n')
            .Where(line =>
                line.Contains("error", StringComparison.Ordinal) && !line.Contains(": ' ", StringComparison.Ordinal)
            )
            .ToList();
        Assert.That(ran.Error, Does.Contain("0.gml validates"));
        Assert.That(errors, Is.Empty, string.Join('\n', errors));
    }

    [Test]
    public void No_name_of_the_root_element_throws()
    {
        var document = XDocument.Parse(Sample.Text);
        var root = document.Root!;
        root.Add(root.Descendants().Where(element => element.Name.LocalName is "pointProperty" or "Point").ToList());
        root.AddFirst(new XElement("pointProperty", new XAttribute("href", "#x"), new XElement("Point")));
        root.Elements().First(element => element.Name.LocalName == "boundedBy").Remove();
        foreach (var name in root.Descendants().Select(element => element.Name.LocalName).Distinct().ToList())
        {
            root.Name = root.Name.Namespace + name;

            Assert.That(Sample.Fired(document.ToString()), Does.Contain("100_0185"), name);
        }
    }

    [Test]
    public void Another_catalogue_changes_what_is_mandatory()
    {
        var official = File.ReadAllText(Repository.Shared("iho/catalogues/124_FC_2.0.0.xml"));
        var renamed = new ValidationOptions
        {
            Catalogue = FeatureCatalogue.Load(Encoding.UTF8.GetBytes(official.With("intService", "international"))),
        };

        Assert.That(Sample.Findings(Sample.Text, renamed).Ids(), Is.EqualTo("S124_Dev0103 S124_Dev121"));
    }

    [Test]
    public void The_catalogue_of_another_product_drives_the_same_checks()
    {
        var official = File.ReadAllText(Repository.Shared("iho/catalogues/124_FC_2.0.0.xml"));
        var options = new ValidationOptions
        {
            Catalogue = FeatureCatalogue.Load(Encoding.UTF8.GetBytes(official.With(">S-124<", ">S-412<"))),
        };
        var dataset = Sample.Text.With("S124/gml", "S412/gml").With(">S-124<", ">S-412<").With("124XX00", "412XX00");

        Assert.That(Validate(dataset), Is.Empty);
        Assert.That(Validate(dataset.With("<intService>true", "<intService>yes")), Is.EqualTo("100_0006"));
        Assert.That(Validate(Sample.Text), Is.EqualTo("not-s124"));

        string Validate(string text) =>
            new Validator(options).Validate([InputFile.InMemory("412XX00A41.GML", Encoding.UTF8.GetBytes(text))]).Ids();
    }

    [Test]
    public void One_check_is_reported_a_hundred_times_at_most()
    {
        var findings = Sample.Findings(
            Sample.Text.With("<intService>", $"{string.Concat(Enumerable.Repeat("<x/>", 500))}<intService>")
        );

        Assert.That(findings, Has.Count.EqualTo(100));
        Assert.That(findings[^1].Message, Does.EndWith("are not listed."));
    }

    private static string Spoil(XDocument document, Random random)
    {
        var elements = document.Root!.Descendants().ToList();
        var element = elements[random.Next(elements.Count)];
        var other = elements[random.Next(elements.Count)];
        var junk = Junk[random.Next(Junk.Length)];
        var attribute = element.Attributes().FirstOrDefault(_ => random.Next(2) == 0);
        Action[] changes =
        [
            element.Remove,
            element.RemoveNodes,
            () => element.AddAfterSelf(new XElement(element)),
            () => element.AddBeforeSelf(new XElement(other)),
            () => element.Add(new XElement(other)),
            () => element.Name = other.Name,
            () => element.Name = other.Name.Namespace + element.Name.LocalName,
            () => element.Value = junk,
            () => element.AddFirst(junk),
            () => attribute?.Remove(),
            () => attribute?.SetValue(junk),
            () =>
                element.SetAttributeValue(
                    other.Attributes().FirstOrDefault(each => !each.IsNamespaceDeclaration)?.Name ?? "extra",
                    junk
                ),
        ];
        changes[random.Next(changes.Length)]();
        return document.ToString();
    }
}
