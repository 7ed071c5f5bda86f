using S124.Checks.Files;
using S124.Checks.Structure;
using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>
/// Checks each element of a draft dataset against the draft's model. A fault that has a check of its own is not also
/// reported as 112.
/// </summary>
internal sealed class Draft2019ModelChecks : IInspector<Draft2019File>
{
    private static readonly Check Schema = new(
        "draft-112",
        Severity.Error,
        "Draft 10.1.1",
        "A dataset must conform to the GML schema."
    )
    {
        Note =
            "The draft has no schema, so this is that of October 2018: names, order, values and gml:id. "
            + "Other XML attributes are checked only with --schemas.",
    };

    private static readonly Check Mandatory = new(
        "draft-103",
        Severity.Error,
        "Draft 10.6",
        "Each mandatory attribute must be present, with a value."
    );
    private static readonly Check Padded = new(
        "draft-105",
        Severity.Error,
        "Draft 10.3",
        "A number must have no leading zero, and no trailing zero after its point."
    );
    private static readonly Check UnknownClass = new(
        "draft-120",
        Severity.Error,
        "Draft 10.1.1",
        "Each object must be of a class that the model defines."
    );
    private static readonly Check UnknownLabel = new(
        "draft-121",
        Severity.Error,
        "Draft 10.1.1",
        "Each attribute, and each listed value, must be one that the model defines."
    );
    private static readonly Check NotPermitted = new(
        "draft-122",
        Severity.Error,
        "Draft 10.1.1",
        "An object must have only the attributes of its class."
    );
    private static readonly Check TooMany = new(
        "draft-124",
        Severity.Error,
        "Draft 10.1.1",
        "An attribute must not occur more often than the model allows."
    );

    public void Inspect(Draft2019File file, Findings findings)
    {
        if (file.Options.Schemas is { } schemas)
        {
            var found = new Findings();
            XsdValidation.Validate(file.Root, schemas, found);
            findings.AddAs(Schema, found.All);
        }

        if (file.Root.Name == "DataSet")
        {
            Visit(file.Root, findings);
        }
        else
        {
            findings.Add(
                Schema,
                file.Root.Line,
                "The root element has the wrong name.",
                Quote.Of(file.Root.Name),
                "DataSet"
            );
        }
    }

    private static void Visit(Element element, Findings findings)
    {
        var slots = Draft2019Grammar.ContentOf(element);
        InspectChildren(element, slots, findings);
        InspectId(element, findings);
        if (slots.Length > 0 && element.Value.Length > 0)
        {
            findings.Add(Schema, element.Line, $"{element.Name} holds text.", Quote.Of(element.Value), "elements only");
        }
    }

    private static void InspectChildren(Element element, Draft2019Grammar.Slot[] slots, Findings findings)
    {
        var counts = new int[slots.Length];
        var reached = 0;
        var hasUnexpected = false;
        foreach (var child in element.Children)
        {
            var name = Draft2019Grammar.NameOf(child);
            var place = Array.FindIndex(slots, slot => slot.Names.Contains(name));
            if (place < 0)
            {
                hasUnexpected = true;
                ReportUnexpected(child, slots, findings);
                continue;
            }

            if (++counts[place] > 1 && !slots[place].Repeats)
            {
                findings.Add(
                    TooMany,
                    child.Line,
                    $"{element.Name} has {child.Name} too often.",
                    $"{counts[place]}",
                    "1 at most"
                );
            }
            else if (place < reached)
            {
                findings.Add(
                    Schema,
                    child.Line,
                    $"{child.Name} is out of order in {element.Name}.",
                    $"it after {slots[reached]}",
                    $"it before {slots[reached]}"
                );
            }

            reached = Math.Max(reached, place);
            Visit(child, findings);
            InspectValue(child, isMandatory: !slots[place].Optional, findings);
        }

        // An unexpected child in place of the only possible one is already reported. GML lets an extent be nil.
        var isExcused =
            (hasUnexpected && slots.Length == 1)
            || (element.Name == "boundedBy" && element.Attribute("nil", Namespaces.Xsi) is "true" or "1");
        foreach (var slot in slots.Where((slot, place) => !slot.Optional && counts[place] == 0 && !isExcused))
        {
            findings.Add(Mandatory, element.Line, $"{element.Name} has no {slot}.", "none", $"{slot}");
        }
    }

