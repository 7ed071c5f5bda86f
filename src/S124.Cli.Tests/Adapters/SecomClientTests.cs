using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace S124.Cli.Tests.Adapters;

/// <summary>The commands that meet a ship that fetches by SECOM.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class SecomClientTests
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
    public void An_export_holds_no_request_for_a_service_that_has_gone()
    {
        using var folder = new ScratchFolder();

        Tool.RunLine("export voyage-poor-link fetched-voyage-poor-link --format json --out", folder["suite"]);

        var suite = JsonNode.Parse(File.ReadAllText(folder["suite/suite.json"]))!;
        Assert.That(suite["scenarios"]!.AsArray().Select(one => $"{one!["id"]}"), Is.EqualTo(["voyage-poor-link"]));
        Assert.That($"{suite["leftOut"]![0]!["id"]}", Is.EqualTo("fetched-voyage-poor-link"));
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
