using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using S124.Results.Requirements;

namespace S124.Results;

[JsonSerializable(typeof(RunResults))]
[JsonSerializable(typeof(JournalHeader))]
[JsonSerializable(typeof(JournalEntry))]
internal sealed partial class ResultsContext : JsonSerializerContext
{
    public static ResultsContext Stored { get; } =
        new(
            new JsonSerializerOptions
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                RespectNullableAnnotations = true,
                RespectRequiredConstructorParameters = true,

                // The file holds a great deal of XML and is never pasted into a page as it stands.
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                Converters =
                {
                    Named<Outcome>(),
                    Named<Level>(),
                    Named<Harm>(),
                    Named<Verdict>(),
                    Named<BarKind>(),
                    Named<ShapeKind>(),
                    Named<Answer>(),
                },
            }
        );

    private static JsonStringEnumConverter<T> Named<T>()
        where T : struct, Enum => new(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);
}
