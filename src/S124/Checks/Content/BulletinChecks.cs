using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The make-up of an in-force bulletin (PS 8.1.2 to 8.1.4).</summary>
internal sealed class BulletinChecks : IInspector<DatasetFile>
{
    public static readonly Check ListsBulletin = new(
        "bulletin-lists-bulletin",
        Severity.Error,
        "PS 8.1.2",
        "A bulletin must not list an earlier bulletin as in force, since it cancels it."
    );

    private static readonly Check NoList = new(
        "bulletin-without-list",
        Severity.Error,
        "PS 8.1.2",
        "A bulletin must have a References element of the category In-Force."
    );

    private static readonly Check SeveralLists = new(
        "bulletin-several-lists",
        Severity.Warning,
        "PS 8.1.2",
        "A bulletin should hold its whole list in one References."
    )
    {
        Note =
            "The PS asks for one. "
            + "This is only a warning because the encoding guide's example has one for each warning.",
    };

    private static readonly Check HasGeometry = new(
        "bulletin-geometry",
        Severity.Error,
        "PS 8.1.2",
        "A bulletin must have no geometry, NavwarnAreaAffected or TextPlacement."
    );

    private static readonly Check NotEmpty = new(
        "no-message-content",
        Severity.Error,
        "PS 8.1.2, 8.1.4",
        "A bulletin with no message on hand must hold only its preamble and one References."
    );

    private static readonly Check WrongType = new(
        "bulletin-type",
        Severity.Warning,
        "PS 8.1.2",
        "The warningType of a bulletin should be 9 to 12, or 5 to 8 when no message is on hand."
    );

    private static readonly Check OmitsItself = new(
        "bulletin-omits-itself",
        Severity.Warning,
        "PS 8.1.3",
        "A bulletin should list itself as in force."
    );

    private static readonly Check Cancels = new(
        "bulletin-cancels-warning",
        Severity.Error,
        "PS 8.1.3",
        "A bulletin must not be used to cancel a warning."
    )
    {
        Note = "It may cancel the previous bulletin.",
    };

    private static readonly Check Foreign = new(
        "bulletin-foreign-entry",
        Severity.Warning,
        "PS 8.1.3",
        "A bulletin should list only its own series."
    );

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Outline is not { IsBulletinByTypeOrList: true } outline)
        {
            return;
        }

        var lists = outline.References.FindAll(references => references.Value.Category == ReferenceCategory.InForce);
        if (lists.Count == 0)
        {
            var found = $"warningType {(int)outline.Id.Type} and no such References";
            findings.Add(
                NoList,
                outline.LineOf("messageSeriesIdentifier"),
                "The bulletin does not say what is in force.",
                found,
                "a References element with referenceCategory 3"
            );
            return;
        }

        var noMessage = lists.TrueForAll(list => list.Value is { NoMessageOnHand: true, Warnings.Count: 0 });
        if (lists.Count > 1 && !noMessage)
        {
            findings.Add(
                SeveralLists,
                lists[1].Line,
                "The bulletin's list is split.",
                $"{lists.Count} References of the category In-Force",
                "1"
            );
        }

        // A series that has nothing on hand may still call its dataset a bulletin (PS 8.1.4).
        var isTypedAsBulletin = outline.Id.Type == outline.Id.Scope.Bulletin;
        var isRightlyTypedAsNoWarning =
            outline.Id.Type == outline.Id.Scope.NoWarning && lists.Exists(list => list.Value.NoMessageOnHand);
        if (!isTypedAsBulletin && !isRightlyTypedAsNoWarning)
        {
            var wanted = noMessage ? outline.Id.Scope.NoWarning : outline.Id.Scope.Bulletin;
            findings.Add(
                WrongType,
                outline.LineOf("messageSeriesIdentifier"),
                "The warningType is not that of this kind of bulletin.",
                $"{(int)outline.Id.Type}",
                $"{(int)wanted}"
            );
        }

        InspectObjects(file, emptyListLine: noMessage ? lists[0].Line : null, findings);
        InspectEntries(outline, lists[0].Line, findings);
    }

    /// <param name="emptyListLine">The line of the References that says that no message is on hand, if it does.</param>
    private static void InspectObjects(DatasetFile file, int? emptyListLine, Findings findings)
    {
        foreach (var (element, _) in file.Objects)
        {
            var name = ElementNames.Current(element.Name);
            var isTheList = name == "References" && element.Line == emptyListLine;
            if (emptyListLine is not null && name != "NavwarnPreamble" && !isTheList)
            {
                findings.Add(
                    NotEmpty,
                    element.Line,
                    "The bulletin says that no message is on hand, and has other content.",
                    element.Name,
                    "only the preamble and one References"
                );
            }
            else if (SomethingToDraw(element, name) is { } located)
            {
                findings.Add(
                    HasGeometry,
                    located.Line,
                    "The bulletin has something to draw.",
                    located.Name,
                    "no geometry"
                );
            }
        }
    }

    private static Element? SomethingToDraw(Element member, string name) =>
        name is "NavwarnAreaAffected" or "TextPlacement"
            ? member
            : member.All("geometry").FirstOrDefault(geometry => geometry.Children.Length > 0);

    private static void InspectEntries(DatasetOutline outline, int listLine, Findings findings)
    {
        foreach (var mention in outline.Mentions)
        {
            if (mention is { Category: ReferenceCategory.WarningCancellation, HasBulletinType: false })
            {
                findings.Add(
                    Cancels,
                    mention.Line,
                    "The bulletin cancels a warning.",
                    $"{mention.Id}",
                    "a dataset of its own for the cancellation"
                );
            }
            else if (mention.Category == ReferenceCategory.InForce)
            {
                InspectListed(mention, outline, findings);
            }
        }

        var listed = outline.Mentions.FindAll(mention => mention.Category == ReferenceCategory.InForce);
        var listsItself = listed.Exists(mention =>
            outline.IsOfThisSeries(mention.Id) && outline.CompareToOwn(mention) == 0
        );
        if (listed.Count > 0 && !listsItself)
        {
            findings.Add(
                OmitsItself,
                listLine,
                "The bulletin does not list itself.",
                $"no {outline.Id}",
                $"{outline.Id} in the list"
            );
        }
    }

    private static void InspectListed(Mention mention, DatasetOutline outline, Findings findings)
    {
        if (!outline.IsOfThisSeries(mention.Id))
        {
            findings.Add(
                Foreign,
                mention.Line,
                "The bulletin lists a warning of another series.",
                SeriesOf(mention.Id),
                SeriesOf(outline.Id)
            );
        }
        else if (mention.HasBulletinType && outline.CompareToOwn(mention) != 0)
        {
            findings.Add(
                ListsBulletin,
                mention.Line,
                "The bulletin lists another bulletin as in force.",
                $"{mention.Id}",
                "only warnings, and the bulletin itself"
            );
        }
    }

    private static string SeriesOf(WarningId id) => $"the {id.Scope.Name} series {id.Series} of {id.Agency}";
}
