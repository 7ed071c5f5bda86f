using S124.Adapters;
using S124.Reference.Receiving;
using S124.Weather;

namespace S124.Reference.Tests.Receiving;

/// <summary>S-412 2.4.2: each warning ends at its own cancellationDate.</summary>
internal sealed class WeatherStoreTests
{
    private static readonly DateTimeOffset Now = Story.Day("5");

    [TestCase("4", WarningStatus.Cancelled)]
    [TestCase("5", WarningStatus.Cancelled)]
    [TestCase("6", WarningStatus.InForce)]
    [TestCase(null, WarningStatus.InForce)]
    public void A_warning_is_in_force_before_its_date_or_without_one(string? expires, WarningStatus status)
    {
        var store = Holding(Warning("A", expires), Warning("A", expires));

        Assert.That(store.Held, Has.Count.EqualTo(1));
        Assert.That(store.List(Now), Is.EqualTo([new ListedWarning(MessageId.Weather("A"), status)]));
        Assert.That(store.InForce(Now).Any(), Is.EqualTo(status == WarningStatus.InForce));
    }

    [Test]
    public void A_number_ends_with_the_last_of_its_issues() =>
        Assert.That(
            WeatherStore
                .ByNumber(Holding(Warning("A", "2"), Warning("A", "6"), Warning("B", "3"), Warning("B", "2")).Held, Now)
                .Select(entry => entry.Ending?.At.Day),
            Is.EqualTo(new int?[] { null, 3 })
        );

    [Test]
    public void A_file_that_is_partly_read_says_that_the_rest_is_taken()
    {
        var store = new WeatherStore();
        var problem = new Gml.ReadProblem(default, 1, "A warning has no number.");

        Assert.That(store.Add(new WeatherReading([Warning("A", "6")], [], null)), Is.Null);
        Assert.That(store.Add(new WeatherReading([], [], problem)), Is.EqualTo(problem.Message));
        Assert.That(
            store.Add(new WeatherReading([Warning("B", "6")], [], problem)),
            Does.StartWith(problem.Message).And.EndWith("are taken.")
        );
        Assert.That(store.Held.Select(warning => warning.Number), Is.EqualTo(["A", "B"]));
    }

    private static WeatherWarning Warning(string number, string? expires) =>
        new(
            "ThunderstormWarning",
            [new("weatherWarningNumber", number), new("cancellationDate", expires is null ? null : Story.Day(expires))],
            []
        );

    private static WeatherStore Holding(params WeatherWarning[] warnings)
    {
        var store = new WeatherStore();
        store.Add(new WeatherReading(warnings, [], null));
        return store;
    }
}
