using Reqnroll;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Services;

/// <summary>What a ship does on any protocol, and what it then holds.</summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class ServiceSteps(IssueLog issueLog, ServedShip ship, VoyageClock clock)
{
    public const string Time = $"({VoyageClock.Pattern})";

    [StepDefinition("^the ship's waters are the ((?:area|route) .+)$")]
    [StepForm(
        "the ship's waters are the area 50N 2W, 51N 2W, 51N 1W, 50N 1W",
        "The `area` or `route` that the ship asks a service about from now on. Until then it asks for everything."
    )]
    public void Sail(string place) => ship.Waters = Waters.Read(place);

    [StepDefinition($"^the ship asks the service on {Time}$")]
    [StepForm(
        "the ship asks the service on 3 March",
        "Asks for the warnings in its waters, in the session that it has or else in a new one."
    )]
    public void Ask(string time) => At(time, () => ship.Load(ship.Link.Ask(ship.Waters.Text)));

    [StepDefinition($"^the ship subscribes on {Time}$")]
    [StepForm(
        "the ship subscribes on 3 March",
        "Takes what is in force in its waters, and from then on asks for nothing: updates have to come to it."
    )]
    public void Subscribe(string time) => At(time, () =>
        {
            ship.IsSubscribed = true;
            ship.Load(ship.Link.Subscribe(ship.Waters.Text));
        });

    [StepDefinition($"^the ship leaves the service on {Time}$")]
    [StepForm("the ship leaves the service on 3 March", "Ends its session, or removes its subscription.")]
    public void Leave(string time) => At(time, () =>
        {
            ship.IsSubscribed = false;
            ship.Link.Leave();
        });

    [StepDefinition($"^the link fails(| as the service answers the ship) on {Time}$")]
    [StepForm(
        "the link fails as the service answers the ship on 3 March",
        "The ship vanishes without a word, and starts afresh when it next asks or subscribes. With \"as the "
            + "service answers the ship\", a reply is lost first."
    )]
    public void Fail(string answering, string time) => At(time, () =>
        {
            if (answering.Length > 0)
            {
                ship.Link.Ask(ship.Waters.Text);
            }

            ship.IsSubscribed = false;
            ship.Link.Cut();
        });

    [StepDefinition($"^the ship holds (?:no warning|only )((?:{WarningListParser.ListPattern})?)$")]
    [StepForm(
        "the ship holds only 41/26 and 42/26",
        "Or `no warning`. A correct receiver that was fed by the service has these in force in its waters, "
            + "and no other."
    )]
    public void Holds(string names) => ship.Expect(names.Length == 0 ? [] : issueLog.Read(names));

    private void At(string time, Action talk)
    {
        clock.AdvanceTo(time);
        ship.Talk(talk);
    }
}
