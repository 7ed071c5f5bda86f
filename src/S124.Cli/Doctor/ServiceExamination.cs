using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Services;
using S124.Conformance.Running;
using S124.Signatures;

namespace S124.Cli.Doctor;

/// <summary>Tries the operations of the service role, and whether something listens where the adapter says that it does.</summary>
internal sealed class ServiceExamination(DoctorSession visit, AdapterInfo declaration, SampleWarning sample)
{
    private static readonly Capability[] WireForms =
    [
        Capability.Iala,
        Capability.Secom,
        Capability.Fetch,
        Capability.SeriesRequests,
    ];

    public void Run()
    {
        if (!WireForms.Any(declaration.Declares))
        {
            visit.Problem(
                "The service declares no protocol, so none of its scenarios would run.",
                $"Add to 'capabilities' one of: {string.Join(", ", WireForms)}."
            );
        }

        var authority = TestAuthority.Ephemeral;
        string[] certificates =
        [
            .. authority.DataServer.Chain.Select(link => link.Certificate!.Pem),
            authority.Root.Pem,
        ];
        if (visit.Ask(OpenOperation.Instance, new OpenRequest(sample.Now, certificates)) is not { } open)
        {
            return;
        }

        Roots(open.Trust ?? []);
        Reach(Capability.Iala, open.Iala, "GetMetaData");
        Reach(Capability.Secom, open.Secom, "v2/ping");
        if (visit.Ask(PublishOperation.Instance, new PublishRequest(sample.Now, [sample.File])) is not null)
        {
            Fetch();
        }
    }

    private void Roots(IReadOnlyList<string> trust)
    {
        try
        {
            _ = trust.Count > 0 ? TrustStore.FromPem(trust) : null;
        }
        catch (InvalidDataException wrong)
        {
            visit.Problem(
                $"The reply to 'open' has an unusable 'trust'. {wrong.Message}",
                "Give each root as the text of a PEM file, or leave 'trust' out."
            );
        }
    }

    /// <summary>Any reply will do. Whether it is the right one is for a run to judge.</summary>
    private void Reach(Capability protocol, ServiceEndpoint? endpoint, string path)
    {
        if (declaration.Declares(protocol))
        {
            visit.Try(
                $"A server listens at '{protocol}.url'.",
                () => new ServiceClient(endpoint, protocol.Name).Send(HttpMethod.Get, path),
                $"Answer 'open' once the service listens, with the URL that stands before '{path}'."
            );
        }
    }

    private void Fetch()
    {
        var request = new FetchRequest(sample.Now, "warnings", Ship: "ship-1");
        if (declaration.Declares(Capability.Fetch) && visit.Ask(FetchOperation.Instance, request) is null)
        {
            return;
        }

        if (declaration.Declares(Capability.SeriesRequests))
        {
            visit.Try("It answers 'fetch' for the list of series, and for one series.", () =>
            {
                visit.Connection.Send(FetchOperation.Instance, new FetchRequest(sample.Now, "series"));
                visit.Connection.Send(
                    FetchOperation.Instance,
                    request with
                    {
                        Series = new SeriesName(sample.Id.Agency, sample.Id.Series),
                    }
                );
            });
        }
    }
}
