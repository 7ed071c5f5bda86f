using System.Globalization;
using System.Text.RegularExpressions;

namespace S124.Broadcasts.Phrases;

/// <summary>What the readers of a warning's words share.</summary>
internal static class Prose
{
    public const RegexOptions AnyCase =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    extension(Capture capture)
    {
        /// <summary>The value of a group that holds a few digits.</summary>
        public int Number => int.Parse(capture.ValueSpan, CultureInfo.InvariantCulture);

        public int End => capture.Index + capture.Length;
    }

    /// <summary>The text with one space for each run of white space, and none at its ends.</summary>
    public static string OnOneLine(string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
}
