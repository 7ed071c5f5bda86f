using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Gml;
using S124.Json;
using S124.Weather;
using S124.Workflows;
using S124.Xml;

namespace S124.Cli.Commands;

/// <summary><c>s124 show</c>: what one dataset says.</summary>
internal sealed class ShowCommand(Terminal terminal) : ICliCommand
{
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private static readonly JsonSerializerOptions Indented = new(Compact) { WriteIndented = true, NewLine = "\n" };

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A dataset of the 2019 draft or of Edition 1.0.0, 1.5 or 2.0.0, or of S-412.",
    };
    private readonly FormatOption format = new(
        "json is the reply of the read operation; geojson opens in a GIS.",
        "text",
        "json",
        "geojson"
    );

    public string Name => "show";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Print what a dataset says. How it departs from the final 2.0.0 form goes to stderr.\n"
                + "Example: s124 show 124XX00A1.GML --format geojson"
        )
        {
            file,
            format.Option,
        };
        command.SetAction(Show);
        return command;
    }

    private int Show(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(file);
        var formatName = format.Read(parsed);
        var content = Read(path);
        var text = formatName switch
        {
            "json" => new JsonObject { ["dataset"] = content.Json() }.ToJsonString(Indented),
            "geojson" => content.Map().ToJsonString(Compact),
            _ => string.Join('\n', content.Lines()),
        };
        terminal.Out.WriteLine(text);
        foreach (var deviation in content.Deviations)
        {
            terminal.Error.WriteLine(Quote.Plain($"{path}:{deviation.Line}: note: {deviation.Message}"));
        }

        return ExitCodes.Success;
    }

    private static Content Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"{Quote.Plain(path)} is a folder. Name one dataset in it.");
        }

        if (!File.Exists(path))
        {
            throw new UsageException($"There is no file {Quote.Plain(path)}.");
        }

        var tree = XmlTree.Load(path);
        if (WeatherReader.Read(tree) is { } weather)
        {
            if (weather.IsRefused)
            {
                throw Refusal(path, weather.Problem!);
            }

            return new Content(
                Json: () => WeatherJson.Canonical(weather.Warnings),
                Map: () => WeatherJson.Map(weather.Warnings),
                Lines: () => WeatherText.Lines(weather.Warnings),
                weather.Deviations
            );
        }

        var result = DatasetReader.Read(tree);
        var dataset = result.Dataset ?? throw Refusal(path, result.Problem!);
        return new Content(
            Json: () => CanonicalJson.Of(dataset),
            Map: () => GeoJson.Of(dataset),
            Lines: () => DatasetText.Lines(dataset, result.Edition!.Value),
            result.Deviations
        );
    }

    private static UsageException Refusal(string path, ReadProblem problem) =>
        new(Quote.Plain($"{path}:{problem.Line}: {problem.Message}"));

    /// <summary>A dataset of either product, in each of the formats.</summary>
    private sealed record Content(
        Func<JsonObject> Json,
        Func<JsonObject> Map,
        Func<IEnumerable<string>> Lines,
        IReadOnlyList<Deviation> Deviations
    );
}
