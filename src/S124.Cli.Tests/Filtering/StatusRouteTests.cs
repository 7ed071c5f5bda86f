using System.Text.Json.Nodes;

namespace S124.Cli.Tests.Filtering;

internal sealed class StatusRouteTests
{
    /// <summary>A circle of 10 NM about 55° N 3° E, which reaches 0.29° east.</summary>
    private const string Circle = "testdata/checks/geometry/outside-envelope.circle/passes";

    [TestCase(1, "--near", "55,3.28")]
    [TestCase(0, "--near", "55-00.0N,003-20.0E")]
    [TestCase(1, "--near", "55° 00.0' N, 3° 20' E", "--buffer", "2NM")]
    [TestCase(0, "--near", "-55,3", "--near", "55N 3W", "--buffer", "100")]
    [TestCase(1, "--route", "examples/routes/north-sea.rtz")]
    public void ShowsOnlyWhatConcernsThePlace(int shown, params string[] flags) =>
        Assert.That(Shown(Circle, flags), Is.EqualTo(shown));

    [Test]
    public void SaysHowManyWarningsItHid() =>
        Assert.That(
            Tool.Run("status", Circle, "--near", "50,-1", "--buffer", "5").Output,
            Does.Contain("Within 5 NM of 50° N 1° W. In force elsewhere, and not shown: 1")
        );

    [Test]
    public void AWarningIsShownIfPartOfItsGeometryCannotBeRead()
    {
        using var scratch = new ScratchFolder();
        var twoPoints = File.ReadAllText(
            Path.Combine(Repository.Root, "testdata/checks/geometry/100_0025/passes/124XX00A41.GML")
        );

        Assert.That(Shown(scratch.Write("sound.gml", twoPoints), "--near", "0,0"), Is.Zero);
        Assert.That(
            Shown(
                scratch.Write("broken.gml", twoPoints.Replace("55.6 2.6", "55,6 2,6", StringComparison.Ordinal)),
                "--near",
                "0,0"
            ),
            Is.EqualTo(1)
        );
    }

    [TestCase("--buffer needs --route or --near", "--buffer", "5")]
    [TestCase("--buffer needs a distance", "--near", "55,3", "--buffer", "-1")]
    [TestCase("--near needs a latitude", "--near", "55,5,3,2")]
    [TestCase("--near needs a latitude", "--near", "3E,55N")]
    [TestCase("--near needs a latitude", "--near", "140,35")]
    [TestCase("there is no file at 'absent.gpx'", "--route", "absent.gpx")]
    [TestCase("LICENSE: it is neither XML nor a JSON object", "--route", "LICENSE")]
    public void BadFlagsAreRefused(string message, params string[] flags)
    {
        var ran = Tool.Run(["status", Circle, .. flags]);

        Assert.That((ran.ExitCode, ran.Output), Is.EqualTo((2, "")));
        Assert.That(ran.Error, Does.Contain(message));
    }

    private static int Shown(string path, params string[] flags)
    {
        var ran = Tool.Run(["status", path, "--format", "json", .. flags]);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString);
        return JsonNode.Parse(ran.Output)!["warnings"]!.AsArray().Count;
    }
}
