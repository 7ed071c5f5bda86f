using S124.Adapters;
using S124.Weather;

namespace S124.Reference.Receiving;

/// <summary>
/// The S-412 warnings that a ship holds. Each ends at its own cancellationDate (S-412 2.4.2): the guide has no rule by
/// which one ends another.
/// </summary>
internal sealed class WeatherStore
{
    private readonly HashSet<WeatherWarning> known = [];
    private readonly List<WeatherWarning> held = [];

    /// <summary>In the order of arrival, each once.</summary>
    public IReadOnlyList<WeatherWarning> Held => held;

    /// <summary>A warning whose cancellationDate cannot be read is kept in front of the mariner.</summary>
    public static bool IsInForce(WeatherWarning warning, DateTimeOffset now) =>
        warning.CancellationDate is null || now < warning.CancellationDate;

    /// <summary>
    /// The protocol knows a warning by its number alone, which is in force while any warning of that number is.
    /// </summary>
    public static IEnumerable<(MessageId Id, Ending? Ending)> ByNumber(
        IEnumerable<WeatherWarning> warnings,
        DateTimeOffset now
    ) =>
        warnings
            .GroupBy(warning => warning.Number)
            .Select(issues => (MessageId.Weather(issues.Key), EndOf(issues, now)));

    /// <summary>Takes a dataset's warnings, and says why if the store could not take them all.</summary>
    public string? Add(WeatherReading dataset)
    {
        held.AddRange(dataset.Warnings.Where(known.Add));
        return dataset.Problem is null || dataset.IsRefused
            ? dataset.Problem?.Message
            : $"{dataset.Problem.Message} The file's other warnings are taken.";
    }

    public IEnumerable<WeatherWarning> InForce(DateTimeOffset now) => held.Where(warning => IsInForce(warning, now));

    public IEnumerable<ListedWarning> List(DateTimeOffset now) =>
        ByNumber(held, now).Select(entry => new ListedWarning(entry.Id, Ending.Status(entry.Ending)));

    private static Ending? EndOf(IEnumerable<WeatherWarning> issues, DateTimeOffset now) =>
        issues.Any(issue => IsInForce(issue, now))
            ? null
            : new Ending(EndingKind.Expiry, issues.Max(issue => issue.CancellationDate)!.Value);
}
