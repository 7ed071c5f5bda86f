using System.Net;
using System.Net.Sockets;

namespace S124.Cli.Tests.Adapters;

/// <summary><c>--secom-listen</c>.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class SecomListenTests
{
    [TestCase("http")]
    [TestCase("https")]
    public void A_ship_fetches_from_the_given_address(string scheme)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine(
            $"run --tags @id:fetch-two-services --secom-listen {scheme}://127.0.0.1:0",
            ["--authority", folder["keys"], "--out", folder["reports"]]
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.Output + ran.Error);
        Assert.That(ran.Output, Does.Contain("1 passed"));
    }

    [TestCase("127.0.0.1:8443")]
    [TestCase("http://0.0.0.0:8443")]
    [TestCase("http://127.0.0.1:8443/secom")]
    [TestCase("ftp://127.0.0.1:8443")]
    public void An_address_to_which_no_ship_can_be_sent_is_refused(string address)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run("run", "--secom-listen", address, "--out", folder["reports"]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("--secom-listen needs http or https"));
        Assert.That(Directory.Exists(folder["reports"]), Is.False);
    }

    [Test]
    public void A_port_that_is_in_use_is_named()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();

        var ran = Tool.Run("doctor", "--secom-listen", $"http://{other.LocalEndpoint}");

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain($"cannot listen at {other.LocalEndpoint}"));
    }
}
