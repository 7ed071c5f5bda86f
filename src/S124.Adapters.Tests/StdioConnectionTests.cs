using System.Diagnostics;
using System.Globalization;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

[Parallelizable(ParallelScope.Children)]
internal sealed class StdioConnectionTests
{
    private static readonly DateTimeOffset Now = new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly Lazy<string> Python = new(() => Prerequisite.Python());

    [TestCase("sys.exit(3)", "ended with exit code 3 before it answered 'list'")]
    [TestCase("os.close(1); time.sleep(600)", "closed its stdout before it answered 'list'")]
    [TestCase("subprocess.Popen(SLEEPER); os._exit(4)", "ended with exit code 4")]
    [TestCase("say('Loading charts')", "The reply to 'list' is not a JSON object: Loading charts")]
    [TestCase("say('{\"warnings\":[]}\\n{\"warnings\":[]}')", "unasked, after its reply to 'list'")]
    [TestCase("say('{\"seq\":99,\"warnings\":[]}')", "has 'seq' 99, where the request had 2")]
    [TestCase("say('{\"error\":\"unsupported\"}')", "'list' is unsupported, although the adapter declares it")]
    [TestCase("say('{\"error\":\"disk full\"}')", "'list' failed: disk full")]
    [TestCase("while True: say('y')", "is not a JSON object: y")]
    [TestCase("while True: os.write(1, b'x' * 65536)", "longer than the limit of 32 MiB")]
    [TestCase("while True: os.write(2, b'x' * 65536)", "more than 32 MiB to its stderr")]
    public void A_misbehaving_adapter_is_named_and_restarted(string misbehaviour, string complaint) =>
        AssertRecovers(misbehaviour, complaint, seconds: 60);

    [TestCase("time.sleep(600)", "did not answer 'list' within 2 s")]
    [TestCase("os.write(1, b'{\"warnings\":[]}')", "no line feed to end it: {\"warnings\":[]}")]
    [TestCase("while True: say(''); time.sleep(0.01)", "did not answer 'list' within 2 s")]
    public void An_adapter_that_hangs_is_named_and_restarted(string misbehaviour, string complaint) =>
        AssertRecovers(misbehaviour, complaint, seconds: 2);

    [Test]
    public void An_adapter_that_stops_reading_cannot_block_a_large_request()
    {
        using var connection = Connect("say('{\"warnings\":[]}'); time.sleep(600)", seconds: 2);
        List(connection);
        Assert.That(
            () =>
                connection.Send(
                    ReceiveOperation.Instance,
                    new ReceiveRequest(Now, [new FileContent("big", new byte[4 << 20])])
                ),
            Throws.TypeOf<AdapterException>().With.Message.Contains("did not read 'receive' from its stdin")
        );
    }

    [Test]
    public void A_late_second_reply_is_not_taken_for_the_next()
    {
        using var folder = new ScratchFolder();
        using var connection = Connect(
            "say('{\"warnings\":[]}')\nwhile not os.path.exists('go'): time.sleep(0.01)\nsay('{}'); open('done', 'w').close()",
            seconds: 60,
            folder.Path
        );
        List(connection);
        folder.Write("go", "");
        Assert.That(() => File.Exists(folder["done"]), Is.True.After(60_000, 10));
        Assert.That(
            () => Reset(connection),
            Throws.TypeOf<AdapterException>().With.Message.Contains("unasked, before 'reset' was sent")
        );
    }

    [TestCase("say('rubbish')")]
    [TestCase("say('{\"warnings\":[]}')")]
    public void A_grandchild_whose_parent_has_died_is_ended_too(string reply)
    {
        const string Orphan =
            "import subprocess, sys; print(subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(600)']).pid, file=sys.stderr)";
        var connection = Connect($"subprocess.run([sys.executable, '-c', \"{Orphan}\"]); {reply}", seconds: 60);
        using (connection)
        {
            Assert.That(
                () => List(connection),
                reply.Contains("rubbish") ? Throws.TypeOf<AdapterException>() : Throws.Nothing
            );
        }

        var orphan = int.Parse(connection.TakeLog().Trim().Split('\n')[^1], CultureInfo.InvariantCulture);
        Assert.That(() => IsRunning(orphan), Is.False.After(10_000, 20));
    }

    [Test]
    public void A_long_log_keeps_its_start_and_its_end()
    {
        using var connection = Connect(
            "sys.stderr.write('x' * 1000000 + 'the end'); sys.stderr.flush(); os.write(1, b'\\xef\\xbb\\xbf{\"warnings\":[]}\\r\\n')",
            seconds: 60
        );
        List(connection);
        Assert.That(
            connection.TakeLog(),
            Does.StartWith("last words")
                .And.EndWith("the end")
                .And.Contain("bytes left out")
                .And.Length.LessThan(17_000)
        );
        Assert.That(connection.TakeLog(), Is.Empty);
    }

    private static void AssertRecovers(string misbehaviour, string complaint, double seconds)
    {
        using var connection = Connect(misbehaviour, seconds);
        Assert.That(() => List(connection), Throws.TypeOf<AdapterException>().With.Message.Contains(complaint));
        Assert.That(connection.TakeLog(), Does.StartWith("last words"));
        Assert.That(() => Reset(connection), Throws.Nothing);
    }

    /// <summary>
    /// An adapter that runs the given Python on <c>list</c>, and answers <c>reset</c> only if it was greeted and has
    /// not seen a <c>list</c>.
    /// </summary>
    private static StdioConnection Connect(string onList, double seconds, string folder = "")
    {
        var script = $$"""
            import json, os, subprocess, sys, time
            SLEEPER = [sys.executable, '-c', 'import time; time.sleep(600)']
            def say(text): os.write(1, text.encode() + b'\n')
            fresh = False
            for line in sys.stdin:
                op = json.loads(line)['op']
                if op == 'hello':
                    fresh = fresh is False
                    say('{"name":"n","version":"1","roles":["receiver"]}')
                elif op == 'list':
                    fresh = None
                    print('last words', file=sys.stderr, flush=True)
                    exec(sys.argv[1])
                else:
                    say('{}' if fresh else '{"error":"not fresh"}')
            """;
        return new StdioConnection(
            new ProcessStartInfo(Python.Value, ["-c", script, onList]) { WorkingDirectory = folder },
            TimeSpan.FromSeconds(seconds)
        );
    }

    private static ListReply List(StdioConnection connection) =>
        connection.Send(ListOperation.Instance, new ListRequest(Now));

    private static EmptyReply Reset(StdioConnection connection) =>
        connection.Send(ResetOperation.Instance, new ResetRequest(Now));

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);

            // In a container nothing may reap an orphan. It then stays listed, with no memory.
            return !process.HasExited && process.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
