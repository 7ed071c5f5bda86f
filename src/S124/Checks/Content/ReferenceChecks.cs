using S124.Model;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>What a dataset may say about other warnings (PS 8.1.2, 8.1.4).</summary>
internal sealed class ReferenceChecks : IInspector<DatasetFile>
{
    public static readonly Check NeverIssued = new(
        "cancels-unissued",
        Severity.Error,
        "PS 8.1.2",
        "A cancellation must name a warning that was issued before it."
    )
    {
        Note =
            "Naming the dataset's own number or a later one is always a breach. "
            + "Naming an absent earlier one is a breach only with --whole-series.",
    };

    private static readonly Check ListAndNoMessage = new(
        "S124_Dev0123",
        Severity.Error,
        "PS 8.1.2",
        "A References element with noMessageOnHand true must list no warning."
    )
    {
        Name = "no-message-with-list",
    };

    private static readonly Check EmptyList = new(
        "S124_Dev0124",
        Severity.Error,
        "PS 8.1.2",
        "A References element with noMessageOnHand false must list a warning."
    )
    {
        Name = "empty-references",
    };

    private static readonly Check NoMessageCategory = new(
        "no-message-category",
        Severity.Error,
        "PS 8.1.4",
        "A References element with noMessageOnHand true must be of the category In-Force."
    );

    private static readonly Check Disagree = new(
        "identifiers-disagree",
        Severity.Warning,
        "PS 8.7",
        "The MRN and the number of a reference should name the same warning."
    )
    {
        Note =
            "An MRN has no fixed form, so this is seen only where the dataset's own MRN shows where the number stands.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Outline is not { References.Count: > 0 } outline)
        {
            return;
        }

        foreach (var (element, _) in file.Objects)
        {
            if (element.Name == "References")
            {
                CompareListWithFlag(element, findings);
            }
        }

        foreach (var (references, line) in outline.References)
        {
            if (references is { NoMessageOnHand: true, Category: not ReferenceCategory.InForce })
            {
                findings.Add(
                    NoMessageCategory,
                    line,
                    "Only a bulletin can say that no message is on hand.",
                    $"referenceCategory {(int)references.Category}",
                    "3 (In-Force)"
                );
            }
        }

        foreach (var mention in outline.Mentions)
        {
            InspectMention(mention, outline, findings);
        }
    }

    private static void InspectMention(Mention mention, DatasetOutline outline, Findings findings)
    {
        if (mention.Number != mention.Id.Number)
        {
            var message =
                $"The MRN {Quote.Of(mention.Id.Mrn)} names warning {mention.Number}, "
                + "and the warningNumber another. A receiver may end the wrong one.";
            findings.Add(
                Disagree,
                mention.NumberLine,
                message,
                $"warningNumber {mention.Id.Number}",
                $"{mention.Number}"
            );
        }

        if (
            mention.Category == ReferenceCategory.WarningCancellation
            && outline.IsOfThisSeries(mention.Id)
            && outline.CompareToOwn(mention) is >= 0 and var order
        )
        {
            findings.Add(
                NeverIssued,
                mention.Line,
                order == 0 ? "The dataset cancels itself." : "The dataset cancels a later number than its own.",
                $"{mention.Id}",
                $"a warning before {outline.Id}"
            );
        }
    }

    private static void CompareListWithFlag(Element references, Findings findings)
    {
        var listed = references.Child("messageSeriesIdentifier");
        var flag = references.Child("noMessageOnHand");
        if (flag?.Value is "true" or "1" && listed is not null)
        {
            findings.Add(
                ListAndNoMessage,
                listed.Line,
                "A warning is listed although no message is on hand.",
                "a messageSeriesIdentifier",
                "none, or noMessageOnHand false"
            );
        }
        else if (flag?.Value is "false" or "0" && listed is null)
        {
            findings.Add(
                EmptyList,
                references.Line,
                "The References lists no warning.",
                "no messageSeriesIdentifier",
                "at least one, or noMessageOnHand true"
            );
        }
    }
}
