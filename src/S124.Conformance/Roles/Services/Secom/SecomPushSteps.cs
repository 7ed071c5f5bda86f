using System.Text.Json.Nodes;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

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
                Link.Register(Link.Subscription(ship.Waters.Text, pushAll: true, end));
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
            SendAltered("subscription", Link.Subscription(ship.Waters.Text, pushAll: false), "pushAll", true)
        );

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

            var message = Link.Acknowledgement(
                $"{transaction}",
                namesAlgorithm: !kind.Contains("no algorithm", StringComparison.Ordinal)
            );
            if (kind.EndsWith("refused", StringComparison.Ordinal))
            {
                SendAltered("acknowledgement", message, "ackType", 2);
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
                var reply = Link.Send(HttpMethod.Post, "acknowledgement", message);
                run.Judge(ServiceRules.TakesAcknowledgement, IsTaken(reply), $"an acknowledgement {kind}", $"{reply}");
            }
        });

    /// <summary>A refusal may also come with a good status, and a response code.</summary>
    private static bool IsTaken(HttpReply reply) =>
        reply.IsSuccess
        && (reply.Text.Length == 0 || reply.Read(body => (int?)body["SECOM_ResponseCode"]) is null or 0);

    private void SendAltered(string path, JsonObject message, string field, JsonNode value)
    {
        message["envelope"]![field] = value;
        var reply = Link.Send(HttpMethod.Post, path, message);
        run.Judge(
            ServiceRules.Verifies,
            !IsTaken(reply),
            $"the {path} is refused, since its {field} was changed after signing",
            $"{reply}"
        );
    }
}
