using System.Reflection;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;
using S124.Workflows.ByHand;

namespace S124.Conformance.Tests.Workflows.ByHand;

public sealed class ShortCourseTests
{
    private static readonly Lazy<IReadOnlyList<Exercise>> Candidates = new(() =>
    {
        using var reference = new InProcessConnection(new ReferenceImplementation());
        return ShortCourse.Candidates("ecdis", reference);
    });

    [TestCase("lifecycle")]
    [TestCase("ecdis")]
    public void Twenty_deliveries_touch_each_must(string profile)
    {
        // A refusal of a valid dataset shows by hand as a warning that is not in force. Whether a fileless entry cancels alone is an open question.
        var rules = typeof(LifecycleRules)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (Rule)field.GetValue(null)!)
            .Where(rule =>
                rule.Level == Level.Must && rule != LifecycleRules.LoadsValid && rule != LifecycleRules.Withdrawn
            );
        var candidates = Candidates.Value.Where(exercise => exercise.Scenario.Profiles.Contains(profile)).ToList();

        var course = ShortCourse.Pick(candidates);

        var touched = course.SelectMany(exercise => exercise.Musts).ToHashSet();
        Assert.That(course.Sum(exercise => exercise.Deliveries), Is.InRange(1, 20));
        Assert.That(touched, Is.SupersetOf(rules.Select(rule => rule.Id)));
        Assert.That(touched, Is.SupersetOf(candidates.SelectMany(exercise => exercise.Musts).Distinct()));
    }

    /// <summary>A receiver that passes over References is not caught by hand, since the fileless half then does the work.</summary>
    [TestCase("purges-after-42-days")]
    [TestCase("ends-with-date-range")]
    [TestCase("revives-on-repeat")]
    [TestCase("last-bulletin-received-wins")]
    public void The_short_course_in_signed_sets_catches(string fault) =>
        Assert.That(
            TestRun.Of(SeededFault.All.Single(seeded => seeded.Id == fault).Create(), "signed-short-course").Outcome,
            Is.EqualTo(Outcome.Failed)
        );
}
