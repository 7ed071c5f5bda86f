using System.Text.Json.Nodes;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Results;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>SECOM's subscriptions, and the signed envelopes that a ship sends.</summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class SecomPushSteps(ScenarioRun run, ServedShip ship, VoyageClock clock)
{
    private SecomLink Link => ship.On<SecomLink>(Capability.Secom);

    [StepDefinition(
        $"^the ship subscribes with pushAll(?: until )?((?:{VoyageClock.Pattern})?) on {ServiceSteps.Time}$"
    )]
    [StepForm(
        "the ship subscribes with pushAll until 9 March on 3 March",
        "It sends no Get: what is in force has to be pushed too. The end of the period may be left out."
    )]
    public void Subscribe(string until, string time)
    {
        clock.AdvanceTo(time);
        ship.IsSubscribed = true;
        ship.Talk(
            () =>
            {
                DateTimeOffset? end = until.Length == 0 ? null : clock.Read(until);
                var form = Link.Register(Link.Subscription(ship.Waters.Text, pushAll: true, end));
                run.Judge(Link.Clauses.Notifies, holds: true, $"the subscription is taken in the form of {form}", "");
                if (!Link.Client.Version.SubscribesByEnvelope)
                {
                    var why = $"{Link.Client.Version} has no pushAll, so the ship uses Get";
                    run.SkipBecause(NotOwed(Link.Clauses.Notifies), "what is in force is pushed", why);
                    ship.Load(Link.Ask(ship.Waters.Text));
                }
            },
            Link.Clauses.Notifies
        );
    }

    [StepDefinition("^nothing more is pushed$")]
    [StepForm("nothing more is pushed", "The callback gets nothing within the service's `delay`.")]
    public void Silence() =>
        ship.Talk(() =>
            run.Judge(
                ServiceRules.StopsPushing,
                Link.Collect(Link.Delay) is null,
                "nothing is pushed",
                "a dataset was pushed"
            )
        );

    [StepDefinition("^a subscription that was changed after signing is refused$")]
    [StepForm("a subscription that was changed after signing is refused", "Its `pushAll` is changed.")]
    public void Tamper() =>
        ship.Talk(() =>
        {
            var forms = Link.Subscription(ship.Waters.Text, pushAll: false);
            var version = Link.Client.Version;
            if (!version.SubscribesByEnvelope)
            {
                throw new NotOfferedException(NotOwed(ServiceRules.Verifies), $"{version} signs no subscription");
            }

            SendAltered("subscription", forms, "pushAll", true);
        });

    [StepDefinition(
        "^an acknowledgement (that names its algorithm is taken|that names no algorithm is taken"
            + "|that was changed after signing is refused)$"
    )]
    [StepForm(
        "an acknowledgement that names no algorithm is taken",
        "Of the last push. Also `that names its algorithm is taken`, and `that was changed after signing is refused`."
    )]
    public void Acknowledge(string kind) =>
        ship.Talk(() =>
        {
            if (Link.LastPush is not JsonObject push || push["transactionIdentifier"] is not { } transaction)
            {
                throw new ServiceException("no push with a transactionIdentifier has come");
            }

            var forms = Link.Acknowledgement(
                $"{transaction}",
                namesAlgorithm: !kind.Contains("no algorithm", StringComparison.Ordinal)
            );
            if (kind.EndsWith("refused", StringComparison.Ordinal))
            {
                SendAltered("acknowledgement", forms, "ackType", 2);
            }
            else if ($"{push["ackRequest"]}" is "" or "0")
            {
                run.SkipBecause(
                    ServiceRules.TakesAcknowledgement,
                    $"an acknowledgement {kind}",
                    "the push does not ask to be acknowledged"
                );
            }
            else
            {
                var (reply, form) = Link.PostUntilTaken("acknowledgement", forms);
                var isTaken = SecomLink.IsTaken(reply);
                var expected = $"an acknowledgement {kind}, in {(isTaken ? $"the form of {form}" : "some form")}";
                run.Judge(ServiceRules.TakesAcknowledgement, isTaken, expected, $"{reply}");
            }
        });

    /// <summary>To skip what the service's version does not have leaves its verdict whole.</summary>
    private static Rule NotOwed(Rule rule) => rule with { Level = Level.Should };

    /// <summary>The service refuses forms that it does not know anyway, so each form is sent.</summary>
    private void SendAltered(string path, IEnumerable<ShipMessage> forms, string field, JsonNode value)
    {
        var altered = forms.ToList();
        altered.ForEach(message => message.Body["envelope"]![field] = value.DeepClone());
        var (reply, _) = Link.PostUntilTaken(path, altered);
        run.Judge(
            ServiceRules.Verifies,
            !SecomLink.IsTaken(reply),
            $"the {path} is refused, since its {field} was changed after signing",
            $"{reply}"
        );
    }
}
