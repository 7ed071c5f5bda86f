using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.S128;

namespace S124.Conformance.Roles.Receivers.S128;

/// <summary>Delivers S-128 datasets that stand for an in-force bulletin (PS 8.1.3).</summary>
[Binding]
[StepHeading(StepHeading.Receivers)]
internal sealed class InForceListSteps(
    ScenarioRun run,
    IssueLog issueLog,
    SetCourier courier,
    ReceiverLink link,
    VoyageClock clock
)
{
    private int listCount;

    [StepDefinition(
        $"^an (|altered )S-128 list of ({WarningListParser.ListPattern}) from ({VoyageClock.Pattern}) arrives on ({VoyageClock.Pattern})$"
    )]
    [StepForm(
        "an S-128 list of 42/26 and 43/26 from 7 March arrives on 8 March",
        "Needs `reads-s-128`. The list is of the first warning's agency, and comes in a signed set where `exchange-set` "
            + "is declared. An `altered` list no longer matches its signature, and needs `exchange-set`."
    )]
    public void Arrives(string altered, string names, string issuedOn, string arrivesOn)
    {
        var isAltered = altered.Length > 0;
        Require(Capability.ReadsS128);
        if (isAltered)
        {
            Require(Capability.ExchangeSet);
        }

        clock.AdvanceTo(arrivesOn);
        var issued = clock.Read(issuedOn);
        var listed = issueLog.Read(names).Select(issueLog.Find).ToList();
        var list = new ArrivedList(
            listed[0].Dataset.Id.Agency,
            issued,
            listed.ConvertAll(message => message.Dataset.Id)
        );
        var number = ++listCount;
        var identifier = courier.NextIdentifier();
        link.Deliver(packing =>
        {
            var products = listed.ConvertAll(message => courier.Publish(message.Pack(packing)).Entry);
            var name = $"128{products[0].ProducerCode}LIST{number:000}.GML";
            var bytes = InForceListWriter.Write(name, packing.Time(issued), products);
            if (!run.Adapter.Declares(Capability.ExchangeSet))
            {
                return new PackedDelivery([new FileContent(name, bytes)], [], []) { Lists = [list] };
            }

            var signed = Publication.InForceList(
                name,
                bytes,
                packing.Time(issued),
                list.Agency,
                courier.ProducerOf(name)
            );
            var sent = isAltered ? signed with { Bytes = [.. bytes, (byte)'\n'] } : signed;
            var files = Packer.Pack(identifier, packing.Time(packing.Now), [sent], courier.Authority.DataServer);
            return SetCourier.Finish(files, [], []) with { Lists = isAltered ? [] : [list] };
        });
    }

    private void Require(Capability capability)
    {
        if (!run.Scenario.Needs.Contains(capability))
        {
            throw new ScenarioException(
                $"Only a receiver that declares it takes this list. Tag the scenario @needs:{capability}."
            );
        }
    }
}
