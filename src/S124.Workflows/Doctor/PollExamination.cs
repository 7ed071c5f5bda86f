using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Running.Hosting;
using S124.Conformance.Voyages.Channels.Secom;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Workflows.Doctor;

/// <summary>Has a receiver with <c>secom-client</c> fetch one warning, and then fetch in vain.</summary>
internal sealed class PollExamination(DoctorSession session, SampleWarning sample)
{
    private static readonly TestAuthority Authority = TestAuthority.Ephemeral;

    public void Run()
    {
        using var service = new OfferingService(session.ServiceHost ?? ServiceHost.Loopback);
        var offer = new ServiceOffer([new OfferedItem(sample.File, sample.Now, ZippedSet, Authority)]);
        session.Try(
            "It answers 'poll', and fetches from the URL.",
            () => RequireFetch(Poll(service, offer), service.Url),
            "Answer 'poll' only when the fetch is over. For a product on another machine, give --secom-listen."
        );
        session.Try(
            "It answers 'poll' when the service is out of reach.",
            () => Poll(service, offer with { Fault = new LinkFault(LinkFaultKind.Unanswered) }),
            "A fetch that fails is no 'error'. Give it up in time, and answer as usual."
        );
    }

    private static void RequireFetch(ServedFetch served, string url)
    {
        if (served.Sent.Count == 0)
        {
            var requests = string.Join("; ", served.Requests.DefaultIfEmpty("none"));
            throw new AdapterException($"It answered 'poll', and fetched nothing from {url}. Its requests: {requests}");
        }
    }

    private ServedFetch Poll(OfferingService service, ServiceOffer offer)
    {
        var connection = session.Connection;
        connection.Send(ResetOperation.Instance, new ResetRequest(sample.Now, [Authority.Root.Pem]));
        var request = new PollRequest(sample.Now, service.Url);
        return service.Serve(offer, () => connection.Send(PollOperation.Instance, request));
    }

    private byte[] ZippedSet() =>
        Zip.Write(sample.InSet(sample.File).Select(file => new SetFile(file.Path, file.Bytes)));
}
