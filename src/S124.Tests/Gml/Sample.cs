using System.Text;
using System.Text.RegularExpressions;
using S124.Gml;

namespace S124.Tests.Gml;

/// <summary>The datasets of <c>testdata/reader</c>, read after changes to their text.</summary>
internal static class Sample
{
    /// <summary>Coastal warning 1/26 with one part, at 55.5°N 12.5°E.</summary>
    public static string Least { get; } = Text("124XX00LEAST.GML");

    public static string Text(string file) => File.ReadAllText(Repository.Path($"testdata/reader/{file}"));

    /// <summary>Replaces a regular expression, which has to match.</summary>
    public static string With(this string xml, string pattern, string replacement)
    {
        Assert.That(Regex.IsMatch(xml, pattern, RegexOptions.Singleline), $"The sample has no {pattern}.");
        return Regex.Replace(xml, pattern, replacement, RegexOptions.Singleline);
    }

    public static ReadResult Read(this string xml) => DatasetReader.Read(Encoding.UTF8.GetBytes(xml));

    public static IEnumerable<DeviationKind> Kinds(this ReadResult result) =>
        result.Deviations.Select(deviation => deviation.Kind).Distinct();
}
