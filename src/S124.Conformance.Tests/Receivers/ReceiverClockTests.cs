using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Tests.Receivers;

internal sealed class ReceiverClockTests
{
    private static readonly DateTimeOffset RealNoon = new(2030, 6, 1, 12, 0, 0, TimeSpan.Zero);

    [Test]
    public void A_replay_keeps_the_past_and_the_future_clear_of_the_real_present()
    {
        var voyage = new VoyageClock();
        var clock = new ReplayClock(voyage, new SkippingTime(RealNoon.AddMilliseconds(400)));

        clock.Start();

        Assert.That(clock.Now, Is.EqualTo(RealNoon));
        Assert.That(clock.ToReceiverTime(voyage.Now), Is.EqualTo(RealNoon.AddMinutes(-5)));
        Assert.That(clock.ToReceiverTime(voyage.Now.AddMinutes(1)), Is.EqualTo(RealNoon.AddMinutes(31)));
    }

    [Test]
    public void A_slow_scenario_is_judged_by_the_time_that_has_really_passed()
    {
        var voyage = new VoyageClock();
        var clock = new WaitingClock(voyage, new SkippingTime(RealNoon.AddMilliseconds(400)), CancellationToken.None);

        clock.Start();

        Assert.That(clock.Now, Is.EqualTo(RealNoon));
        Assert.That(clock.JudgedAt, Is.EqualTo(voyage.Now.AddMilliseconds(400)));
    }
}
