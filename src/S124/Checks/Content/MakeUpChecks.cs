using S124.Gml;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>What every dataset is made of (PS 4, 8.1.2).</summary>
internal sealed class MakeUpChecks : IInspector<DatasetFile>
{
    private static readonly Check OnePreamble = new(
        "one-preamble",
        Severity.Critical,
        "PS 4, 8.1.2",
        "A dataset must have exactly one NavwarnPreamble."
    );

    private static readonly Check Alone = new(
        "S124_Dev0132",
        Severity.Warning,
        "PS 4.1",
        "The preamble should be linked with a NavwarnPart or a References element."
    )
    {
        Name = "preamble-alone",
        Note = "A link in either direction will do.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Reading.Edition is null)
        {
            return;
        }

        var preambles = file.Objects.FindAll(member => ElementNames.Current(member.Element.Name) == "NavwarnPreamble");
        if (preambles is not [var (preamble, _)])
        {
            var (line, message) =
                preambles.Count == 0
                    ? (file.Root.Line, "The dataset has no preamble.")
                    : (preambles[1].Element.Line, "The dataset holds more than one warning.");
            findings.Add(OnePreamble, line, message, $"{preambles.Count} preambles", "1");
        }
        else if (!IsLinked(preamble, file))
        {
            findings.Add(
                Alone,
                preamble.Line,
                "Nothing is linked with the preamble, so the warning has no content.",
                "no link",
                "a NavwarnPart or a References element"
            );
        }
    }

    private static bool IsLinked(Element preamble, DatasetFile file)
    {
        foreach (var (element, _) in file.Objects)
        {
            foreach (var link in element.Children)
            {
                var target = link.Attributes.Length > 0 ? file.Target(link) : null;
                if (target is not null && target != element && (target == preamble || element == preamble))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
