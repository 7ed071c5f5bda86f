using S124.ExchangeSets;
using S124.Xml;

namespace S124.Checks.ExchangeSets;

/// <summary>The exchange catalogue as a document of S-100 Part 17, whatever its products.</summary>
internal sealed class CatalogueChecks : IInspector<CheckedSet>
{
    private static readonly Check Form = new(
        "100_0300",
        Severity.Error,
        "S-100 17-4.5",
        "CATALOG.XML must have the elements, order and values of the S-100 5.2 exchange catalogue."
    )
    {
        Note =
            "Checked against a table of what IHO's schema allows. "
            + "The schema refuses the editionNumber 0, with which S-100 17-4.4.1 cancels by a file.",
    };

    private static readonly Check SignatureForm = new(
        "signature-file-form",
        Severity.Error,
        "S-100 15-8.11.2",
        "CATALOG.SIGN must have the elements, order and values of an S-100 5.2 standalone signature."
    );

    private static readonly Check SignedName = new(
        "signature-file-names-another",
        Severity.Error,
        "S-100 15-8.11.2",
        "The filename in CATALOG.SIGN must be that of the catalogue."
    );

    private static readonly Check Format = new(
        "100_0278",
        Severity.Error,
        "PS 12.2.3.1",
        "A support file's dataType must be one of the listed formats."
    )
    {
        Note = "The list is that of S-100 5.2 and its schema, which has TXT_UTF-8 where the PS has ASCII.",
    };

    private static readonly Check Individual = new(
        "100_0295",
        Severity.Error,
        "S-100 17-4.5",
        "A person must be given a name, a position or an identifier."
    );

    private static readonly Check Organisation = new(
        "100_0296",
        Severity.Error,
        "S-100 17-4.5",
        "An organisation must be given a name, a position or an identifier.",
        "100_0297"
    )
    {
        Note = "100_0296 alone would refuse an identifier with no name, which 100_0297 provides for. It is accepted.",
    };

    private static readonly Check Contact = new(
        "100_0298",
        Severity.Error,
        "S-100 17-4.5",
        "A party must be given a telephone, an address, a web address or instructions for contact."
    );

    private static readonly Check ProducerCode = new(
        "100_0299",
        Severity.Error,
        "S-100 17-4.5",
        "A producerCode must be one of the IHO's register."
    )
    {
        Note = "The register is online only, so just the form is checked: two or four capitals and digits.",
    };

    private static readonly Check Language = new(
        "100_0305",
        Severity.Error,
        "PS 12.2.4.2",
        "The language of a locale must be a three-letter code of ISO 639-2/T."
    )
    {
        Note = "Only the form of the code is checked.",
    };

    private static readonly Check LocaleId = new(
        "100_0306",
        Severity.Error,
        "S-100 17-4.7",
        "No two locales of a catalogue may have the same id."
    );
    private static readonly Check Backwards = new(
        "100_0316",
        Severity.Error,
        "PS 12.2.2.2",
        "A temporalExtent must have a beginning or an end, and must begin before it ends."
    );
    private static readonly Check CreationTime = new(
        "catalogue-time-form",
        Severity.Warning,
        "PS 12.2.1.1",
        "The catalogue's dateTime should be in whole seconds of UTC, ending in Z."
    );

    private static readonly string[] Formats =
    [
        "TXT_UTF-8",
        "JPEG2000",
        "HTML",
        "XML",
        "XSLT",
        "VIDEO",
        "TIFF",
        "PDF/AorUA",
        "LUA",
        "other",
    ];

    public void Inspect(CheckedSet subject, Findings findings)
    {
        InspectSignatureFile(subject.Set, findings);
        if (subject.Set.CatalogueXml is not { } xml)
        {
            return;
        }

        var path = subject.Set.CataloguePath;
        void Report(Check check, Element at, string message, string? found, string wanted) =>
            findings.Add(check, path, at.Line, message, string.IsNullOrEmpty(found) ? "nothing" : found, wanted);
        if (xml.Root is not { Name: CatalogueReader.CatalogueElement } root)
        {
            var message = xml.Problem?.Message ?? "The file is not an exchange catalogue.";
            findings.Add(
                Form,
                path,
                xml.Problem?.Line ?? xml.Root!.Line,
                message,
                xml.Root?.Name ?? "no XML document",
                CatalogueReader.CatalogueElement
            );
            return;
        }

        GrammarWalk.Run(root, Form, path, findings);
        var locales = new HashSet<string>(StringComparer.Ordinal);
        foreach (var element in xml.Elements)
        {
            InspectContent(element, locales, Report);
        }
    }

    /// <summary>The first thing that IHO's schema refuses in a catalogue, or null.</summary>
    public static Finding? FirstSchemaFault(Element catalogue)
    {
        var findings = new Findings();
        GrammarWalk.Run(catalogue, Form, SetPath.Catalogue, findings);
        return findings.All is [var first, ..] ? first : null;
    }

