using S124.Adapters;
using S124.Reference.Receiving;
using S124.Reference.Receiving.Secom;

namespace S124.Reference.Faults.Configurable;

/// <summary>The decisions of a ship that fetches by SECOM. By default each is the reference's.</summary>
internal sealed record PollRules
{
    /// <summary>How it asks, if it does not go by Capability.</summary>
    public ServiceTerms? Terms { get; init; }

    /// <summary>Its own way through the pages.</summary>
    public Func<SecomConnection, ServiceTerms, IEnumerable<FetchedItem>>? Items { get; init; }

    /// <summary>Whether it loads nothing until all pages have come.</summary>
    public bool WaitsForAllPages { get; init; }

    /// <summary>Whether it takes a failure to get the page of this number for an empty page.</summary>
    public Func<FetchException, int, bool> TakesForEmptyPage { get; init; } = (_, _) => false;

    /// <summary>Whether it takes a failed fetch for an empty list.</summary>
    public Func<FetchException, bool> TakesForEmptyList { get; init; } = _ => false;

    public Absence Absence { get; init; } = Absence.EndsIfConfirmed;

    public IImplementation NewShip() =>
        new ConfigurableReceiver { NewPoll = (receiver, request) => new ConfigurablePoll(this, receiver, request) };

    private sealed class ConfigurablePoll(PollRules rules, ReferenceReceiver receiver, PollRequest request)
        : ServicePoll(receiver, request)
    {
        protected override ServiceTerms TermsOf(SecomConnection service) => rules.Terms ?? base.TermsOf(service);

        protected override void Fail(FetchException failure)
        {
            if (rules.TakesForEmptyList(failure))
            {
                EndAllBut([]);
            }
        }

        protected override void Fetch(SecomConnection service, ServiceTerms terms)
        {
            if (rules.Absence == Absence.EndsIfConfirmed)
            {
                base.Fetch(service, terms);
                return;
            }

            if (ReadList(service, terms) is not { } offered || rules.Absence == Absence.EndsNothing)
            {
                return;
            }

            EndAllBut(offered);
            if (rules.Absence == Absence.EndsThoseOfOtherServices)
            {
                var held = Receiver.InForce(Request.Now).Select(warning => warning.Id).ToList();
                var ending = new Ending(EndingKind.NoLongerOffered, Request.Now);
                held.FindAll(id => !offered.Contains(WarningKey.Of(id)))
                    .ForEach(id => Receiver.Store.Cancel(id, ending));
            }
        }

        protected override IEnumerable<FetchedItem> Items(SecomConnection service, ServiceTerms terms)
        {
            var items = rules.Items?.Invoke(service, terms) ?? base.Items(service, terms);
            return rules.WaitsForAllPages ? items.ToList() : items;
        }

        protected override FetchedPage Page(SecomConnection service, ServiceTerms terms, int number, bool mayNotExist)
        {
            try
            {
                return base.Page(service, terms, number, mayNotExist);
            }
            catch (FetchException failure) when (rules.TakesForEmptyPage(failure, number))
            {
                return new FetchedPage([], Total: 0);
            }
        }

        private void EndAllBut(HashSet<WarningKey> offered) =>
            Receiver.Offers.Withdraw(Request.Url, Receiver.Offers.AbsentFrom(Request.Url, offered), Request.Now);
    }
}

/// <summary>What a ship concludes when a list lacks a warning that it holds.</summary>
internal enum Absence
{
    EndsIfConfirmed,
    EndsNothing,
    EndsAtOnce,
    EndsThoseOfOtherServices,
}
