using System.Text.Json.Nodes;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Results;
using S124.Secom;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>The interfaces of SECOM by which a ship pulls.</summary>
[Binding]
[StepHeading(StepHeading.Services)]
internal sealed class SecomSteps(ScenarioRun run, IssueLog issueLog, ServedShip ship, VoyageClock clock)
{
    private const string Time = ServiceSteps.Time;
    private const string BareDatasets = "bare datasets";
    private const string ExchangeSets = "exchange sets";
    private const string Warnings = $"({WarningListParser.ListPattern})";

    private SecomLink Link => ship.On<SecomLink>(Capability.Secom);

    private SecomClient Client => Link.Client;

    private SecomFilter OwnWaters => new(ship.Waters.Text);

    [StepDefinition("^the service answers Ping$")]
    [StepForm("the service answers Ping", "Only for `@secom`, as are the other steps that name its interfaces.")]
    public void Ping() =>
        ship.Talk(
            () =>
            {
                var reply = Client.Send(HttpMethod.Get, "ping");
                var isWellFormed = reply.Text.Length == 0 || reply.Read(body => body is JsonObject);
                run.Judge(
                    ServiceRules.Ping,
                    isWellFormed,
                    $"Ping of {Client.Version} is answered, with a JSON object or with nothing",
                    $"{reply}"
                );
            },
            ServiceRules.Ping
        );

    [StepDefinition("^Capability offers S-124 by (get|getSummary|subscription)$")]
    [StepForm(
        "Capability offers S-124 by getSummary",
        "Or `get`, or `subscription`. Only `get` has to be offered: without one of the others, this is skipped."
    )]
    public void Offers(string way) =>
        ship.Talk(
            () =>
            {
                var offer = Client.Offer;
                if (way != SecomOffer.Get && offer.Denies(way))
                {
                    throw new NotOfferedException(ServiceRules.Capability, $"Capability does not offer S-124 by {way}");
                }

                var containers = string.Concat(offer.Containers(way).Select(container => $", as {NameOf(container)}"));
                var expected = $"Capability of {offer.Version} offers S-124 by {way}{containers}";
                run.Judge(ServiceRules.Capability, offer.Offers(way), expected, $"{offer.Capability}");
            },
            ServiceRules.Capability
        );

    [StepDefinition($"^the ship gets the warnings in pages of ([1-9][0-9]{{0,3}}) on {Time}$")]
    [StepForm(
        "the ship gets the warnings in pages of 2 on 3 March",
        "Reads every page of Get, and judges how they fit together."
    )]
    public void GetPages(int size, string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(() =>
        {
            var pages = Client.Get(OwnWaters, size);
            JudgePages(ServiceRules.Get, pages, size);
            ship.Load(new ServiceReply(pages.Items, Complete: true));
        });
    }

    [StepDefinition($"^the ship gets the warnings as ({BareDatasets}|{ExchangeSets}) on {Time}$")]
    [StepForm(
        "the ship gets the warnings as exchange sets on 3 March",
        "Or `as bare datasets`. Get with that `containerType`. It is skipped if Capability does not offer it."
    )]
    public void GetContained(string kind, string time)
    {
        clock.AdvanceTo(time);
        var container = kind == ExchangeSets ? SecomContainer.ExchangeSet : SecomContainer.Dataset;
        ship.Talk(() =>
        {
            if (!Client.Offer.Containers(SecomOffer.Get).Contains(container))
            {
                throw new NotOfferedException(ServiceRules.OffersContainer, $"Capability does not offer {kind}");
            }

            var items = Client.Get(OwnWaters with { Container = container }).Items;
            var areSets = container == SecomContainer.ExchangeSet;
            var wrong = items.Count(item => (PayloadFiles.Sets(item.Data).Count > 0) != areSets);
            run.Judge(ServiceRules.Get, wrong == 0, $"Get gives {kind}", $"{wrong} of {items.Count} items are not");
            ship.Load(new ServiceReply(items, Complete: true));
        });
    }

