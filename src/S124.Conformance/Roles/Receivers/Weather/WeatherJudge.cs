using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Weather;

/// <summary>
/// Says what must be in force from the weather warnings that a scenario has delivered. It shares no code with the
/// reference's store.
/// </summary>
internal sealed class WeatherJudge(ScenarioRun run)
{
    public static readonly Clause Clause = Clause.S412_2_4_2;

    public static Rule Valid { get; } =
        new(
            "s412/in-force",
            Clause,
            Level.Must,
            "A weather warning lasts until its own cancellationDate. No other warning, bulletin or time of update ends it."
        );

    public static Rule Expired { get; } =
        new("s412/expired", Clause, Level.Must, "A weather warning expires at its cancellationDate.");

    public static Rule OnlyWhatArrived { get; } =
        new(
            "s412/number",
            Clause.S412_4_16,
            Level.Must,
            "A weather warning is known by its weatherWarningNumber, which is a text."
        );

    public static Rule Consistent { get; } =
        new("s412/consistent", Clause.S412_4_16, Level.Must, "One issue of a weather warning has one status.");

    public List<WeatherSpec> Delivered { get; } = [];

    public IReadOnlyList<WeatherExpectation> Facts(DateTimeOffset now) =>
        [.. Delivered.GroupBy(warning => warning.Number).Select(issues => About(issues.Key, [.. issues], now))];

    private WeatherExpectation About(string number, List<WeatherSpec> issues, DateTimeOffset now)
    {
        if (issues.TrueForAll(issue => issue.Expires < now))
        {
            return new(number, ExpectedStatus.Ended, Expired, "its cancellationDate has passed");
        }

        var (question, because) = OpenPointOf(issues, now);
        if (question is null)
        {
            return new(number, ExpectedStatus.InForce, Valid, because)
            {
                Until = issues.Min(issue => issue.Until < issue.Expires ? issue.Until : issue.Expires),
            };
        }

        var rule = new Rule($"open/{question}", Clause, Level.Must, OpenQuestion.Named(question).Question);
        if (run.Settings.Decisions.Consult(question) is not { } decided)
        {
            return new(number, ExpectedStatus.Either, rule, because, question);
        }

        var status = decided == "in-force" ? ExpectedStatus.InForce : ExpectedStatus.Ended;
        return new(number, status, rule, $"{because}, and '{decided}' was decided");
    }

    /// <summary>The open question, if any, that covers a number of which at least one issue has not expired.</summary>
    private static (string? Question, string Because) OpenPointOf(List<WeatherSpec> issues, DateTimeOffset now)
    {
        if (issues.Exists(issue => issue.Expires < now))
        {
            return (S412SameNumber.Id, "one issue of its number has expired and another has not");
        }

        if (issues.Exists(issue => issue.Expires == now))
        {
            return (S412ExpiryInstant.Id, "it is the very instant of its cancellationDate");
        }

        if (issues.Exists(issue => now < issue.From))
        {
            return (S412BeforePeriod.Id, "its period has not begun");
        }

        if (issues.Exists(issue => now >= issue.Until))
        {
            return (S412AfterPeriod.Id, "its period is over, and its cancellationDate has yet to come");
        }

        return (null, "its cancellationDate has yet to come");
    }
}
