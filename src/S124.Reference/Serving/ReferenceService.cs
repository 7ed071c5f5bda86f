using S124.Reference.Receiving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Iala;
using S124.Reference.Serving.Secom;
using S124.Xml;

namespace S124.Reference.Serving;

/// <summary>The reference service: the same datasets below <c>/iala/</c> and <c>/secom/</c>.</summary>
internal class ReferenceService(ServiceSettings settings, OfferedDatasets datasets, SecomMessages messages)
{
    public ReferenceService(ServiceSettings settings)
        : this(settings, new OfferedDatasets(new WarningStore(), settings.Clock), new SecomMessages(settings)) { }

    public ServiceSettings Settings => settings;

    public OfferedDatasets Datasets => datasets;

    public IalaEndpoint Iala { get; } = new(datasets, settings);

    public SecomEndpoint Secom { get; } = new(datasets, settings, messages);

    /// <summary>Frees silent sessions, and pushes. Completes when the pushes that were due have been tried.</summary>
    public Task RunDueWork()
    {
        Iala.Sessions.FreeAbandoned();
        return Secom.Push();
    }

    public virtual async Task<WireReply> Answer(WireRequest request)
    {
        WireReply reply;
        try
        {
            reply = await Route(request);
        }
        catch (RefusalException refusal)
        {
            reply = WireReply.Refusal(refusal.Status, refusal.Message);
        }

        var asked = $"{request.Method} {request.Path} {request.Subject}".TrimEnd();
        asked += string.Concat(request.Doubts.Distinct().Select(doubt => $" (in doubt: {doubt})"));
        settings.Log?.Invoke(
            new LogEntry(datasets.Now, Address: $"{request.Peer}", request.Client, asked, reply.Status, reply.Remark)
        );
        return reply;
    }

    /// <exception cref="RefusalException">A client certificate is demanded, and this one will not do.</exception>
    private void Authenticate(WireRequest request)
    {
        if (settings.ClientRoots is not { } roots)
        {
            return;
        }

        var shown = request.TlsCertificate
            ?? throw new RefusalException(403, "This service demands a TLS client certificate.");
        var now = settings.LinkClock();
        var path = roots.PathOf(shown, [], now)
            ?? throw new RefusalException(
                403,
                $"The client certificate is by {Quote.Of(shown.IssuerName)}, which this service does not trust."
            );
        if (path.FirstOrDefault(link => !link.IsValidAt(now)) is { } outOfDate)
        {
            throw new RefusalException(403, $"The certificate of {Quote.Of(outOfDate.Name)} is not valid at {now:u}.");
        }

        request.Client = shown.Name;
    }

    private async Task<WireReply> Route(WireRequest request)
    {
        Authenticate(request);
        if (request.Body.Length > WireRequest.LargestBody)
        {
            return WireReply.Refusal(
                413,
                $"The body is larger than the limit of {WireRequest.LargestBody / 1024} KiB."
            );
        }

        return request.Path.Split('/', 3) switch
        {
            ["", "iala", var operation] => await Iala.Answer(operation, request),
            ["", "secom", var path] => Secom.Answer(path, request),
            ["", "root.crt"] => WireReply.Text(settings.Authority.Root.Pem),
            _ => WireReply.Refusal(404, "There is nothing here. Start at /iala/GetMetaData or /secom/v2/capability."),
        };
    }
}
