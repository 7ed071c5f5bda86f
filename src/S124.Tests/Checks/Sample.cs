using System.Text;
using S124.Checks;

namespace S124.Tests.Checks;

/// <summary>A valid dataset, to be changed in one way at a time.</summary>
internal static class Sample
{
    public const string Name = "124XX00A41.GML";

    public static string Text { get; } = Of("structure/100_0175/passes");

    /// <summary>A file of a case in <c>testdata/checks</c>.</summary>
    public static string Of(string folder, string name = Name) =>
        File.ReadAllText(Repository.Path($"testdata/checks/{folder}/{name}"));

    public static string With(this string text, string old, string replacement)
    {
        Assert.That(text, Does.Contain(old));
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static List<Finding> Findings(string text, ValidationOptions? options = null) =>
        Findings(Encoding.UTF8.GetBytes(text), options);

    public static List<Finding> Findings(byte[] bytes, ValidationOptions? options = null) =>
        new Validator(options ?? new ValidationOptions()).Validate([InputFile.InMemory(Name, bytes)]);

    public static string Fired(string text) => Findings(text).Ids();

    /// <summary>The ids of the checks, each once and in order, with spaces between.</summary>
    public static string Ids(this IEnumerable<Finding> findings) =>
        string.Join(' ', findings.Select(finding => finding.Check.Id).Distinct().Order(StringComparer.Ordinal));
}
