using System.Text.RegularExpressions;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples of the ways in which XML, its schema types and GML let one write the same data.</summary>
internal static class SpellingSamples
{
    private const string Instant = "(?<=<(?:publicationTime|cancellationDate)>[^<]*)";
    private const string Coordinates = "(?<=<gml:pos(?:List)?>)[^<]+";

    private static readonly Dataset Full = WithEachPrimitive(FullWarning.Of(parts: 2, items: 2, inner: 1));

    public static IEnumerable<Sample> All()
    {
        var atMidnight = Warning.Amended(preamble => preamble with { CancellationDate = Issued.AddHours(14) });
        return
        [
            .. Spellings.Legal.Select(name => new Sample(name, Full) { Respell = Spellings.Named(name).Rewrite }),
            Written("-00:00 for Z", $"Z{Instant}", "-00:00"),
            Written("nine decimals of a second", $"Z{Instant}", ".000000000Z"),
            Written("24:00:00 for midnight", "03-02T00:00:00Z", "03-01T24:00:00Z") with
            {
                Dataset = atMidnight,
            },
            Written("Z after dates", "(</(?:S100:date|editionDate|lastNoticeDate)>)", "Z$1"),
            Written("plus signs before integers", "(<(?:warningNumber|year|textOffsetBearing)>)", "$1+"),
            Written(
                "white space round numbers and truth values",
                "(<(?:uncertaintyFixed|intService|noMessageOnHand|textRotation)>)([^<]+)",
                "$1\n  $2\n"
            ),
            Written("utf-8 in small letters, and standalone", "\"UTF-8\"", "\"utf-8\" standalone=\"yes\""),
            Written("a declaration with no encoding", " encoding=\"UTF-8\"", ""),
            Written("a comment and a style sheet before the root", "<Dataset ", $"{Preface()}<Dataset "),
            Written("a comment after the root", "</Dataset>", "</Dataset>\n<!-- end -->\n\n"),
            Written("white space inside tags", "<(/?(?:text|language|warningNumber|gml:pos))>", "<$1\n>"),
            Written("a text in several pieces", "<text>(.)(.)", "<text>$1<![CDATA[$2]]>"),
            Written(
                "the title of a link before its target",
                "(xlink:href=\"[^\"]*\") (xlink:title=\"[^\"]*\")",
                "$2 $1"
            ),
            Written("ids beyond ASCII", "(gml:id=\"|href=\"#)", "$1_é-"),
            Written("ids that differ only in case", "(gml:id=\"|href=\"#)part2", "$1PART1"),
            Written("ids that begin one another", "(gml:id=\"|href=\"#)part2", "$1part11"),
            Written("ids that do not name their type", "(gml:id=\"|href=\"#)(?:(p)reamble|(r)eferences)", "$1x$2$3"),
            Written("the unit of an uncertainty", "<uncertaintyFixed>", "<uncertaintyFixed uom=\"m\">"),
            Written(
                "the default interpolation",
                "<gml:LineStringSegment>",
                "<gml:LineStringSegment interpolation=\"linear\">"
            ),
            new("each position of a list in its own element", Full) { Respell = AsSinglePositions },
            EachCoordinate("seven decimals in each coordinate", WithSevenDecimals),
            EachCoordinate("plus signs before coordinates", number => number[0] == '-' ? number : $"+{number}"),
        ];
    }

    private static string Preface() =>
        $"<?xml-stylesheet href=\"a.xsl\"?>\n<!-- {TextSamples.Words(5_000)} <Dataset> -->\n";

    private static Dataset WithEachPrimitive(Dataset dataset)
    {
        var last = dataset.Parts[^1] with
        {
            Geometry = [Curve(Line(-0.5, -3, 51, 4.25)), new SurfaceShape(Square(55, 3, 1), [Hole(55.4, 3.4, 0.2)])],
        };
        return dataset with { Parts = [.. dataset.Parts.SkipLast(1), last] };
    }

    private static Sample Written(string trait, string pattern, string replacement) =>
        new(trait, Full) { Respell = xml => Regex.Replace(xml, pattern, replacement) };

    private static Sample EachCoordinate(string trait, Func<string, string> respell) =>
        new(trait, Full)
        {
            Respell = xml =>
                Regex.Replace(xml, Coordinates, list => string.Join(' ', list.Value.Split(' ').Select(respell))),
        };

    private static string WithSevenDecimals(string number)
    {
        var pieces = number.Split('.');
        return $"{pieces[0]}.{pieces.ElementAtOrDefault(1)}".PadRight(pieces[0].Length + 8, '0');
    }

    private static string AsSinglePositions(string xml) =>
        Regex.Replace(xml, "<gml:posList>([^<]+)</gml:posList>", list =>
            string.Concat(
                list.Groups[1].Value.Split(' ').Chunk(2).Select(pair => $"<gml:pos>{pair[0]} {pair[1]}</gml:pos>")
            )
        );
}
