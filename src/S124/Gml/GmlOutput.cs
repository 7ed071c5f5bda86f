using System.Globalization;
using System.Text;
using System.Xml;
using S124.Catalogue;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Writes elements and simple values in one edition's spelling: an element to a line and no indentation, since a
/// dataset may have only 50 KB (PS 9.6).
/// </summary>
internal sealed class GmlOutput : IDisposable
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        IndentChars = "",
        NewLineChars = "\n",
        NewLineHandling = NewLineHandling.Entitize,
    };

    private readonly MemoryStream stream = new();
    private readonly XmlWriter xml;
    private readonly string productNamespace;

    /// <summary>Opens the root element.</summary>
    /// <param name="product">The namespace of another product that is encoded as the edition is.</param>
    public GmlOutput(Edition edition, string? product = null)
    {
        IsS164 = edition == Edition.S164;
        productNamespace = product ?? edition.Namespace;
        IsDraft = edition == Edition.Draft;
        xml = XmlWriter.Create(stream, Settings);
        xml.WriteProcessingInstruction("xml", "version=\"1.0\" encoding=\"UTF-8\"");
        var rootPrefix = IsS164 || IsDraft ? "S124" : "";
        var rootName = IsDraft ? "DataSet" : "Dataset";
        xml.WriteStartElement(rootPrefix, rootName, productNamespace);
        xml.WriteAttributeString("xmlns", "S100", null, S100Namespace);
        xml.WriteAttributeString("xmlns", "gml", null, Namespaces.Gml);
        xml.WriteAttributeString("xmlns", "xlink", null, Namespaces.XLink);
        Attribute("gml:id", "dataset");
    }

    public bool IsS164 { get; }

    /// <summary>
    /// In the draft's schema only the root and the objects are in the product's namespace, so they are opened with the
    /// prefix <c>S124:</c>.
    /// </summary>
    public bool IsDraft { get; }

    private string S100Namespace => IsDraft ? Namespaces.S100OfDraft : Namespaces.S100;

    /// <summary>A number with at most seven decimals (PS 8.2), no exponent and no padding (PS 8.3).</summary>
    public static string Number(double value) =>
        double.IsFinite(value)
            ? (Math.Round(value, 7) + 0.0).ToString("0.#######", CultureInfo.InvariantCulture)
            : throw new ArgumentException($"{value} cannot be written as a coordinate or a measure.");

    /// <summary>
    /// Opens an element, which disposing of the result closes. The name may have the prefix <c>gml:</c> or
    /// <c>S100:</c>.
    /// </summary>
    public OpenElement Open(string name, string? id = null)
    {
        var (local, space) = Split(name, IsDraft ? "" : productNamespace);
        xml.WriteStartElement(local, space);
        Attribute("gml:id", id);
        return new(xml);
    }

    public void Attribute(string name, string? value)
    {
        if (value is not null)
        {
            var (local, space) = Split(name, "");
            xml.WriteAttributeString(local, space, value);
        }
    }

    /// <summary>Writes an element of text, or nothing for null.</summary>
    public void Value(string name, string? text, string attribute = "", string? attributeValue = null)
    {
        if (text is not null)
        {
            using var element = Open(name);
            Attribute(attribute, attributeValue);
            xml.WriteString(text);
        }
    }

    public void Value(string name, int? number) => Value(name, number?.ToString(CultureInfo.InvariantCulture));

    public void Value(string name, bool value) => Value(name, value ? "true" : "false");

    public void Value(string name, DateOnly? date) =>
        Value(name, date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    public void Value(string name, TimeOnly? time) =>
        Value(name, time?.ToString(IsS164 ? "HHmmss.FFFFFFF" : "HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture));

    public void Value(string name, DateTimeOffset? time)
    {
        var format = IsS164 ? "yyyyMMdd'T'HHmmss.FFFFFFF'Z'" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'";
        Value(name, time?.UtcDateTime.ToString(format, CultureInfo.InvariantCulture));
    }

    public void Value(string name, TruncatedDate? value)
    {
        if (value is not { } date)
        {
            return;
        }

        var form = date switch
        {
            (not null, not null, not null) => "date",
            (not null, not null, null) => "gYearMonth",
            (not null, null, null) => "gYear",
            (null, not null, not null) => "gMonthDay",
            (null, not null, null) => "gMonth",
            (null, null, not null) => "gDay",
            _ => throw new ArgumentException($"{name} is {date}, for which XML has no form."),
        };
        if (IsS164)
        {
            static string Digits(int? part, string form) =>
                part?.ToString(form, CultureInfo.InvariantCulture) ?? new string('-', form.Length);
            Value(name, Digits(date.Year, "0000") + Digits(date.Month, "00") + Digits(date.Day, "00"));
            return;
        }

        using var element = Open(name);
        Value(IsDraft ? form : $"S100:{form}", date.ToString());
    }

    /// <summary>
    /// The final schema has no form for a producer's own value, which PS 4.3.1 allows. It is written as Edition 1.0.0's
    /// schema had it.
    /// </summary>
    public void Value(string name, CodeListValue value)
    {
        if (value.Code is { } code)
        {
            Listed(name, code);
        }
        else
        {
            Value(name, $"other: {value.OtherText}", attribute: "code", attributeValue: "other");
        }
    }

    public void Listed(string name, int? code)
    {
        if (code is not null)
        {
            var label = FeatureCatalogue.BuiltIn.Attributes[name].ValueOf(code.Value)?.Label
                ?? throw new ArgumentException($"{name} has no value {code}.");

            // The schema has this one list in lower case, against the feature catalogue.
            var spelling = name == "qualityOfHorizontalMeasurement" ? label.ToLowerInvariant() : label;
            Value(name, spelling, attribute: "code", attributeValue: $"{code}");
        }
    }

    /// <summary>
    /// Writes a link, with its association as the title and its role as the arcrole (S-100 10b-9, Table 10b-3). IHO's
    /// test data has only an arcrole.
    /// </summary>
    public void Link(string fromType, string role, string id)
    {
        using var link = Open(role);
        Attribute("xlink:href", $"#{id}");
        if (IsS164)
        {
            Attribute("xlink:arcrole", $"http://www.iho.int/S-124/gml/1.0.0/roles/componentOf/{role}");
        }
        else
        {
            Attribute("xlink:title", FeatureCatalogue.BuiltIn.Types[fromType].Role(role)!.Association);
            Attribute("xlink:arcrole", $"http://www.iho.int/S124/roles/{role}");
        }
    }

    public byte[] Finish()
    {
        xml.WriteEndDocument();
        xml.Flush();
        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    public void Dispose()
    {
        xml.Dispose();
        stream.Dispose();
    }

    private (string Local, string Namespace) Split(string name, string unprefixed) =>
        name.Split(':') switch
        {
            ["gml", var local] => (local, Namespaces.Gml),
            ["S100", var local] => (local, S100Namespace),
            ["S124", var local] => (local, productNamespace),
            ["xlink", var local] => (local, Namespaces.XLink),
            _ => (name, unprefixed),
        };

    internal readonly struct OpenElement(XmlWriter xml) : IDisposable
    {
        public void Dispose()
        {
            // After a character that XML forbids, the writer takes nothing more, and a second exception would hide the
            // first.
            if (xml.WriteState != WriteState.Error)
            {
                xml.WriteEndElement();
            }
        }
    }
}
