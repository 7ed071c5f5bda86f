using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Results;

namespace S124.Conformance.Roles.Services.Iala;

/// <summary>The sessions and the metadata of the IALA web service.</summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class IalaSteps(ScenarioRun run, ServedShip ship, VoyageClock clock)
{
    private static readonly string[] Operations =
    [
        "StartSession",
        "KeepAlive",
        "EndSession",
        "GetMetaData",
        "Get_NW_Messages",
        "Subscribe_NW_Messages",
    ];

    private string? session;

    private IalaLink Link => ship.On<IalaLink>(Capability.Iala);

    private string Session =>
        session ??= Link.Session
            ?? throw new ScenarioException("The ship has no session. Have it ask the service first.");

    [StepDefinition("^GetMetaData names every operation, (in the session|without a session)$")]
    [StepForm(
        "GetMetaData names every operation, without a session",
        "Or `in the session`. Only for `@iala`, as are the steps on sessions."
    )]
    public void MetaData(string how) =>
        ship.Talk(
            () =>
            {
                var named = Link.Call("GetMetaData", ("sessionID", how == "in the session" ? Link.Session : null))
                    .Read(body => body.Texts("operations"));
                run.Judge(
                    ServiceRules.MetaData,
                    !Operations.Except(named).Any(),
                    "GetMetaData names the six operations",
                    $"it lacks {string.Join(", ", Operations.Except(named))}"
                );
            },
            ServiceRules.MetaData
        );

    [StepDefinition($"^the ship asks without a session on {ServiceSteps.Time}$")]
    [StepForm("the ship asks without a session on 3 March", "Get_NW_Messages with no sessionID.")]
    public void AskAlone(string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(() => ship.Load(IalaLink.Read(Link.Get(session: null, ship.Waters.Text), session: null)));
    }

    [StepDefinition("^another ship asks the service$")]
    [StepForm("another ship asks the service", "In a session of its own, which has to leave our ship's alone.")]
    public void AnotherAsks() => ship.Talk(() => Link.Another($"{ServedShip.Identifier}-2").Ask(ship.Waters.Text));

    [StepDefinition("^the ship sends only KeepAlive for twice the time-out$")]
    [StepForm(
        "the ship sends only KeepAlive for twice the time-out",
        "Three times, and then its session has to be live. GetMetaData gives the time-out."
    )]
    public void KeepAlive() =>
        InSession(() =>
        {
            var interval = Timeout() * 2 / 3;
            for (var count = 0; count < 3; count++)
            {
                clock.AdvanceTo(clock.Now + TimeSpan.FromSeconds(Math.Ceiling(interval.TotalSeconds)));
                ship.Talk(() => Judge(Link.Call("KeepAlive", ("sessionID", Session))));
            }

            void Judge(HttpReply reply) =>
                run.Judge(
                    ServiceRules.Session,
                    reply.IsSuccess && reply.Text == Session,
                    "KeepAlive gives the ship's sessionID back",
                    $"{reply}"
                );
        });

    [StepDefinition("^the ship's session (times out|is ended|is unknown to the service)$")]
    [StepForm(
        "the ship's session times out",
        "Or `is ended`, by EndSession; or `is unknown to the service`, as after a restart."
    )]
    public void Lose(string how) =>
        InSession(() =>
        {
            if (how == "times out")
            {
                clock.AdvanceTo(clock.Now + (2 * Timeout()));
            }
            else if (how == "is ended")
            {
                var reply = Link.Call("EndSession", ("sessionID", Session));
                run.Judge(ServiceRules.Session, reply.IsSuccess, "EndSession succeeds", $"{reply}");
            }
            else
            {
                session = new string('0', Session.Length);
            }
        });

    [StepDefinition("^that session cannot be used$")]
    [StepForm(
        "that session cannot be used",
        "KeepAlive is refused. Get_NW_Messages is refused too, or else gives everything."
    )]
    public void Gone() =>
        InSession(() =>
        {
            var kept = Link.Call("KeepAlive", ("sessionID", Session));
            var got = Link.Get(Session, ship.Waters.Text);
            run.Judge(ServiceRules.Session, kept.IsRefusal, "KeepAlive is refused", $"{kept}");
            run.Judge(
                ServiceRules.Session,
                got.IsRefusal || IalaLink.Read(got, session: null).Complete,
                "Get_NW_Messages is refused, or gives everything",
                $"{got}",
                Harm.LiveWarningHidden
            );
            Link.Cut();
            session = null;
        });

    /// <summary>Where StartSession has already failed, there is nothing more to judge.</summary>
    private void InSession(Action talk)
    {
        var hasSession = session is not null || Link.Session is not null;
        var hasFailed = run.Assertions.Any(assertion => assertion.Outcome == Outcome.Failed);
        if (hasSession || !hasFailed)
        {
            ship.Talk(talk, ServiceRules.Session);
        }
    }

    private TimeSpan Timeout()
    {
        const int SecondsInADay = 86_400;
        var seconds = Link.Call("GetMetaData").Read(body => (double)body.Field("sessionTimeout"));
        return seconds is >= 3 and <= 30 * SecondsInADay
            ? TimeSpan.FromSeconds(Math.Floor(seconds))
            : throw new ServiceException("GetMetaData's sessionTimeout is not between 3 seconds and 30 days");
    }
}
