using S124.Checks;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Tests.Released;

/// <summary>
/// The names that users have written into baselines, scripts, sheets and scenarios. None may go, and any may be added.
/// With <c>S124_REGENERATE=1</c> a list gains today's names, and loses none.
/// </summary>
public sealed class NameTests
{
    private static readonly Dictionary<string, Func<IEnumerable<string>>> Today = new()
    {
        ["scenarios"] = () => BuiltInSuite.OfEveryEdition.Select(scenario => scenario.Id),
        ["profiles"] = () => BuiltInSuite.OfEveryEdition.SelectMany(scenario => scenario.Profiles),
        ["checks"] = () => CheckList.All.Select(check => check.Id),
        ["steps"] = () => Vocabulary.Forms.SelectMany(form => form.Patterns),
        ["readings"] = () =>
            OpenQuestion.All.SelectMany(question =>
                question.Readings.Select(reading => $"{question.Id}={reading.Name}")
            ),
        ["requirements"] = () => RequirementCatalogue.BuiltIn.Select(entry => entry.Id),
    };

    private static IEnumerable<string> Kinds => Today.Keys;

    [TestCaseSource(nameof(Kinds))]
    public void No_released_name_has_gone(string kind)
    {
        var path = Repository.Path($"src/S124.Conformance.Tests/Released/Names/{kind}.txt");
        if (Environment.GetEnvironmentVariable("S124_REGENERATE") == "1")
        {
            File.WriteAllText(
                path,
                string.Concat(
                    File.ReadAllLines(path)
                        .Union(Today[kind]())
                        .Order(StringComparer.Ordinal)
                        .Select(name => $"{name}\n")
                )
            );
        }

        var released = File.ReadAllLines(path);

        Assert.That(released, Is.Not.Empty);
        Assert.That(
            released.Except(Today[kind]()),
            Is.Empty,
            "Keep these. To widen a step, give its method a second [StepDefinition]."
        );
    }
}
