using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Secom;
using S124.ExchangeSets;
using S124.Model;
using S124.Secom;
using S124.Signatures;
using S124.Workflows.Fetching;

namespace S124.Workflows.Auditing.Services;

/// <summary>
/// Fetches what a service offers, and judges the service by asking for the same warnings in other ways. A warning
/// counts as hidden only if the service offers it both before and after the query that lacked it.
/// </summary>
internal sealed class ServiceAudit
{
    private const int PagesToForce = 3;

    private static readonly ProtocolClauses Clauses = SecomLink.SecomClauses;

    private readonly LiveService service;
    private readonly TrustStore? trust;
    private readonly Listing<Payload> all;
    private readonly List<OfferedItem> items;
    private readonly AuditEntry entry;
    private bool hasStopped;

    private ServiceAudit(LiveService service, TrustStore? trust)
    {
        this.service = service;
        this.trust = trust;
        all = service.ReadAll();
        items = OfferedItem.Of(all.Items);
        entry = new AuditEntry("service", $"The service at {service.Url}", "The service", service.Url)
        {
            Role = Role.Service,
        };
    }

    private SecomClient Client => service.Client;

    private SecomFilter Unfiltered => new(Container: service.BestContainer);

    /// <exception cref="UsageException">What the service offers cannot be had.</exception>
    public static AuditInput Read(LiveService service, TrustStore? trust, TimeProvider time)
    {
        var audit = new ServiceAudit(service, trust);
        var offeredAt = time.GetUtcNow();
        audit.Examine(offeredAt);
        var files = InputSets.Join(audit.items.ConvertAll(item => item.ToFiles()));
        return new AuditInput(files) { OfferedAt = offeredAt, Service = audit.entry };
    }

    private static string NameOf(SecomContainer? container) =>
        container == SecomContainer.ExchangeSet ? "exchange sets" : "bare datasets";

    private void Examine(DateTimeOffset now)
    {
        ExamineOffer();
        entry.Step("Get is asked for everything");
        JudgePages(ServiceRules.Get, all);
        JudgeContainer(service.BestContainer, items);
        SignatureAudit.Examine(entry, items, Clauses.Signs!, trust);

        Ask("Get is asked for small pages", ServiceRules.Get, ExamineSmallPages);
        foreach (var container in Client.Offer.Containers(SecomOffer.Get).SkipLast(1))
        {
            Ask($"Get is asked for {NameOf(container)}", ServiceRules.Get, () => ExamineContainer(container));
        }

        if (Client.Offer.Offers(SecomOffer.GetSummary))
        {
            Ask("GetSummary is asked", ServiceRules.Summary, ExamineSummary);
        }

        ExamineFilters(now);
    }

    private void ExamineOffer()
    {
        var expected = $"Capability of {Client.Version} offers S-124 by get";
        entry.Step("Capability is asked");
        if (Client.Offer.Offers(SecomOffer.Get))
        {
            entry.Pass(ServiceRules.Capability, expected);
        }
        else
        {
            entry.Break(new AuditFault(ServiceRules.Capability, expected, "Capability does not name it."));
        }
    }

    /// <summary>A step whose requests may go wrong. A refusal hides nothing in silence, so it is only a skip.</summary>
    private void Ask(string step, Rule rule, Action examine)
    {
        const string Expected = "the request is answered";
        entry.Step(step);
        if (hasStopped)
        {
            entry.Skip(rule, Expected, "No more was asked after the service was busy or silent.");
            return;
        }

        try
        {
            examine();
        }
        catch (AdapterException silence)
        {
            hasStopped = true;
            entry.Skip(rule, Expected, $"{service.Explain(silence)}.");
        }
        catch (ServiceException refusal) when (service.LastStatus is (>= 400 and < 500) or 501)
        {
            entry.Skip(rule, Expected, $"The service refused a query: {service.Explain(refusal)}.");
        }
        catch (ServiceException failure)
        {
            entry.Break(new AuditFault(Clauses.Answers, Expected, $"{step}, and {service.Explain(failure)}."));
        }
    }

    private void JudgePages<T>(Rule rule, Listing<T> listing) =>
        PagingAudit.Examine(entry, rule, listing, Client.Version);

    private void JudgeContainer(SecomContainer? container, List<OfferedItem> offered)
    {
        var areSets = container == SecomContainer.ExchangeSet;
        var wrong = offered.Count(item => (PayloadFiles.Sets(item.Payload.Data).Count > 0) != areSets);
        if (container is not null && wrong > 0)
        {
            var found = $"{wrong} of {offered.Count} items are not {NameOf(container)}, which were asked for.";
            entry.Break(new AuditFault(ServiceRules.Get, $"Get gives {NameOf(container)}", found));
        }
    }

