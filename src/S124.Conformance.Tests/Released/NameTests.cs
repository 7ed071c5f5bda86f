using System.Reflection;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults;
using S124.Workflows.Auditing;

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
        ["readings"] = () =>
            from question in OpenQuestion.All
            from reading in question.Readings
            select $"{question.Id}={reading.Name}",
        ["requirements"] = () => RequirementCatalogue.OfAnyImplementation.Select(entry => entry.Id),
        ["faults"] = () => SeededFault.All.Select(fault => fault.Id),
    };

    private static IEnumerable<string> Kinds => Today.Keys;

    [TestCaseSource(nameof(Kinds))]
    public void No_released_name_has_gone(string kind) => AssertNoneHasGone(kind, Today[kind]());

    /// <summary>Many ids are put together during a run, from a check, a question or a protocol.</summary>
    [Test, Category("Slow")]
    public void No_released_rule_has_gone()
    {
        var onlyOfTheDraft = BuiltInSuite.OfEveryEdition.ExceptBy(
            BuiltInSuite.BuiltIn.Select(scenario => scenario.Id),
            scenario => scenario.Id
        );
        var draftRun = TestRun.Of(
            new ReferenceImplementation(),
            onlyOfTheDraft,
            new RunSettings { Edition = Edition.Draft }
        );
        var results = TestRun.Reference.Results.Scenarios.Concat(draftRun.Scenarios);
        var assertions = results.SelectMany(scenario => scenario.Assertions);
        var cited = assertions.Select(assertion => assertion.Rule);

        AssertNoneHasGone("rules", cited.Concat(DeclaredRules().Select(rule => rule.Id)));
    }

    private static void AssertNoneHasGone(string kind, IEnumerable<string> names)
    {
        var today = names.ToList();

        var released = Repository.GrowingList($"src/S124.Conformance.Tests/Released/Names/{kind}.txt", today);

        Assert.That(released.Except(today), Is.Empty, "Users have stored these names. Keep them.");
    }

    /// <summary>The rules in static fields, some of which only a failure, an audit or the 2019 draft cites.</summary>
    private static IEnumerable<Rule> DeclaredRules() =>
        from assembly in new[] { typeof(Rule).Assembly, typeof(Audit).Assembly }
        from type in assembly.GetTypes()
        from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where field.FieldType == typeof(Rule)
        select (Rule)field.GetValue(null)!;
}
