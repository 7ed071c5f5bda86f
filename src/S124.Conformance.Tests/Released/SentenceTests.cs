using System.Text.RegularExpressions;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Tests.Released;

/// <summary>
/// Step sentences that a release accepts, each with the arguments that it binds. A pattern may be widened, split or
/// rewritten, as long as each sentence still matches one pattern and gives the same arguments.
/// With <c>S124_REGENERATE=1</c> the file gains the example of each step, and loses no line.
/// </summary>
public sealed class SentenceTests
{
    private const string Arrow = "  =>";

    private static readonly List<Regex> Patterns =
    [
        .. Vocabulary.Forms.SelectMany(form => form.Patterns).Select(pattern => new Regex(pattern)),
    ];

    private static readonly IReadOnlyList<string> Released = Repository.GrowingList(
        "src/S124.Conformance.Tests/Released/sentences.txt",
        Vocabulary.Forms.Select(form => LineFor(form.Example))
    );

    [Test]
    public void Each_released_sentence_binds_the_same_arguments()
    {
        var changed =
            from line in Released
            let today = LineFor(SentenceOf(line))
            where today != line
            select $"released: {line}\n   today: {today}";

        Assert.That(changed, Is.Empty);
    }

    [Test]
    public void Each_pattern_has_a_sentence_on_record()
    {
        var sentences = Released.Select(SentenceOf).ToList();

        var without = Patterns.Where(pattern => !sentences.Exists(pattern.IsMatch));

        Assert.That(without, Is.Empty, "Add a sentence for each, or run this test with S124_REGENERATE=1.");
    }

    private static string SentenceOf(string line) => line.Split(Arrow)[0];

    /// <summary>As in <c>A is POINT (1 2)  => [A] [POINT (1 2)]</c>.</summary>
    private static string LineFor(string sentence)
    {
        var matches = Patterns.Select(pattern => pattern.Match(sentence)).Where(match => match.Success).ToList();
        if (matches.Count != 1)
        {
            return $"{sentence}{Arrow} {matches.Count} patterns match";
        }

        // Reqnroll passes no argument for a group that takes no part in the match.
        var arguments = matches[0].Groups.Values.Skip(1).Where(group => group.Success);
        return sentence + Arrow + string.Concat(arguments.Select(argument => $" [{argument.Value}]"));
    }
}
