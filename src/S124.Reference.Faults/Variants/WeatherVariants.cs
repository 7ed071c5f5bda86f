using S124.Adapters;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Weather;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of how long an S-412 warning is in force.</summary>
internal static class WeatherVariants
{
    /// <summary>Whether a number is in force, given its issues in order of arrival.</summary>
    private delegate bool Validity(IEnumerable<WeatherWarning> issues, DateTimeOffset now);

    public static IEnumerable<CorrectVariant> All =>
        [
            Variant(S412ExpiryInstant.InForce, (issues, now) =>
                issues.Any(issue => issue.CancellationDate is null || now <= issue.CancellationDate)
            ),
            Variant(S412BeforePeriod.NotInForce, (issues, now) =>
                issues.Any(issue =>
                    WeatherStore.IsInForce(issue, now) && (issue.PeriodStart is null || issue.PeriodStart <= now)
                )
            ),
            Variant(S412AfterPeriod.NotInForce, (issues, now) =>
                issues.Any(issue =>
                    WeatherStore.IsInForce(issue, now) && (issue.PeriodEnd is null || now < issue.PeriodEnd)
                )
            ),
            Variant(S412SameNumber.NotInForce, (issues, now) => WeatherStore.IsInForce(issues.Last(), now)),
        ];

    private static CorrectVariant Variant(VariantReading reading, Validity isInForce) =>
        CorrectVariant.Taking(reading, () => new WeatherReceiver(isInForce));

    private sealed class WeatherReceiver(Validity isInForce) : ConfigurableReceiver
    {
        /// <summary>The variant declares no route filter, which would still go by the reference's reading.</summary>
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request).AsReceiverOnly(Capability.Clock, Capability.History, Capability.Missing);

        public override ListReply List(ListRequest request)
        {
            var reply = base.List(request);
            var weather = Weather.Held.GroupBy(
                warning => warning.Number,
                (number, issues) =>
                    new ListedWarning(
                        MessageId.Weather(number),
                        isInForce(issues, request.Now) ? WarningStatus.InForce : WarningStatus.Cancelled
                    )
            );
            return reply with
            {
                Warnings = [.. reply.Warnings.Where(entry => entry.Id.WeatherNumber is null), .. weather],
            };
        }
    }
}
