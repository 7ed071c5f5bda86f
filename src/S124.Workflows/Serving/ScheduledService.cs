using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;

namespace S124.Workflows.Serving;

/// <summary>The reference service on a web server, publishing a schedule as its clock runs.</summary>
internal sealed class ScheduledService : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly PublicationSchedule schedule;
    private readonly Action<string> complain;
    private readonly ReferenceService service;
    private readonly WebServer server;

    /// <summary>Publishes what is already due, and then starts to listen.</summary>
    /// <param name="certificates">For TLS: the server's own, with its key, then those above it.</param>
    /// <param name="complain">Told of each dataset that the service refuses.</param>
    /// <exception cref="UsageException">The service cannot listen on the address.</exception>
    public ScheduledService(
        PublicationSchedule schedule,
        ServiceSettings settings,
        IPEndPoint address,
        X509Certificate2Collection? certificates,
        Action<string> complain
    )
    {
        this.schedule = schedule;
        this.complain = complain;
        service = new ReferenceService(settings);
        service.Datasets.Doubted += note => complain($"note: {note}");
        schedule.Advance(service.Datasets, complain);
        try
        {
            server = new WebServer(
                address,
                service.Answer,
                certificates,
                asksForCertificate: settings.ClientRoots is not null
            );
        }
        catch (Exception failure) when (failure is IOException or SocketException or InvalidOperationException)
        {
            throw new UsageException($"The service cannot listen on {address}: {failure.GetBaseException().Message}");
        }
    }

    public Uri Url => server.Url;

    public int OnOffer => service.Datasets.Find(new ServiceQuery()).Count;

    /// <summary>Publishes and pushes what falls due, until interrupted.</summary>
    public void Run(CancellationToken interruption)
    {
        while (!interruption.WaitHandle.WaitOne(Tick))
        {
            schedule.Advance(service.Datasets, complain);

            // A slow callback must not hold up the schedule, so the pushes are not waited for.
            _ = service.RunDueWork();
        }
    }

    public void Dispose()
    {
        service.Secom.Close();
        server.Dispose();
    }
}
