using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Cli.Tests.Serving;
using S124.Conformance.Roles.Services;
using S124.Gml;

namespace S124.Cli.Tests.Filtering;

/// <summary>Some datasets, in a folder for <c>status</c> and on a service. Each answer is the warnings' numbers.</summary>
internal sealed partial class PlacedWarnings : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly TestService service;

    public PlacedWarnings(params IEnumerable<string> datasets)
    {
        service = new TestService(settings => settings with { Log = entry => Log.Enqueue($"{entry}") });
        service.Reference.Datasets.Doubted += Log.Enqueue;
        foreach (var (index, text) in datasets.Index())
        {
            var name = $"124XX00A{index}.GML";
            folder.Write($"warnings/{name}", text);
            service.Publish(new FileContent(name, Encoding.UTF8.GetBytes(text)));
        }
    }

    /// <summary>What the service has logged, and what <c>status</c> has written to stderr.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    public static string Input(string name) =>
        File.ReadAllText(Repository.Path($"src/S124.Cli.Tests/Filtering/Inputs/{name}"));

    /// <summary>A warning with no envelope, whose part holds this GML in place of its geometry.</summary>
    public static string Warning(int number, string geometry) =>
        Geometry()
            .Replace(Envelope().Replace(Input("124XX00NORTHSEA.GML"), ""), geometry)
            .Replace("<warningNumber>1<", $"<warningNumber>{number}<", StringComparison.Ordinal);

    public static string Point(string position) =>
        $"<geometry><S100:pointProperty><S100:Point><gml:pos>{position}</gml:pos></S100:Point></S100:pointProperty></geometry>";

    public static string Surface(string exterior, params string[] holes)
    {
        static string Ring(string role, string positions) =>
            $"<gml:{role}><gml:LinearRing><gml:posList>{positions}</gml:posList></gml:LinearRing></gml:{role}>";

        var rings = Ring("exterior", exterior) + string.Concat(holes.Select(hole => Ring("interior", hole)));
        return "<geometry><S100:surfaceProperty><S100:Surface><gml:patches>"
            + $"<gml:PolygonPatch>{rings}</gml:PolygonPatch></gml:patches></S100:Surface></S100:surfaceProperty></geometry>";
    }

    public int[] OnRoute(string route, params string[] flags) =>
        Status(["--route", folder.Write("route", route), .. flags]);

    public int[] Status(params string[] flags)
    {
        var ran = Tool.Run(["status", folder["warnings"], "--format", "json", .. flags]);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString);
        Log.Enqueue(ran.Error);
        return
        [
            .. JsonNode.Parse(ran.Output)!["warnings"]!
                .AsArray()
                .Select(entry => (int)entry!["id"]!["number"]!)
                .Order(),
        ];
    }

    /// <summary>What is served for the area, on which both protocols have to agree.</summary>
    public int[] Served(string wkt)
    {
        var byIala = Numbers(service.Iala.Ask(wkt));
        service.Iala.Leave();
        Assert.That(Numbers(service.Secom.Ask(wkt)), Is.EqualTo(byIala), wkt);
        return byIala;
    }

    public void Dispose()
    {
        service.Dispose();
        folder.Dispose();
    }

    private static int[] Numbers(ServiceReply reply) =>
        [.. reply.Items.Select(item => DatasetReader.Read(item.Data).Dataset!.Id.Number).Order()];

    [GeneratedRegex("<gml:boundedBy>.*</gml:boundedBy>")]
    private static partial Regex Envelope();

    [GeneratedRegex("<geometry>.*</geometry>")]
    private static partial Regex Geometry();
}
