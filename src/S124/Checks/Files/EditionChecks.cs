using S124.Checks.Structure;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>Turns what the reader found about a file's edition and spelling into findings.</summary>
internal sealed class EditionChecks : IInspector<DatasetFile>
{
    public static readonly Check Difference = new(
        "edition-difference",
        Severity.Warning,
        "PS 10.5",
        "A dataset of an older edition should be brought to the names and content of 2.0.0."
    );

    private static readonly Check Older = new(
        "older-edition",
        Severity.Warning,
        "PS 10.5",
        "A dataset should be of Edition 2.0.0."
    )
    {
        Note =
            "An older one is held to the rules of 2.0.0, under its present names. "
            + "Give its own catalogue with --feature-catalogue to hold it to that model.",
    };

    private static readonly Check Namespace = new(
        "wrong-namespace",
        Severity.Error,
        "PS 8.1.1",
        "A dataset of Edition 2.0.0 must be in the namespace of the final schema."
    )
    {
        Note = "IHO's own S-164 test data breaks this.",
    };

    private static readonly Check RootName = new(
        "100_0185",
        Severity.Error,
        "S-100 10b-11.8",
        "The root element must be named Dataset."
    )
    {
        Name = "root-name",
    };

    private static readonly Check StatedEdition = new(
        "edition-misstated",
        Severity.Error,
        "S-100 10b-11.6.1",
        "The header must state the edition that the dataset is written in."
    );

    private static readonly Check AxisOrder = new(
        "longitude-first",
        Severity.Error,
        "PS 6.2",
        "A position must give the latitude first."
    )
    {
        Note =
            "It is seen where the dataset states CRS84, "
            + "or where an older edition's first values cannot be latitudes. See also text-position-swapped.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Root.Name != "Dataset")
        {
            findings.Add(RootName, file.Root.Line, "The root element has the wrong name.", file.Root.Name, "Dataset");
        }

        foreach (var deviation in file.Reading.Deviations.Count == 0 ? [] : file.Reading.Deviations)
        {
            var check = deviation.Kind switch
            {
                DeviationKind.OlderEdition when !file.IsCurrentEdition => Older,
                DeviationKind.Namespace => Namespace,
                DeviationKind.AxisOrder => AxisOrder,
                DeviationKind.Header when deviation.Wanted is [>= '0' and <= '9', ..] && deviation.Found != "" =>
                    StatedEdition,
                DeviationKind.OldName when file.Catalogue.Types.ContainsKey("NavwarnPreamble") => OfOldName(
                    deviation,
                    file
                ),
                _ => null,
            };
            if (check is not null)
            {
                findings.Add(
                    check,
                    deviation.Line,
                    deviation.Message,
                    Quote.Of(deviation.Found),
                    Quote.Of(deviation.Wanted)
                );
            }
        }
    }

    private static Check OfOldName(Deviation deviation, DatasetFile file)
    {
        if (!file.IsCurrentEdition)
        {
            return Difference;
        }

        var isType = file.Catalogue.Types.ContainsKey(deviation.Wanted!);
        return isType ? ObjectChecks.UnknownType : ObjectChecks.UnknownAttribute;
    }
}