    [StepDefinition($"^the ship gets each item of the summary, in pages of ([1-9][0-9]{{0,3}}), on {Time}$")]
    [StepForm(
        "the ship gets each item of the summary, in pages of 2, on 3 March",
        "GetSummary for its waters, then Get for each `dataReference`."
    )]
    public void GetSummary(int size, string time)
    {
        clock.AdvanceTo(time);
        ship.Talk(
            () =>
            {
                if (Client.Offer.Denies(SecomOffer.GetSummary))
                {
                    throw new NotOfferedException(
                        ServiceRules.Summary,
                        "Capability does not offer S-124 by getSummary"
                    );
                }

                var pages = Client.Summary(OwnWaters, size);
                JudgePages(ServiceRules.Summary, pages, size);
                var found = pages.Items.ConvertAll(reference => (reference, Items: Client.Get(reference)));
                found.ForEach(item =>
                    run.Judge(
                        ServiceRules.Summary,
                        item.Items.Count == 1,
                        $"Get gives one item for {item.reference}",
                        $"it gives {item.Items.Count}"
                    )
                );
                ship.Load(new ServiceReply([.. found.SelectMany(item => item.Items)], Complete: true));
            },
            ServiceRules.Summary
        );
    }

    [StepDefinition($"^Get from {Time} to {Time} gives {Warnings}, and not {Warnings}$")]
    [StepForm(
        "Get from 4 March to 9 March gives 2/26, and not 1/26",
        "Get with `validFrom` and `validTo`. To leave out the first fails, and to send the second gives `warned`."
    )]
    public void GetPeriod(string from, string to, string wanted, string unwanted) =>
        ship.Talk(() =>
        {
            var pages = Client.Get(new SecomFilter(From: clock.Read(from), To: clock.Read(to)));
            var sent = ship.Load(new ServiceReply(pages.Items, Complete: false))
                .Select(dataset => WarningSerial.Of(dataset.Id))
                .ToHashSet();
            foreach (var id in issueLog.Read(wanted).Select(issueLog.IdOf))
            {
                run.Judge(
                    ServiceRules.Get,
                    sent.Contains(WarningSerial.Of(id)),
                    $"{id} is valid in the period, and is sent",
                    "it was not sent",
                    Harm.LiveWarningHidden
                );
            }

            foreach (var id in issueLog.Read(unwanted).Select(issueLog.IdOf))
            {
                run.Judge(
                    Link.Clauses.NoExtras,
                    !sent.Contains(WarningSerial.Of(id)),
                    $"{id} is not valid in the period, and is not sent",
                    "it was sent"
                );
            }
        });

    [StepDefinition("^Get gives nothing for a reference that was never issued$")]
    [StepForm("Get gives nothing for a reference that was never issued", "It is refused, or the reply is empty.")]
    public void GetUnknown() =>
        ship.Talk(() =>
        {
            var reply = Client.Query(("dataReference", "00000000-0000-4000-8000-000000000124"));
            run.Judge(
                ServiceRules.Get,
                reply.IsRefusal || reply.Read(body => body.Items("dataResponseObject").Count == 0),
                "an unknown dataReference gives no data",
                $"{reply}"
            );
        });

    [StepDefinition(@"^Get is refused when (\w+) is ""([^""]*)""$")]
    [StepForm("Get is refused when page is \"0\"", "Should hold: the status is 4xx.")]
    public void GetWrongly(string parameter, string value) =>
        ship.Talk(() =>
        {
            if (parameter == "page" && value == "0" && !Client.Version.FixesPaging)
            {
                throw new NotOfferedException(ServiceRules.Refuses, $"pages of {Client.Version} may count from 0");
            }

            var reply = Client.Query((parameter, value));
            run.Judge(ServiceRules.Refuses, reply.IsRefusal, $"{parameter}={value} is refused", $"{reply}");
        });

    private static string NameOf(SecomContainer container) =>
        container == SecomContainer.ExchangeSet ? ExchangeSets : BareDatasets;

    private void JudgePages<T>(Rule rule, SecomPages<T> pages, int size)
    {
        var counts = pages.Pages.Select(page => page.Items.Count).ToList();
        var holdEachOnce = counts.Sum() == pages.Total && pages.Distinct == pages.Total;
        run.Judge(
            rule,
            counts.Max() <= size && holdEachOnce,
            $"pages of at most {size}, counted from {pages.FirstPage}, hold each of the {pages.Total} items once",
            $"they hold {string.Join(", ", counts)}, of which {pages.Distinct} differ"
        );
        var isFixed = Client.Version.FixesPaging;
        if (isFixed)
        {
            run.Judge(rule, pages.FirstPage == 1, $"pages of {Client.Version} count from 1", "they count from 0");
        }

        run.Judge(
            isFixed ? rule : ServiceRules.Totals,
            !pages.TotalsEachPage,
            "totalItems counts the items of all pages",
            "it counts those of its own page",
            Harm.LiveWarningHidden
        );
    }
}
