using S124.Adapters.Clients;
using S124.Conformance.Running.Hosting;

namespace S124.Workflows.Doctor;

/// <summary>Finds what keeps an adapter from speaking the protocol.</summary>
internal static class AdapterDoctor
{
    /// <param name="timeout">How long an ordinary reply may take.</param>
    public static List<Diagnosis> Examine(
        IAdapterConnection connection,
        TimeSpan timeout,
        TimeProvider time,
        ServiceHost? host = null
    )
    {
        List<Diagnosis> diagnoses = [];
        if (connection is StdioConnection stdio)
        {
            diagnoses.Add(StreamExamination.Run(stdio.Start, timeout * WireConnection.StartFactor));
        }

        if (IsHealthy(diagnoses))
        {
            diagnoses.AddRange(new ProtocolExamination(connection, time, host).Run());
        }

        return diagnoses;
    }

    public static bool IsHealthy(IEnumerable<Diagnosis> diagnoses) =>
        diagnoses.All(diagnosis => diagnosis.Health != Health.Problem);
}
