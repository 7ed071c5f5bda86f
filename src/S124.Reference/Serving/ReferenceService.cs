namespace S124.Reference.Serving;

/// <summary>The reference service: one feed behind both protocols, below <c>/iala/</c> and <c>/secom/</c>.</summary>
internal sealed class ReferenceService
{
    private readonly ServiceSettings settings;

    public ReferenceService(ServiceSettings settings)
    {
        this.settings = settings;
        Feed = new OfferedDatasets(settings.Rules, settings.Clock);
        (Iala, Secom) = (new IalaEndpoint(Feed, settings), new SecomEndpoint(Feed, settings));
    }

    public OfferedDatasets Feed { get; }

    public IalaEndpoint Iala { get; }

    public SecomEndpoint Secom { get; }

    /// <summary>Does what the passing of time calls for. Completes when the pushes that were due have been tried.</summary>
    public Task Tend()
    {
        Iala.Sessions.FreeAbandoned();
        return Secom.Push();
    }

    public async Task<WireReply> Answer(WireRequest request)
    {
        WireReply reply;
        try
        {
            reply =
                request.Body.Length > ServiceSettings.LargestRequest
                    ? WireReply.Refusal(
                        413,
                        $"The body is larger than the limit of {ServiceSettings.LargestRequest / 1024} KiB."
                    )
                    : request.Path.Split('/', 3) switch
                    {
                        ["", "iala", var operation] => await Iala.Answer(operation, request),
                        ["", "secom", var path] => Secom.Answer(path, request),
                        ["", "root.crt"] => WireReply.Text(settings.Authority.Root.Pem),
                        _ => WireReply.Refusal(
                            404,
                            "There is nothing here. Start at /iala/GetMetaData or /secom/v2/capability."
                        ),
                    };
        }
        catch (RefusalException refusal)
        {
            reply = WireReply.Refusal(refusal.Status, refusal.Message);
        }

        settings.Log?.Invoke(
            new LogEntry(
                Feed.Now,
                $"{request.Peer}",
                request.Client,
                $"{request.Method} {request.Path} {request.Subject}".TrimEnd(),
                reply.Status,
                reply.Remark
            )
        );
        return reply;
    }
}