    private static void InspectId(Element element, Findings findings)
    {
        var needsId = element.Parent is null or { Name: "member" or "imember" } || GmlGrammar.IsGeometry(element);
        var id = element.Attribute("id", Namespaces.Gml);
        if (needsId && !XsdValue.IsName(id?.Trim() ?? ""))
        {
            findings.Add(
                Schema,
                element.Line,
                $"{element.Name} has no valid gml:id.",
                id is null ? "none" : Quote.Of(id),
                "an XML name without a colon"
            );
        }
    }

    private static void ReportUnexpected(Element child, Draft2019Grammar.Slot[] slots, Findings findings)
    {
        var found = Quote.Of(Draft2019Grammar.NameOf(child));
        var namesake = slots.SelectMany(slot => slot.Names).FirstOrDefault(known => known.Split(':')[^1] == child.Name);
        if (namesake is not null)
        {
            findings.Add(Schema, child.Line, $"{child.Name} is in the wrong namespace.", found, namesake);
        }
        else if (FaultOfUnexpected(child) is { } fault)
        {
            var wanted = slots.Length == 0 ? "text" : string.Join(", ", slots.Select(slot => $"{slot}"));
            findings.Add(fault.Check, child.Line, fault.Message, found, wanted);
        }
    }

    /// <summary>Null for a link, which <see cref="Draft2019LinkChecks"/> judges.</summary>
    private static (Check Check, string Message)? FaultOfUnexpected(Element child)
    {
        var parent = child.Parent!;
        var isMember = parent.Name is "member" or "imember";
        var isKnown = Draft2019Grammar.Knows(child.Name);
        if (isMember && !isKnown)
        {
            return (UnknownClass, $"The draft has no class {Quote.Of(child.Name)}.");
        }

        if (isMember || child.Namespace.Length > 0 || parent.Parent is null)
        {
            return (Schema, $"{Quote.Of(child.Name)} may not stand in {parent.Name}.");
        }

        if (Draft2019LinkChecks.IsRole(child))
        {
            return null;
        }

        return isKnown
            ? (NotPermitted, $"{child.Name} is not an attribute of {parent.Name}.")
            : (UnknownLabel, $"The draft has no attribute {Quote.Of(child.Name)}.");
    }

    private static void InspectValue(Element element, bool isMandatory, Findings findings)
    {
        if (Draft2019Grammar.ContentOf(element).Length > 0 || element.Children.Length > 0)
        {
            return;
        }

        if (isMandatory && element is { Namespace: "", Value: "" } && element.Attribute("href") is null)
        {
            findings.Add(Mandatory, element.Line, $"{element.Name} is empty.", "no value", "a value");
        }
        else if (
            Draft2019Grammar.Labels(element.Name) is { } labels
            && !labels.Contains(element.Text)
            && !Draft2019Grammar.IsOwnValue(element)
        )
        {
            findings.Add(
                UnknownLabel,
                element.Line,
                $"{element.Name} has a value that is not listed.",
                Quote.Of(element.Text),
                string.Join(", ", labels)
            );
        }
        else if (Draft2019Grammar.WantedForm(element) is { } wanted)
        {
            findings.Add(Schema, element.Line, $"{element.Name} is not of its type.", Quote.Of(element.Text), wanted);
        }
        else if (
            element.Name is "warningNumber" or "year" or "scaleMinimum" or "flipBearing"
            && IsPadded(XsdValue.Unsigned(element.Value))
        )
        {
            findings.Add(
                Padded,
                element.Line,
                $"{element.Name} is padded with zeros.",
                Quote.Of(element.Value),
                "only the significant digits"
            );
        }
    }

    private static bool IsPadded(ReadOnlySpan<char> number) =>
        number is ['0', >= '0' and <= '9', ..] || (number.Contains('.') && number[^1] == '0');
}
