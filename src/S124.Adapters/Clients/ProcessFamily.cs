using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace S124.Adapters.Clients;

/// <summary>
/// A process and all that it starts: a process group on Unix, a job on Windows. Either still holds a grandchild whose
/// parent has died.
/// </summary>
internal sealed class ProcessFamily : IDisposable
{
    private const int SigKill = 9;

    private static readonly ConcurrentDictionary<ProcessFamily, bool> Running = [];

    private static readonly CancellationTokenSource SignalSource = new();

    // The base library cannot start a process in a group of its own. Linux has setsid for that, and macOS has Perl.
    private static readonly string[][] Launchers =
    [
        ["/usr/bin/setsid"],
        ["/bin/setsid"],
        ["/usr/bin/perl", "-e", "setpgrp; exec { $ARGV[0] } @ARGV", "--"],
    ];
    private static readonly string[] GroupLauncher = Array.Find(Launchers, launcher =>
        !OperatingSystem.IsWindows() && File.Exists(launcher[0])
    ) ?? [];

    // A group of its own does not get the terminal's Ctrl-C, so it is ended from here.
    private static readonly Lazy<PosixSignalRegistration[]> Signals = new(() =>
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => KillAll();
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        return Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, OnSignal));
    });

    private readonly Lock gate = new();
    private readonly nint job;

    /// <summary>Starts a process with its three standard streams redirected.</summary>
    /// <exception cref="AdapterException">It could not be started.</exception>
    public ProcessFamily(ProcessStartInfo program)
    {
        _ = Signals.Value;
        var start = GroupLauncher is [var launcher, .. var options]
            ? new ProcessStartInfo(launcher, [.. options, program.FileName, .. program.ArgumentList])
            : program;
        start.WorkingDirectory = program.WorkingDirectory;
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        try
        {
            Head = Process.Start(start)!;
        }
        catch (Win32Exception refusal)
        {
            throw new AdapterException($"The adapter could not be started: {refusal.Message}");
        }

        if (OperatingSystem.IsWindows())
        {
            job = CreateJobObjectW(0, 0);
            _ = AssignProcessToJobObject(job, Head.Handle);
        }

        Running[this] = true;
    }

    /// <summary>
    /// Cancelled when this process gets a signal, and before the children are killed. A caller that sees an adapter die
    /// can so tell that the adapter was not at fault.
    /// </summary>
    public static CancellationToken Signalled => SignalSource.Token;

    /// <summary>The process that was started.</summary>
    public Process Head { get; }

    /// <summary>How to run a command line as the user's shell would.</summary>
    public static ProcessStartInfo Shell(string command) =>
        OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{command}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", command]);

    public void Kill()
    {
        lock (gate)
        {
            if (!Running.TryRemove(this, out _))
            {
                return;
            }

            try
            {
                // This finds descendants that have left the group, for as long as their parents live.
                Head.Kill(entireProcessTree: true);
            }
            catch (Exception failure) when (failure is AggregateException or Win32Exception)
            {
                // A process of another user cannot be ended. The others still are.
            }

            if (OperatingSystem.IsWindows())
            {
                _ = TerminateJobObject(job, 1);
                _ = CloseHandle(job);
            }
            else if (GroupLauncher.Length > 0)
            {
                _ = Signal(-Head.Id, SigKill);
            }

            Head.WaitForExit(TimeSpan.FromSeconds(5));
        }
    }

    public void Dispose()
    {
        Kill();
        Head.Dispose();
    }

    private static void OnSignal(PosixSignalContext context)
    {
        SignalSource.Cancel();
        KillAll();
    }

    private static void KillAll()
    {
        foreach (var family in Running.Keys)
        {
            family.Kill();
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int pid, int signal);

    [DllImport("kernel32")]
    private static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern int AssignProcessToJobObject(nint job, nint process);

    [DllImport("kernel32")]
    private static extern int TerminateJobObject(nint job, uint exitCode);

    [DllImport("kernel32")]
    private static extern int CloseHandle(nint handle);
}
