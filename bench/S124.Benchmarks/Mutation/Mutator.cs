using System.Text;
using System.Text.RegularExpressions;
using Bogus;

namespace S124.Benchmarks.Mutation;

/// <summary>
/// Damages bytes. Most blind damage is caught by the first parser, so most of this keeps the syntax and changes what it
/// says.
/// </summary>
internal static partial class Mutator
{
    private static readonly byte[][] Values =
    [
        .. new[]
        {
            "",
            " ",
            "0",
            "-1",
            "-0",
            "1e308",
            "-1e999",
            "1e-320",
            "NaN",
            "INF",
            "2147483648",
            "-9223372036854775809",
            "99999999999999999999999999999999",
            "90",
            "-180",
            "360",
            "0.0000001",
            "0 0",
            "90 180 -90 -180",
            "1 1 1 1 1 1",
            "9999-12-31T23:59:59-14:00",
            "0001-01-01T00:00:00+14:00",
            "2026-02-30T24:00:00Z",
            "0000-00-00",
            "--02-30",
            "true",
            "null",
            "#",
            "#g1",
            "#preamble",
            "#part1",
            "../..",
            "file:/",
            "%",
            "\\ud800",
            "\\u0000",
            "&#0;",
            "&#xFFFD;",
            "𠮷",
            "٣",
            "other:",
            "====",
            "[]",
            "{}",
            "[null]",
        }.Select(Encoding.UTF8.GetBytes),
    ];

    public static byte[] Mutate(byte[] original, Randomizer random)
    {
        var bytes = original;
        for (var left = random.ArrayElement([1, 1, 1, 2, 4]); left > 0 && bytes.Length > 0; left--)
        {
            bytes = Once(bytes, random);
        }

        return bytes;
    }

    private static byte[] Once(byte[] bytes, Randomizer random)
    {
        var at = random.Number(bytes.Length - 1);
        var some = at..Math.Min(bytes.Length, at + random.Number(1, 64));
        return random.Number(13) switch
        {
            0 => WithBitFlipped(bytes, at, random),
            1 => WithFourBytesOverwritten(bytes, at, random),
            2 => random.Bool() ? bytes[..at] : Spliced(bytes, some, []),
            3 => Spliced(bytes, at..at, bytes[some]),
            4 or 5 => Spliced(bytes, Element(bytes, at), []),
            6 => WithElementInserted(bytes, at, random),
            7 => Spliced(bytes, Element(bytes, at), bytes[Element(bytes, random.Number(bytes.Length - 1))]),
            8 => Spliced(bytes, Value(bytes, at), bytes[Value(bytes, random.Number(bytes.Length - 1))]),
            9 when ToNextDigit(bytes, at) >= 0 => WithDigitChanged(bytes, at + ToNextDigit(bytes, at), random),
            _ => Spliced(bytes, Value(bytes, at), random.ArrayElement(Values)),
        };
    }

    private static byte[] WithBitFlipped(byte[] bytes, int at, Randomizer random) =>
        Spliced(bytes, at..(at + 1), [(byte)(bytes[at] ^ (1 << random.Number(7)))]);

    private static byte[] WithFourBytesOverwritten(byte[] bytes, int at, Randomizer random)
    {
        byte[][] choices =
        [
            [0, 0, 0, 0],
            [255, 255, 255, 255],
            [255, 255, 255, 127],
            random.Bytes(4),
        ];
        return Spliced(bytes, at..Math.Min(bytes.Length, at + 4), random.ArrayElement(choices));
    }

    /// <summary>Puts a copy of the next element, or of any other, before the next element.</summary>
    private static byte[] WithElementInserted(byte[] bytes, int at, Randomizer random)
    {
        var place = Element(bytes, at).Start;
        var source = random.Bool() ? at : random.Number(bytes.Length - 1);
        return Spliced(bytes, place..place, bytes[Element(bytes, source)]);
    }

    private static byte[] WithDigitChanged(byte[] bytes, int at, Randomizer random) =>
        Spliced(bytes, at..(at + 1), [(byte)('0' + random.Number(9))]);

    private static int ToNextDigit(byte[] bytes, int from) =>
        bytes.AsSpan(from).IndexOfAnyInRange((byte)'0', (byte)'9');

    private static Range Element(byte[] bytes, int from) => Next(Elements(), bytes, from);

    private static Range Value(byte[] bytes, int from) => Next(Texts(), bytes, from);

    private static Range Next(Regex pattern, byte[] bytes, int from)
    {
        var found = pattern.Match(Encoding.Latin1.GetString(bytes, from, Math.Min(bytes.Length - from, 2_000)));
        return (from + found.Index)..(from + found.Index + found.Length);
    }

    private static byte[] Spliced(byte[] bytes, Range cut, byte[] insert) =>
        [.. bytes.AsSpan(..cut.Start), .. insert, .. bytes.AsSpan(cut.End..)];

    /// <summary>A whole XML element, or a JSON member.</summary>
    [GeneratedRegex(@"(?s)<[\w:]+[^<>]*/>|<([\w:]+)[ >].*?</\1>|,""\w+"":[^,{}\[\]]*")]
    private static partial Regex Elements();

    /// <summary>The text of an element, the value of an attribute, or a JSON value.</summary>
    [GeneratedRegex(@"(?<=>)[^<\s][^<]*|(?<=[=:]"")[^""]*|(?<="":)[^"",{}\[\]]+")]
    private static partial Regex Texts();
}
