using System.CommandLine;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Cli.Doctor;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 doctor</c>: says in plain words what keeps an adapter from speaking the protocol.</summary>
internal sealed class DoctorCommand(Terminal terminal) : ICliCommand
{
    private const int QuotedLines = 12;
    private const int QuotedLength = 400;

    private readonly AdapterOptions adapter = new();

    public string Name => "doctor";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Talk to an adapter, and say what is wrong with it.\nExample: s124 doctor --stdio \"python3 adapter.py\""
        );
        adapter.AddTo(command);
        command.SetAction(Examine);
        return command;
    }

    private void Print(Diagnosis symptom)
    {
        var label = symptom.Health switch
        {
            Health.Good => "ok",
            Health.Note => "note",
            _ => "PROBLEM",
        };
        terminal.Out.WriteLine($"{label, -8} {ProtocolException.Excerpt(symptom.What, QuotedLength)}");
        Quote("fix", symptom.Advice);
        Quote("reply", symptom.Reply);
        Quote("stderr", symptom.Log);
    }

    /// <summary>Prints the last lines, where a traceback has its cause.</summary>
    private void Quote(string label, string text)
    {
        foreach (
            var (index, line) in text.Split('\n')
                .Where(line => !string.IsNullOrWhiteSpace(line))
                .TakeLast(QuotedLines)
                .Index()
        )
        {
            terminal.Out.WriteLine(
                $"         {(index == 0 ? $"{label}:" : ""), -8}{ProtocolException.Excerpt(line, QuotedLength)}"
            );
        }
    }

    private int Examine(ParseResult parsed)
    {
        using var connection = adapter.Connector(parsed)();
        List<Diagnosis> symptoms = [];
        if (connection is StdioConnection stdio)
        {
            symptoms.Add(StreamExamination.Run(stdio.Start, adapter.Timeout(parsed) * WireConnection.StartFactor));
        }

        if (symptoms.All(symptom => symptom.Health != Health.Problem))
        {
            symptoms.AddRange(new ProtocolExamination(connection).Run());
        }

        symptoms.ForEach(Print);
        var healthy = symptoms.All(symptom => symptom.Health != Health.Problem);
        terminal.Out.WriteLine(
            healthy
                ? "\nThe adapter speaks the protocol. 's124 run' judges its answers."
                : "\nThe adapter needs mending. The protocol is in docs/adapters.md."
        );
        return healthy ? ExitCodes.Success : ExitCodes.Failure;
    }
}
