using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Weather;

/// <summary>The status that the S-412 guide requires of one weather warning at one time.</summary>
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
        Standing switch
        {
            ExpectedStatus.InForce => $"{Label} is in force: {Because}",
            ExpectedStatus.Ended => $"{Label} is not in force: {Because}",
            _ => $"{Label} may be in force or not: {Because}",
        };

    public string Describe(bool isListed) => $"{Label} is {(isListed ? "" : "not ")}listed in force";

    /// <summary>
    /// What is wrong with listing the warning in force, or with leaving it out. Null where nothing is.
    /// </summary>
    public Breach? BreachBy(bool isListed)
    {
        if (Standing == ExpectedStatus.Either || isListed == (Standing == ExpectedStatus.InForce))
        {
            return null;
        }

        var harm = isListed ? Harm.DeadWarningShown : Harm.LiveWarningHidden;
        return new Breach(default, Rule, Sentence, Describe(isListed), harm);
    }
}
