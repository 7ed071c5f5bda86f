using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Weather;

/// <summary>What the guide makes of one number at one time.</summary>
/// <param name="Question">The open question that leaves it <see cref="ExpectedStatus.Either"/>.</param>
internal sealed record WeatherExpectation(
    string Number,
    ExpectedStatus Standing,
    Rule Rule,
    string Because,
    string? Question = null
)
{
    /// <summary>For one that must be in force, how long that holds.</summary>
    public DateTimeOffset? Until { get; init; }

    public MessageId Id => MessageId.Weather(Number);

    public string Label => $"weather warning {Number}";

    public string Sentence =>
        $"{Label} {Standing switch { ExpectedStatus.InForce => "is in force", ExpectedStatus.Ended => "is not in force", _ => "may be in force or not" }}: {Because}";

    public string Describe(bool isListed) => $"{Label} is {(isListed ? "" : "not ")}listed in force";

    /// <summary>Null where a list that has it in force, or has not, is right.</summary>
    public Breach? BreachBy(bool isListed) =>
        Standing == ExpectedStatus.Either || isListed == (Standing == ExpectedStatus.InForce)
            ? null
            : new Breach(
                default,
                Rule,
                Sentence,
                Describe(isListed),
                isListed ? Harm.DeadWarningShown : Harm.LiveWarningHidden
            );
}

/// <summary>Says what must be in force from the weather warnings that a scenario has delivered. It shares no code with the reference's store.</summary>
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

    public List<WeatherSpec> Delivered { get; } = [];

    public IReadOnlyList<WeatherExpectation> Facts(DateTimeOffset now) =>
        [.. Delivered.GroupBy(warning => warning.Number).Select(issues => About(issues.Key, [.. issues], now))];

    private WeatherExpectation About(string number, List<WeatherSpec> issues, DateTimeOffset now)
    {
        if (issues.TrueForAll(issue => issue.Expires < now))
        {
            return new(number, ExpectedStatus.Ended, Expired, "its cancellationDate has passed");
        }

        var (question, because) =
            issues.Exists(issue => issue.Expires < now)
                ? (S412SameNumber.Id, "one issue of its number has expired and another has not")
            : issues.Exists(issue => issue.Expires == now)
                ? (S412ExpiryInstant.Id, "it is the very instant of its cancellationDate")
            : issues.Exists(issue => now < issue.From) ? (S412BeforePeriod.Id, "its period has not begun")
            : issues.Exists(issue => now >= issue.Until)
                ? (S412AfterPeriod.Id, "its period is over, and its cancellationDate has yet to come")
            : (null, "its cancellationDate has yet to come");
        if (question is null)
        {
            return new(number, ExpectedStatus.InForce, Valid, because)
            {
                Until = issues.Min(issue => issue.Until < issue.Expires ? issue.Until : issue.Expires),
            };
        }

        var rule = new Rule($"open/{question}", Clause, Level.Must, OpenQuestion.Named(question).Question);
        return run.Settings.Decisions.Consult(question) is { } decided
            ? new(
                number,
                decided == "in-force" ? ExpectedStatus.InForce : ExpectedStatus.Ended,
                rule,
                $"{because}, and '{decided}' was decided"
            )
            : new(number, ExpectedStatus.Either, rule, because, question);
    }
}