    /// <summary>A file that is no standalone signature at all is reported as a missing signature.</summary>
    private static void InspectSignatureFile(ExchangeSet set, Findings findings)
    {
        if (set is not { Signature: { } signature, SignatureXml.Root: { } root, SignatureFile: { } file })
        {
            return;
        }

        GrammarWalk.Run(root, SignatureForm, file.Path, findings);
        if (root.Child("filename") is { } name && !SetPath.Same(SetPath.Name(signature.FileName), SetPath.Catalogue))
        {
            const string Message = "The signature file names another file than the catalogue.";
            findings.Add(SignedName, file.Path, name.Line, Message, Quote.Of(name.Value), SetPath.Catalogue);
        }
    }

    /// <summary>The schema has a key on the values of an entry's plain signatures.</summary>
    private static void InspectRepeatedSignatures(Element entry, Reporter report)
    {
        var values = new HashSet<string>(StringComparer.Ordinal);
        foreach (
            var signature in entry.All("digitalSignatureValue").SelectMany(each => each.All("S100_SE_DigitalSignature"))
        )
        {
            if (!values.Add(string.Concat(signature.Value.Split(Element.Whitespace))))
            {
                report(Form, signature, "The entry has the same signature twice.", signature.Value, "each one once");
            }
        }
    }

    private static void InspectContent(Element element, HashSet<string> locales, Reporter report)
    {
        switch (element.Name)
        {
            case "dataType" when CatalogueValue.OneOf(element.Text, Formats) is { } wanted:
                report(Format, element, "The support file is of no listed format.", element.Value, wanted);
                break;
            case "producerCode"
                when element.Value.Length is not (2 or 4)
                    || !element.Value.All(letter => char.IsAsciiLetterUpper(letter) || char.IsAsciiDigit(letter)):
                report(
                    ProducerCode,
                    element,
                    "The producerCode cannot be one of the register.",
                    element.Value,
                    "a code such as GB00"
                );
                break;
            case "dateTime"
                when element.Parent?.Name == "identifier"
                    && CatalogueValue.Wanted("dateTime", element.Value) is null
                    && element.Value is not { Length: 20 }:
                report(
                    CreationTime,
                    element,
                    "The catalogue's time is not in the form that the PS gives.",
                    element.Value,
                    "yyyy-mm-ddThh:mm:ssZ"
                );
                break;
            case "S100_DatasetDiscoveryMetadata"
            or "S100_SupportFileDiscoveryMetadata"
            or "S100_CatalogueDiscoveryMetadata":
                InspectRepeatedSignatures(element, report);
                break;
            case "temporalExtent":
                InspectTemporalExtent(element, report);
                break;
            case "CI_Individual" or "CI_Organisation":
                InspectParty(element, report);
                break;
            case "PT_Locale":
                InspectLocale(element, locales, report);
                break;
        }
    }

    private static void InspectTemporalExtent(Element extent, Reporter report)
    {
        var begin = extent.Child("timeInstantBegin")?.Value;
        var end = extent.Child("timeInstantEnd")?.Value;
        if ((begin ?? end) is null || CatalogueReader.Time(begin) >= CatalogueReader.Time(end))
        {
            var found = begin is null ? null : $"{begin} to {end}";
            report(Backwards, extent, "The temporalExtent spans no time.", found, "a beginning before an end");
        }
    }

    private static void InspectLocale(Element locale, HashSet<string> earlierIds, Reporter report)
    {
        var language = locale.Child("language");
        var code = language?.Children.FirstOrDefault()?.Attribute("codeListValue") ?? CatalogueReader.Text(language);
        if (code is not { Length: 3 } || !code.All(char.IsAsciiLetterLower))
        {
            report(
                Language,
                language ?? locale,
                "The locale's language is no code of ISO 639-2/T.",
                code,
                "a code such as eng"
            );
        }

        if (locale.Attribute("id") is { } id && !earlierIds.Add(id))
        {
            report(LocaleId, locale, "An earlier locale has the same id.", id, "a unique id");
        }
    }

    private static void InspectParty(Element party, Reporter report)
    {
        static bool Has(IEnumerable<Element> elements, params string[] names) =>
            elements.Any(element =>
                names.Contains(element.Name)
                && element.Descendants().Append(element).Any(inner => inner.Value.Length > 0)
            );

        var all = party.Descendants();
        if (!Has(party.Children, "name", "partyIdentifier") && !Has(all, "positionName"))
        {
            report(
                party.Name == "CI_Individual" ? Individual : Organisation,
                party,
                $"The {party.Name} is not named.",
                null,
                "a name, positionName or partyIdentifier"
            );
        }

        // A person within an organisation is reached through the organisation.
        if (
            party.Parent?.Name != "individual"
            && !Has(all, "phone", "address", "onlineResource", "contactInstructions")
        )
        {
            report(
                Contact,
                party,
                $"The {party.Name} gives no way to reach it.",
                null,
                "a phone, address, onlineResource or contactInstructions"
            );
        }
    }

    private delegate void Reporter(Check check, Element at, string message, string? found, string wanted);
}
