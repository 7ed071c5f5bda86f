using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Gml;
using S124.Json;
using S124.Xml;

namespace S124.Cli;

/// <summary><c>s124 show</c>: what one dataset says.</summary>
internal sealed class ShowCommand : ICliCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A dataset of Edition 1.0.0, 1.5 or 2.0.0." };
    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "json is the reply of the read operation; geojson opens in a GIS.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json", "geojson");

    public string Name => "show";

    public Command Create()
    {
        var command = new Command(Name, "Print what a dataset says. How it departs from the final 2.0.0 form goes to stderr.\nExample: s124 show 124XX00A1.GML --format geojson")
        {
            file,
            format,
        };
        command.SetAction(Show);
        return command;
    }

    private int Show(ParseResult arguments)
    {
        var path = arguments.GetRequiredValue(file);
        if (!File.Exists(path))
        {
            throw new UsageException(Directory.Exists(path) ? $"{Quote.Plain(path)} is a folder. Name one dataset in it." : $"There is no file {Quote.Plain(path)}.");
        }

        var result = DatasetReader.Read(XmlTree.Load(path));
        if (result.Dataset is not { } dataset)
        {
            throw new UsageException(Quote.Plain($"{path}:{result.Problem!.Line}: {result.Problem.Message}"));
        }

        var json = new JsonSerializerOptions { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        Console.WriteLine(arguments.GetValue(format) switch
        {
            "json" => new System.Text.Json.Nodes.JsonObject { ["dataset"] = CanonicalJson.Of(dataset) }.ToJsonString(json),
            "geojson" => GeoJson.Of(dataset).ToJsonString(new(json) { WriteIndented = false }),
            _ => string.Join('\n', DatasetText.Lines(dataset, result.Edition!.Value)),
        });
        foreach (var deviation in result.Deviations)
        {
            Console.Error.WriteLine(Quote.Plain($"{path}:{deviation.Line}: note: {deviation.Message}"));
        }

        return ExitCode.Success;
    }
}
