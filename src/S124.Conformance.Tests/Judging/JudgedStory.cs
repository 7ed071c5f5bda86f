using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;

namespace S124.Conformance.Tests.Judging;

/// <summary>Puts a <see cref="Story"/> before the judge.</summary>
internal static class JudgedStory
{
    /// <param name="decisions">Each as <c>QUESTION=READING</c>, with spaces between.</param>
    public static Judge NewJudge(string decisions = "") => new(Decisions.Parse(Words(decisions)));

    public static History History(this Story story) =>
        new(
            [
                .. story
                    .Deliveries.Where(one => !one.IsWithdrawal)
                    .Select(one => new Arrival(one.At, one.Dataset, Doubts(one))),
            ],
            [
                .. story
                    .Deliveries.Where(one => one.IsWithdrawal)
                    .Select(one => new Withdrawal(one.At, one.Dataset.Id, Doubts(one))),
            ]
        );

    public static Expectation Expect(this Story story, string decisions = "") =>
        NewJudge(decisions).Expect(story.History(), story.Now);

    /// <summary>A reply that has these names in force, cancelled and missing.</summary>
    public static ListedWarnings List(this Story story, string inForce, string cancelled = "", string? missing = null)
    {
        List<ListedWarning> warnings =
        [
            .. Words(inForce).Select(name => new ListedWarning(story.Listed(name), WarningStatus.InForce)),
            .. Words(cancelled).Select(name => new ListedWarning(story.Listed(name), WarningStatus.Cancelled)),
        ];
        return new ListedWarnings(
            new ListReply(warnings, missing is null ? null : [.. Words(missing).Select(story.Listed)]),
            story.History()
        );
    }

    public static Ruling Examine(this Judge judge, Story story, string inForce, string cancelled = "") =>
        judge.Examine(story.History(), story.Now, story.List(inForce, cancelled));

    public static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Model.ValueList<PermittedRefusal> Doubts(Story.Delivery delivery) =>
        [.. delivery.Doubts.Select(question => new PermittedRefusal(new QuestionReading(question, "reject")))];
}
