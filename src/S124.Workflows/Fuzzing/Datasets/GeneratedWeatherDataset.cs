using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Bogus;
using S124.Adapters;
using S124.Catalogue;
using S124.Checks;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Weather;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>One fault that can be put into an S-412 dataset, with the check and the clause of the guide that it breaks.</summary>
internal sealed record WeatherDefect(string CheckId, string Clause, string Fault, string Pattern, string Replacement)
{
    public static IReadOnlyList<WeatherDefect> All { get; } =
    [
        new("100_0003", "S-412 2.4.1", "A warning has no surface.", "(?s)<geometry>.*?</geometry>", ""),
        new(
            "S124_Dev0103",
            "S-412 2.4.2",
            "A warning has no cancellationDate.",
            "<cancellationDate>.*?</cancellationDate>",
            ""
        ),
        new("S124_Dev0103", "S-412 2.4.2", "A warning has no period.", "(?s)<fixedDateRange>.*?</fixedDateRange>", ""),
        new(
            "S124_Dev0103",
            "S-412 3.2",
            "An ice accretion warning has no rate.",
            "<iceAccretionRate .*?</iceAccretionRate>",
            ""
        ),
        new(
            "S124_Dev0125",
            "S-412 3",
            "A warning has two numbers.",
            "<weatherWarningNumber>.*?</weatherWarningNumber>",
            "$0$0"
        ),
        new("time-not-utc", "S-412 2.4.2", "An issueDate is an hour ahead of UTC.", "Z(?=</issueDate>)", "+01:00"),
        new(
            "100_0005",
            "S-412 4.4",
            "A wave height is not listed.",
            "(?<=Threshold code=\")[^<]+",
            "6\">greater than twenty metres"
        ),
        new(
            "s412-text-too-long",
            "S-412 4.5",
            "A text has more than 300 characters.",
            "(?=</text>)",
            string.Concat(Enumerable.Repeat(" KEEP CLEAR.", 26))
        ),
        new("language-code", "S-412 4.6", "A language is written with two letters.", "(?<=<language>en)g", ""),
        new("100_0006", "S-412 4.17", "A cancellationDate has no time.", "T[^<>]*(?=</cancellationDate>)", ""),
    ];

    public Check Check => CheckList.Find(CheckId)[0];
}

/// <summary>A generated S-412 dataset of one to four warnings, which has its <paramref name="Defect"/> if it has one.</summary>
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

    /// <summary>What a reader has to make of a valid one. It comes from the model, and not from reading the file.</summary>
    public FileContent Content =>
        new(
            Path.ChangeExtension(File.Path, "json"),
            Encoding.UTF8.GetBytes(
                new JsonObject { ["dataset"] = WeatherJson.Canonical(Warnings) }.ToJsonString(Readable) + "\n"
            )
        );

    public static GeneratedWeatherDataset Make(Randomizer random, long serial, bool withDefect)
    {
        var (name, defect) = (
            $"412XX00G{serial:0000000}.GML",
            withDefect ? random.ArrayElement([.. WeatherDefect.All]) : null
        );
        while (true)
        {
            var (issued, shapes) = (Epoch.AddMinutes(random.Number(365 * 24 * 60)), new ShapeMaker(random));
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
        var draft = new WeatherSpec(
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
        var warning = draft.Compose(time => time);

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
