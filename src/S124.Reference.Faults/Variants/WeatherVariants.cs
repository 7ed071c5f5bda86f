using S124.Adapters;
using S124.Reference.Receiving;
using S124.Weather;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of how long an S-412 warning is in force.</summary>
internal sealed class WeatherVariants : IVariantSource
{
    /// <summary>Whether a number is in force, given its issues in order of arrival.</summary>
    private delegate bool Validity(IEnumerable<WeatherWarning> issues, DateTimeOffset now);

    public IEnumerable<CorrectVariant> Variants =>
        [
            Variant("s412-expiry-instant=in-force", (issues, now) =>
                issues.Any(issue => !(issue.CancellationDate < now))
            ),
            Variant("s412-before-period=not-in-force", (issues, now) =>
                issues.Any(issue => WeatherStore.IsInForce(issue, now) && !(now < issue.PeriodStart))
            ),
            Variant("s412-after-period=not-in-force", (issues, now) =>
                issues.Any(issue => WeatherStore.IsInForce(issue, now) && !(issue.PeriodEnd <= now))
            ),
            Variant("s412-same-number=not-in-force", (issues, now) => WeatherStore.IsInForce(issues.Last(), now)),
        ];

    private static CorrectVariant Variant(string reading, Validity isInForce) =>
        CorrectVariant.Taking(reading, () => new Forecasting(isInForce));

    private sealed class Forecasting(Validity isInForce) : ReferenceImplementation
    {
        /// <summary>It declares no route filter, which would still go by the reference's reading.</summary>
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Roles = ["receiver"],
                Capabilities = ["clock", "history", "missing"],
            };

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