    private void ExamineSmallPages()
    {
        if (all.Pages.Total < 2)
        {
            entry.Skip(ServiceRules.Get, "several pages fit together", "The service offers too little for two pages.");
        }
        else if (all.Pages.Pages.Count(page => page.Items.Count > 0) == 1 && all.Flaw is null)
        {
            var size = (all.Pages.Total + PagesToForce - 1) / PagesToForce;
            var paged = Listing.Read(() => Client.Get(Unfiltered, size));
            JudgePages(ServiceRules.Get, paged);
            JudgeSelected(
                $"for pages of {size}",
                OfferedItem.Of(paged.Items),
                items.ConvertAll(item => (item, ServiceRules.Get))
            );
        }
    }

    /// <summary>A dataset may be packed with others in one container, so warnings are compared, and not items.</summary>
    private void ExamineContainer(SecomContainer container)
    {
        var listing = Listing.Read(() => Client.Get(new SecomFilter(Container: container)));
        var offered = OfferedItem.Of(listing.Items);
        JudgeContainer(container, offered);
        SignatureAudit.Examine(entry, offered, Clauses.Signs!, trust);
        JudgeSelected($"for {NameOf(container)}", offered, items.ConvertAll(item => (item, ServiceRules.Get)));
    }

    private void ExamineSummary() =>
        JudgePages(ServiceRules.Summary, Listing.Read(() => Client.Summary(new SecomFilter())));

    private void ExamineFilters(DateTimeOffset now)
    {
        var live = LiveWarnings(now);
        List<FilterProbe> probes =
            live.Count == 0 ? [] : [FilterProbe.OfPeriod(live, now), .. FilterProbe.OfAreas(live, Clauses.Intersects)];
        foreach (var probe in probes)
        {
            Ask($"Get is asked {probe.Query}", probe.Selected[0].Rule, () =>
                JudgeSelected(probe.Query, Filtered(probe.Filter), probe.Selected)
            );
        }

        if (probes.TrueForAll(probe => probe.Filter.Area is null))
        {
            entry.Step("Get is not asked for an area");
            entry.Skip(
                Clauses.Intersects,
                "a query by area hides nothing",
                "No warning in force has a place to ask for."
            );
        }
    }

    /// <summary>A service may say with the status 404 that nothing is selected.</summary>
    private List<OfferedItem> Filtered(SecomFilter filter)
    {
        try
        {
            return OfferedItem.Of(
                Listing.Read(() => Client.Get(filter with { Container = service.BestContainer })).Items
            );
        }
        catch (ServiceException) when (service.LastStatus == 404)
        {
            return [];
        }
    }

    /// <summary>The warnings that no filter may hide: not bulletins, mere cancellations, or what has ended.</summary>
    private List<(OfferedItem Item, Dataset Warning)> LiveWarnings(DateTimeOffset now)
    {
        var datasets = items
            .SelectMany(item => item.Datasets, (item, dataset) => (Item: item, Warning: dataset))
            .ToList();
        var cancelled = datasets
            .SelectMany(one => one.Warning.Named(ReferenceCategory.WarningCancellation))
            .Select(WarningSerial.Of)
            .ToHashSet();
        return datasets.FindAll(one =>
            one.Item.Datasets.Count == 1
            && one.Warning is { IsBulletin: false, Parts.Count: > 0 } warning
            && !warning.HasExpiredAt(now)
            && !cancelled.Contains(WarningSerial.Of(warning.Id))
            && (warning.Shapes.Any() || !warning.Named(ReferenceCategory.WarningCancellation).Any())
        );
    }

    private void JudgeSelected(string query, List<OfferedItem> sent, List<(OfferedItem Item, Rule Rule)> selected)
    {
        var lacking = Lacking(selected, sent);
        if (lacking.Count > 0)
        {
            var withdrawn = Lacking(lacking, Filtered(Unfiltered));
            lacking.RemoveAll(withdrawn.Contains);
        }

        foreach (var (item, rule) in lacking)
        {
            entry.Break(
                new AuditFault(rule, $"{item.Name} is sent to a ship that asks {query}", "it was not sent")
                {
                    Effect = ShipEffect.Hides(
                        $"{item.Name} is on offer, but is not sent to a ship that asks {query}.",
                        "Send every warning that the query may concern. In doubt, send it."
                    ),
                }
            );
        }

        if (lacking.Count == 0)
        {
            entry.Pass(selected is [var first, ..] ? first.Rule : ServiceRules.Get, $"a query {query} hides nothing");
        }
    }

    private static List<(OfferedItem Item, Rule Rule)> Lacking(
        List<(OfferedItem Item, Rule Rule)> selected,
        List<OfferedItem> sent
    )
    {
        var ids = sent.SelectMany(item => item.Datasets).Select(dataset => dataset.Id).ToHashSet();
        return selected.FindAll(one => !one.Item.Datasets.All(dataset => ids.Contains(dataset.Id)));
    }
}
