using System.Diagnostics;
using System.Globalization;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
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

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private string? session;
    private bool isTimeoutUnknown;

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
                var reply = Link.Call("GetMetaData", ("sessionID", how == "in the session" ? Link.Session : null));
                var named = IalaGml.Is(reply.Text)
                    ? IalaGml.Words(reply.Body)
                    : reply.Read(body => body.Texts("operations"));

                // The guideline writes both GetMetaData and GetMetadata.
                var lacking = Operations.Except(named, StringComparer.OrdinalIgnoreCase).ToList();
                run.Judge(
                    ServiceRules.MetaData,
                    lacking.Count == 0,
                    "GetMetaData names the six operations",
                    $"it lacks {string.Join(", ", lacking)}"
                );
            },
            ServiceRules.MetaData
        );

    [StepDefinition($"^the ship asks without a session on {ServiceSteps.Time}$")]
    [StepForm(
        "the ship asks without a session on 3 March",
        "Get_NW_Messages with no sessionID. If that is refused, the ship asks in a new session."
    )]
    public void AskAlone(string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(() => ship.Load(AskWithoutSession()));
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
            if (Timeout() is not { } timeout)
            {
                return;
            }

            var interval = timeout * 2 / 3;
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
                clock.AdvanceTo(clock.Now + (2 * (Timeout() ?? TimeSpan.Zero)));
            }
            else if (how == "is ended")
            {
                var reply = Link.Call("EndSession", ("sessionID", Session));
                run.Judge(ServiceRules.Session, reply.IsSuccess, "EndSession succeeds", $"{reply}");
                AwaitEndOfSession();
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
            if (isTimeoutUnknown)
            {
                return;
            }

            var kept = Link.Call("KeepAlive", ("sessionID", Session));
            var got = Link.Get(Session, ship.Waters.Text);
            run.Judge(ServiceRules.Session, kept.IsRefusal, "KeepAlive is refused", $"{kept}");
            run.Judge(
                ServiceRules.Session,
                got.IsRefusal || GivesEverything(got),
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

    private ServiceReply AskWithoutSession()
    {
        var reply = Link.Get(session: null, ship.Waters.Text);
        var decided = run.Settings.Decisions.Consult(SessionOfIala.Id);
        var question = OpenQuestion.Named(SessionOfIala.Id);
        var rule = new Rule($"open/{question.Id}", question.ChiefClause, Level.Must, question.Question);
        var taken = reply.IsRefusal ? SessionOfIala.Required : SessionOfIala.Optional;
        if (decided is not null)
        {
            run.Judge(rule, decided == taken.Name, $"a session is {decided}", $"{reply}");
        }
        else if (reply.IsRefusal && !run.Readings.Contains($"{question.Id}={taken.Name}"))
        {
            run.RecordReading(rule, question.Id, taken.Name, "the request is answered or refused", $"{reply}");
        }

        if (!reply.IsRefusal)
        {
            return IalaLink.Read(reply, session: null, isFirst: true);
        }

        Link.Cut();
        return Link.Ask(ship.Waters.Text);
    }

    /// <summary>EndSession is asynchronous (A.3.5), so the service has its stated delay to act on it.</summary>
    private void AwaitEndOfSession()
    {
        // A service that goes by the scenario's time may act at its next tick. No time-out is as short as this.
        clock.AdvanceTo(clock.Now.AddSeconds(1));
        ship.Talk(
            () =>
            {
                var waited = Stopwatch.StartNew();
                while (!Link.Call("KeepAlive", ("sessionID", Session)).IsRefusal && waited.Elapsed < Link.Delay)
                {
                    Thread.Sleep(PollInterval);
                }
            },
            ServiceRules.Session
        );
    }

    /// <summary>A reply that does not say that it is complete is compared with what a new session gets.</summary>
    private bool GivesEverything(HttpReply reply)
    {
        var given = IalaLink.Read(reply, session: null, isFirst: false);
        if (given.Complete)
        {
            return true;
        }

        var everything = Link.Another($"{ServedShip.Identifier}-3").Ask(ship.Waters.Text);
        return everything.Items.All(item => given.Items.Any(other => other.Data.SequenceEqual(item.Data)));
    }

    /// <summary>
    /// Null where the metadata gives no time-out, which the guideline does not ask for. The rule is then skipped.
    /// </summary>
    private TimeSpan? Timeout()
    {
        const int SecondsInADay = 86_400;
        const string Field = "sessionTimeout";
        var reply = Link.Call("GetMetaData");
        var stated = IalaGml.Is(reply.Text)
            ? IalaGml.Value(reply.Body, Field)
            : reply.Read(body => body[Field]?.ToString());
        if (
            double.TryParse(stated, CultureInfo.InvariantCulture, out var seconds)
            && seconds is >= 3 and <= 30 * SecondsInADay
        )
        {
            return TimeSpan.FromSeconds(Math.Floor(seconds));
        }

        isTimeoutUnknown = true;
        run.SkipBecause(
            ServiceRules.Session,
            "a session lasts until its time-out",
            "GetMetaData gives no sessionTimeout between 3 seconds and 30 days"
        );
        return null;
    }
}
