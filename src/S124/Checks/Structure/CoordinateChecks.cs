using System.Globalization;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>The reference system, and how the numbers of a geometry are written.</summary>
internal sealed class CoordinateChecks : IInspector<DatasetFile>
{
    private const string Wgs84 = ShapeWriter.Wgs84;

    private static readonly Check NotWgs84 = new(
        "S124_Dev0117",
        Severity.Error,
        "PS 6.2",
        "The reference system must be EPSG:4326.",
        "100_0252"
    )
    {
        Name = "not-wgs84",
    };

    private static readonly Check Missing = new(
        "100_0180",
        Severity.Error,
        "S-100 10b-11.7",
        "The reference system must be stated on the envelope, or else on every geometry."
    )
    {
        Name = "srs-missing",
    };

    private static readonly Check Mixed = new(
        "100_0181",
        Severity.Error,
        "S-100 7-4.2.11.1",
        "Every srsName of a dataset must name the same system."
    )
    {
        Name = "srs-mixed",
        Note = "Two spellings of one system are not a breach.",
    };

    private static readonly Check Spelling = new(
        "100_0184",
        Severity.Error,
        "S-100 10b-11.7",
        "An srsName must be an OGC URI."
    )
    {
        Name = "srs-spelling",
        Note =
            "The URN form passes, since it is an OGC URI too. "
            + "A later edition of the list may allow only the http form.",
    };

    private static readonly Check Dimension = new(
        "100_0182",
        Severity.Error,
        "PS 8.8",
        "A position must have two coordinates."
    )
    {
        Name = "srs-dimension",
    };

    private static readonly Check Precision = new(
        "S124_Dev0131",
        Severity.Warning,
        "PS 8.2",
        "A coordinate should have at most 7 decimals."
    )
    {
        Name = "too-many-decimals",
    };

    private static readonly Check NoEnvelope = new(
        "envelope-missing",
        Severity.Warning,
        "S-100 10b-10.1.5",
        "A dataset with geometry should have an envelope that gives its extent."
    )
    {
        Note = "The schema makes it optional.",
    };

    public static readonly NotApplicable Units = new(
        "An S-124 dataset encodes no vertical reference system and no height or depth; "
            + "they appear only in its text (PS 5.5, 6.2.1).",
        "100_0253",
        "100_0254"
    );

    public void Inspect(DatasetFile file, Findings findings)
    {
        var systems = new StatedSystems();
        var statedForAll = StatesSystem(file.Root);
        if (file.Reading.Shapes.Count > 0 && file.Root.Child("boundedBy") is null)
        {
            findings.Add(
                NoEnvelope,
                file.Root.Line,
                "The dataset has geometry and no envelope.",
                "no gml:boundedBy",
                "a gml:boundedBy"
            );
        }

        foreach (var element in file.Tree.Elements)
        {
            if (element.Attributes.Length > 0)
            {
                InspectAttributes(file, element, systems, findings);
            }

            if (element.Name is "pos" or "posList" or "lowerCorner" or "upperCorner")
            {
                InspectNumbers(element, findings);
                if (!statedForAll && element.Name is "pos" or "posList")
                {
                    RequireSystem(element, systems, findings);
                }
            }
            else if (
                element.Name is "radius" or "startAngle" or "angularDistance"
                && element.Namespace == Namespaces.S100
            )
            {
                InspectArcNumber(element, findings);
            }
        }
    }

    private static void InspectAttributes(DatasetFile file, Element element, StatedSystems systems, Findings findings)
    {
        if (element.Attribute("srsName")?.Trim() is { } name)
        {
            systems.First ??= name;
            if ((name != Wgs84 || systems.First != Wgs84) && systems.Names.Add(name))
            {
                InspectSystem(element, name, systems.First, OtherPlaces(file, name), findings);
            }
        }

        if (element.Attribute("srsDimension")?.Trim() is { } dimension and not "2")
        {
            findings.Add(
                Dimension,
                element.Line,
                $"{element.Name} is not two-dimensional.",
                $"srsDimension={Quote.Of(dimension)}",
                "2"
            );
        }
    }

    /// <summary>A name is reported where it first stands. This says where else, or is empty.</summary>
    private static string OtherPlaces(DatasetFile file, string name)
    {
        const int MostNamed = 5;
        var lines = file
            .Tree.Elements.Where(element => element.Attribute("srsName")?.Trim() == name)
            .Select(element => element.Line)
            .Skip(1)
            .ToList();
        return lines switch
        {
            [] => "",
            [var only] => $" The same srsName is on line {only}.",
            { Count: <= MostNamed } => $" The same srsName is on lines {string.Join(", ", lines)}.",
            _ => $" The same srsName is in {lines.Count} more places, from line {lines[0]} on.",
        };
    }

    private static void RequireSystem(Element coordinates, StatedSystems systems, Findings findings)
    {
        if (
            Unstated(coordinates) is { } geometry
            && systems.GeometriesWithout.Add((geometry.Line, geometry.Attribute("id") ?? ""))
        )
        {
            findings.Add(
                Missing,
                geometry.Line,
                $"Neither this {geometry.Name} nor the dataset's envelope states the reference system.",
                "no srsName",
                $"srsName=\"{Wgs84}\""
            );
        }
    }

