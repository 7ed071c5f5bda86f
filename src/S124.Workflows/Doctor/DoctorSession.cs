using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Running.Hosting;

namespace S124.Workflows.Doctor;

/// <summary>The connection to the adapter that is being examined, and the diagnoses so far.</summary>
internal sealed class DoctorSession(IAdapterConnection connection)
{
    private readonly List<Diagnosis> diagnoses = [];

    public IAdapterConnection Connection => connection;

    /// <summary>Where a receiver that fetches finds a service, if not on loopback.</summary>
    public ServiceHost? ServiceHost { get; init; }

    public IReadOnlyList<Diagnosis> Diagnoses => diagnoses;

    /// <summary>Sends one request, and records whether its reply was well formed. Null if it was not.</summary>
    public TReply? Ask<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
        where TReply : class
    {
        TReply? reply = null;
        Try($"It answers '{operation.Name}'.", () => reply = connection.Send(operation, request));
        return reply;
    }

    /// <summary>Records <paramref name="good"/>, or a problem if asking ends in an adapter error.</summary>
    public void Try(string good, Action ask, string advice = "")
    {
        try
        {
            ask();
        }
        catch (AdapterException failure)
        {
            Problem(failure.Message, advice);
            return;
        }

        connection.TakeLog();
        diagnoses.Add(new Diagnosis(Health.Good, good));
    }

    /// <summary>Records a problem, with the last reply and the log that came with it.</summary>
    public void Problem(string what, string advice)
    {
        var reply = (connection as WireConnection)?.LastReply ?? "";
        diagnoses.Add(new Diagnosis(Health.Problem, what, Advice: advice, Reply: reply, Log: connection.TakeLog()));
    }

    public void Note(string what, string advice = "") => diagnoses.Add(new Diagnosis(Health.Note, what, advice));
}
