using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Bogus;
using S124.Adapters;
using S124.Catalogue;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Weather;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// A generated S-412 dataset of one to four warnings, which has its <paramref name="Defect"/> if it has one.
/// </summary>
internal sealed record GeneratedWeatherDataset(
    FileContent File,
    IReadOnlyList<WeatherWarning> Warnings,
    WeatherDefect? Defect
)
{
    private static readonly DateTimeOffset Epoch = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// What a reader has to make of a valid one. It comes from the model, and not from reading the file.
    /// </summary>
    public FileContent Content =>
        new(
            Path.ChangeExtension(File.Path, "json"),
            Encoding.UTF8.GetBytes(
                new JsonObject { ["dataset"] = WeatherJson.Canonical(Warnings) }.ToJsonString(Readable) + "\n"
            )
        );

    public static GeneratedWeatherDataset Make(Randomizer random, long serial, bool withDefect)
    {
        var name = $"412XX00G{serial:0000000}.GML";
        var defect = withDefect ? random.ArrayElement([.. WeatherDefect.All]) : null;
        while (true)
        {
            var issued = Epoch.AddMinutes(random.Number(365 * 24 * 60));
            var shapes = new ShapeMaker(random);
            List<WeatherWarning> warnings =
            [
                .. Enumerable
                    .Range(1, random.Number(1, 4))
                    .Select(index => Warning(random, $"{serial:000}-{index}", issued, shapes)),
            ];
            var xml = Encoding.UTF8.GetString(WeatherSpec.Write(name, warnings));
            var written = defect is null ? xml : new Regex(defect.Pattern).Replace(xml, defect.Replacement, count: 1);
            if (defect is null || written != xml)
            {
                return new GeneratedWeatherDataset(
                    new FileContent(name, Encoding.UTF8.GetBytes(written)),
                    warnings,
                    defect
                );
            }
        }
    }

    private static WeatherWarning Warning(Randomizer random, string number, DateTimeOffset issued, ShapeMaker shapes)
    {
        var from = issued.AddHours(random.Number(24));
        var until = from.AddHours(random.Number(1, 48));
        var spec = new WeatherSpec(
            number,
            random.ArrayElement([.. WeatherSpec.Kinds]),
            issued,
            until.AddHours(random.Number(6)),
            [shapes.Surface() with { Quality = null }]
        )
        {
            From = from,
            Until = until,
            NextUpdate = issued.AddHours(random.ArrayElement([3, 6, 12])),
        };
        var warning = spec.Compose(time => time);

        // Each listed attribute of its type gets any value, and an optional one may be left out.
        var listed = warning.Definition.Bindings.Where(binding =>
            binding.Attribute.Kind == ValueKind.Enumeration && (binding.Multiplicity.Lower > 0 || random.Bool())
        );
        return warning with
        {
            Attributes =
            [
                .. warning.Attributes.Where(attribute => attribute.Value is not ListedValue),
                .. listed.Select(binding => new AttributeValue(
                    binding.Attribute.Code,
                    random.ArrayElement([.. binding.Attribute.Values])
                )),
            ],
        };
    }
}