    private static bool StatesSystem(Element holder) =>
        holder.Attribute("srsName") is not null
        || holder.Child("boundedBy")?.Child("Envelope")?.Attribute("srsName") is not null;

    /// <summary>
    /// The outermost geometry around some coordinates, unless something around them states the system.
    /// </summary>
    private static Element? Unstated(Element coordinates)
    {
        var outermost = coordinates;
        for (
            var element = coordinates;
            element.Parent is { } parent && (parent.Parent is not null || GmlGrammar.IsGeometry(element));
            element = parent
        )
        {
            if (StatesSystem(element))
            {
                return null;
            }

            outermost = GmlGrammar.IsGeometry(element) ? element : outermost;
        }

        return outermost;
    }

    private static void InspectSystem(Element element, string name, string first, string elsewhere, Findings findings)
    {
        if (Identify(name) != Identify(first))
        {
            findings.Add(
                Mixed,
                element.Line,
                $"The dataset states two reference systems.{elsewhere}",
                Quote.Of(name),
                $"{Quote.Of(first)}, as before"
            );
        }

        if (Identify(name) != "EPSG:4326")
        {
            findings.Add(
                NotWgs84,
                element.Line,
                $"The reference system is not WGS 84 with the latitude first.{elsewhere}",
                Quote.Of(name),
                Wgs84
            );
        }

        if (
            !name.StartsWith("http://www.opengis.net/def/crs/", StringComparison.Ordinal)
            && !name.StartsWith("urn:ogc:def:crs:", StringComparison.Ordinal)
        )
        {
            findings.Add(Spelling, element.Line, $"srsName is not an OGC URI.{elsewhere}", Quote.Of(name), Wgs84);
        }
    }

    private static string Identify(string name) =>
        name.Contains("EPSG", StringComparison.OrdinalIgnoreCase)
            ? $"EPSG:{name[(name.LastIndexOfAny([':', '/', '#']) + 1)..]}"
            : name;

    private static void InspectNumbers(Element element, Findings findings)
    {
        var text = element.Text.AsSpan();
        var count = 0;
        var reportedPrecision = false;
        foreach (var range in text.SplitAny(Element.Whitespace))
        {
            var number = text[range];
            if (number.IsEmpty)
            {
                continue;
            }

            count++;
            if (!XsdValue.IsDouble(number))
            {
                findings.Add(
                    SchemaChecks.Invalid,
                    element.Line,
                    $"{element.Name} holds something that is not a coordinate.",
                    Quote.Of(number.ToString()),
                    "numbers such as 55.5, with spaces between"
                );
                return;
            }

            if (!reportedPrecision && Decimals(number) > 7)
            {
                reportedPrecision = true;
                findings.Add(
                    Precision,
                    element.Line,
                    $"A coordinate of {element.Name} has {Decimals(number)} decimals.",
                    Quote.Of(number.ToString()),
                    "7 decimals at most"
                );
            }
        }

        InspectCount(element, count, findings);
    }

    private static void InspectCount(Element element, int count, Findings findings)
    {
        var fits = element.Name == "posList" ? count > 0 && count % 2 == 0 : count == 2;
        if (!fits)
        {
            findings.Add(
                Dimension,
                element.Line,
                $"{element.Name} has the wrong number of coordinates.",
                $"{count}",
                element.Name == "posList" ? "two for each position" : "2"
            );
        }
        else if (
            element.Attribute("count") is { } stated
            && !(int.TryParse(stated, CultureInfo.InvariantCulture, out var positions) && positions == count / 2)
        )
        {
            findings.Add(
                Dimension,
                element.Line,
                "posList does not hold as many positions as it says.",
                $"count={Quote.Of(stated)}",
                $"{count / 2}"
            );
        }
    }

    private static long Decimals(ReadOnlySpan<char> number)
    {
        var mark = number.IndexOfAny('e', 'E');
        var digits = mark < 0 ? number : number[..mark];
        var exponent =
            mark >= 0 && int.TryParse(number[(mark + 1)..], CultureInfo.InvariantCulture, out var stated) ? stated : 0L;
        var point = digits.IndexOf('.');
        var written = point < 0 ? 0 : digits.Length - point - 1;
        return written - exponent;
    }

    private static void InspectArcNumber(Element element, Findings findings)
    {
        var value = element.Value;
        var fits = element.Name == "radius" ? XsdValue.IsDouble(value) : IsAngle(value) || HasDefault(element);
        if (!fits)
        {
            findings.Add(
                SchemaChecks.Invalid,
                element.Line,
                $"{element.Name} does not have the form of its type.",
                Quote.Of(value),
                element.Name == "radius" ? "a number" : "degrees, to one decimal"
            );
        }

        static bool IsAngle(string text) => XsdValue.IsDecimal(text) && Decimals(text.TrimEnd('0')) <= 1;

        static bool HasDefault(Element angle) => angle is { Text: "", Parent.Name: "S100_CircleByCenterPoint" };
    }

    /// <summary>What one file has shown so far, so that each fault is reported once.</summary>
    private sealed class StatedSystems
    {
        public string? First { get; set; }

        public HashSet<string> Names => field ??= [];

        public HashSet<(int Line, string Id)> GeometriesWithout => field ??= [];
    }
}
