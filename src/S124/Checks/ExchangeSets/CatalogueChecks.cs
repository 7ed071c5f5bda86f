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
            "Checked against a table of the S-100 elements, not the XML schema. "
            + "The ISO 19115 content inside them is checked only as other checks say.",
    };

    private static readonly Check Format = new(
        "100_0278",
        Severity.Error,
        "PS 12.2.3.1",
        "A support file's dataType must be one of the listed formats."
    );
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
        "ASCII",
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

        if (root.Namespace != CatalogueWriter.Xc.NamespaceName)
        {
            Report(
                Form,
                root,
                "The catalogue is not of S-100 5.2, on which Edition 2.0.0 rests.",
                root.Namespace,
                CatalogueWriter.Xc.NamespaceName
            );
        }

        InspectForm(root, Report);
        var locales = new HashSet<string>(StringComparer.Ordinal);
        foreach (var element in xml.Elements)
        {
            InspectContent(element, locales, Report);
        }
    }

    private static void InspectForm(Element element, Reporter report)
    {
        if (CatalogueForm.ChildrenOf(element.Name, element.Parent?.Name) is not { } slots)
        {
            if (CatalogueForm.Wanted(element.Name, element.Value) is { } wanted)
            {
                report(
                    Form,
                    element,
                    $"The {element.Name} is not a value that the schema allows.",
                    element.Value,
                    wanted
                );
            }

            return;
        }

        var reached = -1;
        foreach (var child in element.Children)
        {
            var place =
                child.Namespace == element.Namespace ? Array.FindIndex(slots, slot => slot.Name == child.Name) : -1;
            if (place < 0)
            {
                report(
                    Form,
                    child,
                    $"{element.Name} has no such element as {child.Name}.",
                    $"{{{child.Namespace}}}{child.Name}",
                    "an element of the schema"
                );
                continue;
            }

            if (place < reached || (place == reached && !slots[place].Repeats))
            {
                var (fault, wanted) =
                    place < reached ? ("is out of order", $"before {slots[reached].Name}") : ("is repeated", "once");
                report(
                    Form,
                    child,
                    $"{child.Name} {fault}.",
                    $"{child.Name} after {slots[reached].Name}",
                    $"{child.Name} {wanted}"
                );
            }

            reached = place;
            InspectForm(child, report);
        }

        foreach (var slot in slots.Where(slot => slot.IsRequired && element.Child(slot.Name) is null))
        {
            var owner = CatalogueReader.Text(element.Child("fileName")) is { } file
                ? $"The entry for {SetPath.Name(file)}"
                : element.Name;
            report(Form, element, $"{owner} has no {slot.Name}.", null, slot.Name);
        }
    }

    private static void InspectContent(Element element, HashSet<string> locales, Reporter report)
    {
        switch (element.Name)
        {
            case "dataType" when CatalogueForm.OneOf(element.Value, Formats) is { } wanted:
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
                    && CatalogueForm.Wanted(element.Name, element.Value) is null
                    && element.Value is not { Length: 20 }:
                report(
                    CreationTime,
                    element,
                    "The catalogue's time is not in the form that the PS gives.",
                    element.Value,
                    "yyyy-mm-ddThh:mm:ssZ"
                );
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
