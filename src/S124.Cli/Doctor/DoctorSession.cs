using S124.Adapters.Clients;
using S124.Adapters.Protocol;

namespace S124.Cli.Doctor;

/// <summary>One adapter at the doctor's, and what has been seen of it so far.</summary>
internal sealed class DoctorSession(IAdapterConnection connection)
{
    private readonly List<Diagnosis> symptoms = [];

    public IAdapterConnection Connection => connection;

    public IReadOnlyList<Diagnosis> Symptoms => symptoms;

    /// <summary>Sends one request, and records whether its reply was well formed. Null if it was not.</summary>
    public TReply? Ask<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
        where TReply : class
    {
        TReply? reply = null;
        Try($"It answers '{operation.Name}'.", () => reply = connection.Send(operation, request));
        return reply;
    }

    /// <param name="good">What is recorded unless <paramref name="ask"/> throws an <see cref="AdapterException"/>.</param>
    public bool Try(string good, Action ask, string advice = "")
    {
        try
        {
            ask();
        }
        catch (AdapterException failure)
        {
            Problem(failure.Message, advice);
            return false;
        }

        connection.TakeLog();
        symptoms.Add(new Diagnosis(Health.Good, good));
        return true;
    }

    /// <summary>Records a problem, with the last reply and the log that came with it.</summary>
    public void Problem(string what, string advice) =>
        symptoms.Add(
            new Diagnosis(
                Health.Problem,
                what,
                advice,
                (connection as WireConnection)?.LastReply ?? "",
                connection.TakeLog()
            )
        );

    public void Note(string what, string advice = "") => symptoms.Add(new Diagnosis(Health.Note, what, advice));
}
