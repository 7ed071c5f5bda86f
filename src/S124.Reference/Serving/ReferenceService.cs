using S124.Reference.Receiving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Iala;
using S124.Reference.Serving.Secom;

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
        settings.Log?.Invoke(
            new LogEntry(datasets.Now, Address: $"{request.Peer}", request.Client, asked, reply.Status, reply.Remark)
        );
        return reply;
    }

    private async Task<WireReply> Route(WireRequest request)
    {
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
