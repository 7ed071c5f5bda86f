using System.Text;
using S124.Xml;

namespace S124.Tests.Xml;

internal sealed class XmlTreeTests
{
    private const string Sample =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<a xmlns='urn:a' xmlns:x='urn:x'>\r\n <b x:id='1'>Î<!-- c --> <![CDATA[<le>]]></b>\r\n <c/>\r\n</a>";

    [Test]
    public void Elements_keep_their_lines_attributes_and_text()
    {
        var root = Parse(Sample).Root!;
        Assert.That(root.Namespace, Is.EqualTo("urn:a"));
        Assert.That(root.Text, Is.EqualTo(""));
        Assert.That(root.Attributes.Length, Is.EqualTo(0));
        Assert.That(
            root.Children.Select(child => (child.Name, child.Line, child.Text)),
            Is.EqualTo(new[] { ("b", 3, "Î <le>"), ("c", 4, "") })
        );
        Assert.That(root.Child("b")!.Attribute("id", "urn:x"), Is.EqualTo("1"));
    }

    [TestCase("utf-8", true, "UTF-8")]
    [TestCase("utf-16", true, "UTF-16")]
    [TestCase("utf-16", false, "UTF-16")]
    [TestCase("utf-16BE", true, "UTF-16")]
    [TestCase("utf-32", true, "UTF-32")]
    [TestCase("iso-8859-1", false, "ISO-8859-1")]
    public void The_bytes_decide_the_encoding_whatever_is_declared(string saved, bool mark, string found)
    {
        var encoding = Encoding.GetEncoding(saved);
        foreach (var declared in new[] { "UTF-8", found })
        {
            var tree = XmlTree.Parse([
                .. mark ? encoding.Preamble : [],
                .. encoding.GetBytes(Sample.Replace("UTF-8", declared, StringComparison.Ordinal)),
            ]);
            Assert.That(tree.Root!.Children[0].Text, Is.EqualTo("Î <le>"));
            Assert.That(tree.Encoding, Is.EqualTo(new TextEncoding(found, declared, mark)));
        }
    }

    [TestCase("", XmlProblemKind.Empty, 1)]
    [TestCase(" \n", XmlProblemKind.Empty, 1)]
    [TestCase("PK\u0003\u0004", XmlProblemKind.Binary, 1)]
    [TestCase("NAVAREA I 41/26", XmlProblemKind.Malformed, 1)]
    [TestCase("<a>\n<b></a>", XmlProblemKind.Malformed, 2)]
    [TestCase("<a/>\nrest", XmlProblemKind.Malformed, 2)]
    [TestCase("<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", XmlProblemKind.Dtd, 2)]
    public void Bad_input_has_one_problem(string text, XmlProblemKind kind, int line)
    {
        var tree = Parse(text);
        Assert.That(tree.Root, Is.Null);
        Assert.That(tree.Problem!.Kind, Is.EqualTo(kind));
        Assert.That(tree.Problem.Line, Is.EqualTo(line));
    }

    [Test]
    public void A_file_cut_at_any_byte_is_truncated()
    {
        var bytes = Encoding.UTF8.GetBytes(Sample);
        Assert.That(
            Enumerable
                .Range(1, bytes.Length - 1)
                .Where(length => XmlTree.Parse(bytes.AsSpan(0, length)).Problem?.Kind != XmlProblemKind.Truncated),
            Is.Empty
        );
    }

    private static XmlTree Parse(string text) => XmlTree.Parse(Encoding.UTF8.GetBytes(text));
}
