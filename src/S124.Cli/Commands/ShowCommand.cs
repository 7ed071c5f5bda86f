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
            "Print what a dataset says. How it departs from the final 2.0.0 form goes to stderr.\nExample: s124 show 124XX00A1.GML --format geojson"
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
        var (path, form) = (parsed.GetRequiredValue(file), format.Read(parsed));
        if (!File.Exists(path))
        {
            throw new UsageException(
                Directory.Exists(path)
                    ? $"{Quote.Plain(path)} is a folder. Name one dataset in it."
                    : $"There is no file {Quote.Plain(path)}."
            );
        }

        var content = Read(path);
        var json = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        terminal.Out.WriteLine(
            form switch
            {
                "json" => new JsonObject { ["dataset"] = content.Json() }.ToJsonString(json),
                "geojson" => content.Map().ToJsonString(new(json) { WriteIndented = false }),
                _ => string.Join('\n', content.Lines()),
            }
        );
        foreach (var deviation in content.Deviations)
        {
            terminal.Error.WriteLine(Quote.Plain($"{path}:{deviation.Line}: note: {deviation.Message}"));
        }

        return ExitCodes.Success;
    }

    private static Content Read(string path)
    {
        var tree = XmlTree.Load(path);
        if (WeatherReader.Read(tree) is { Warnings: var warnings } weather)
        {
            return weather.IsRefused
                ? throw Refusal(weather.Problem!)
                : new(
                    () => WeatherJson.Canonical(warnings),
                    () => WeatherJson.Map(warnings),
                    () => WeatherText.Lines(warnings),
                    weather.Deviations
                );
        }

        var result = DatasetReader.Read(tree);
        return result.Dataset is { } dataset
            ? new(
                () => CanonicalJson.Of(dataset),
                () => GeoJson.Of(dataset),
                () => DatasetText.Lines(dataset, result.Edition!.Value),
                result.Deviations
            )
            : throw Refusal(result.Problem!);

        UsageException Refusal(ReadProblem problem) => new(Quote.Plain($"{path}:{problem.Line}: {problem.Message}"));
    }

    /// <summary>A dataset of either product, in each of the formats.</summary>
    private sealed record Content(
        Func<JsonObject> Json,
        Func<JsonObject> Map,
        Func<IEnumerable<string>> Lines,
        IReadOnlyList<Deviation> Deviations
    );
}
