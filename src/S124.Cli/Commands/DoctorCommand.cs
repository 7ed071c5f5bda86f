using System.CommandLine;
using S124.Adapters.Protocol;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reports;
using S124.Workflows;
using S124.Workflows.Doctor;

namespace S124.Cli.Commands;

/// <summary><c>s124 doctor</c>: says in plain words what keeps an adapter from speaking the protocol.</summary>
internal sealed class DoctorCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int QuotedLines = 12;
    private const int QuotedLength = 400;

    private readonly AdapterOptions adapter = new();
    private readonly SecomListenOption secomListen = new();

    public string Name => "doctor";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Talk to an adapter, and say what is wrong with it.\n"
                + "Example: s124 doctor --stdio \"python3 adapter.py\""
        );
        command.AddAll(adapter.All);
        command.Add(secomListen.Option);
        command.SetAction(Examine);
        return command;
    }

    private static string Shown(string text) => Visible.Text(ProtocolException.Excerpt(text, QuotedLength));

    private void Print(Diagnosis diagnosis)
    {
        var label = diagnosis.Health switch
        {
            Health.Good => "ok",
            Health.Note => "note",
            _ => "PROBLEM",
        };
        terminal.Out.WriteLine($"{label, -8} {Shown(diagnosis.What)}");
        Quote("fix", diagnosis.Advice);
        Quote("reply", diagnosis.Reply);
        Quote("stderr", diagnosis.Log);
    }

    /// <summary>Prints the last lines, where a traceback has its cause.</summary>
    private void Quote(string label, string text)
    {
        var lines = text.Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)).TakeLast(QuotedLines);
        foreach (var (index, line) in lines.Index())
        {
            var heading = index == 0 ? $"{label}:" : "";
            terminal.Out.WriteLine($"         {heading, -8}{Shown(line)}");
        }
    }

    private int Examine(ParseResult parsed)
    {
        using var connection = adapter.Connector(parsed)();
        using var host = secomListen.Listen(secomListen.Read(parsed), authority: null);
        var diagnoses = AdapterDoctor.Examine(connection, adapter.Timeout(parsed), time, host);
        diagnoses.ForEach(Print);

        var healthy = AdapterDoctor.IsHealthy(diagnoses);
        terminal.Out.WriteLine(
            healthy
                ? "\nThe adapter speaks the protocol. 's124 run' judges its answers."
                : "\nThe adapter needs mending. The protocol is in docs/adapters.md."
        );
        return ExitCodes.For(passed: healthy);
    }
}
