using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Secom;
using S124.Conformance.Running;
using S124.Secom;
using S124.Signatures;

namespace S124.Workflows.Doctor;

/// <summary>Tries the operations of the service role, and whether a server listens at each URL it gives.</summary>
internal sealed class ServiceExamination(DoctorSession session, AdapterInfo adapter, SampleWarning sample)
{
    private static readonly Capability[] Protocols =
    [
        Capability.Iala,
        Capability.Secom,
        Capability.Fetch,
        Capability.SeriesRequests,
    ];

    public void Run()
    {
        if (!Protocols.Any(adapter.Declares))
        {
            session.Problem(
                "The service declares no protocol, so none of its scenarios would run.",
                $"Add to 'capabilities' one of: {string.Join(", ", Protocols)}."
            );
        }

        var authority = TestAuthority.Ephemeral;
        string[] certificates = [TestIdentity.Ship(authority).Certificate.Pem, authority.Root.Pem];
        if (session.Ask(OpenOperation.Instance, new OpenRequest(sample.Now, certificates)) is not { } open)
        {
            return;
        }

        using var tls = new ShipTls(authority, ExamineRoots(open.Trust ?? []));
        Reach(tls, Capability.Iala, open.Iala, "GetMetaData");
        ExamineSecom(tls, open.Secom);
        if (session.Ask(PublishOperation.Instance, new PublishRequest(sample.Now, [sample.File])) is not null)
        {
            ExamineFetch();
        }
    }

    private TrustStore? ExamineRoots(IReadOnlyList<string> trust)
    {
        if (trust.Count == 0)
        {
            return null;
        }

        try
        {
            return TrustStore.FromPem(trust);
        }
        catch (InvalidDataException wrong)
        {
            session.Problem(
                $"The reply to 'open' has an unusable 'trust'. {wrong.Message}",
                "Give each root as the text of a PEM file, or leave 'trust' out."
            );
            return null;
        }
    }

    /// <summary>Any reply will do. Whether it is the right one is for a run to judge.</summary>
    private void Reach(ShipTls tls, Capability protocol, ServiceEndpoint? endpoint, string path)
    {
        if (adapter.Declares(protocol))
        {
            session.Try(
                $"A server listens at '{protocol}.url'.",
                () => tls.Connect(endpoint, protocol).Send(HttpMethod.Get, path),
                $"Answer 'open' once the service listens, with the URL that stands before '{path}'."
            );
        }
    }

    private void ExamineSecom(ShipTls tls, ServiceEndpoint? endpoint)
    {
        if (adapter.Declares(Capability.Secom))
        {
            session.Try(
                "A service of SECOM version 1 or 2 answers at 'secom.url'.",
                () => AskForVersion(tls.Connect(endpoint, Capability.Secom)),
                "Answer 'open' once the service listens, with the URL that stands before 'v1/ping' or 'v2/ping'."
            );
        }
    }

    private static void AskForVersion(ServiceClient client)
    {
        try
        {
            SecomOffer.Ask(client);
        }
        catch (ServiceException silent)
        {
            throw new AdapterException($"At 'secom.url', {silent.Message}", silent);
        }
    }

    private void ExamineFetch()
    {
        var request = new FetchRequest(sample.Now, "warnings", Ship: "ship-1");
        if (adapter.Declares(Capability.Fetch) && session.Ask(FetchOperation.Instance, request) is null)
        {
            return;
        }

        if (adapter.Declares(Capability.SeriesRequests))
        {
            session.Try("It answers 'fetch' for the list of series, and for one series.", () => FetchSeries(request));
        }
    }

    private void FetchSeries(FetchRequest warnings)
    {
        var series = new SeriesName(sample.Id.Agency, sample.Id.Series);
        session.Connection.Send(FetchOperation.Instance, new FetchRequest(sample.Now, "series"));
        session.Connection.Send(FetchOperation.Instance, warnings with { Series = series });
    }
}
