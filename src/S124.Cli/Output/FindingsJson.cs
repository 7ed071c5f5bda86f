using System.Text.Json;
using S124.Checks;
using S124.Workflows.Validating;

namespace S124.Cli.Output;

/// <summary>The <c>validate</c> reply of the adapter protocol, with what else a finding knows.</summary>
internal sealed class FindingsJson(Stream stream) : IFindingsOutput
{
    private const int BufferBytes = 16 * 1024;
    private const int PositionDecimals = 7;

    private readonly Utf8JsonWriter writer = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });

    public void Write(Finding finding)
    {
        Start();
        writer.WriteStartObject();
        writer.WriteString("check", finding.Check.Id);
        writer.WriteString("severity", finding.Severity.Name);
        writer.WriteString("path", finding.Path);
        if (finding.Line is { } line)
        {
            writer.WriteNumber("line", line);
        }

        writer.WriteString("message", finding.Message);
        writer.WriteString("found", finding.Found);
        writer.WriteString("wanted", finding.Wanted);
        writer.WriteString("clause", finding.Check.Clause);
        if (finding.Check.Also.Count > 0)
        {
            writer.WriteStartArray("also");
            foreach (var row in finding.Check.Also)
            {
                writer.WriteStringValue(row);
            }

            writer.WriteEndArray();
        }

        if (finding.Position is { } position && double.IsFinite(position.Latitude + position.Longitude))
        {
            writer.WriteStartObject("position");
            writer.WriteNumber("latitude", Math.Round(position.Latitude, PositionDecimals));
            writer.WriteNumber("longitude", Math.Round(position.Longitude, PositionDecimals));
            writer.WriteEndObject();
        }

        writer.WriteEndObject();
        if (writer.BytesPending > BufferBytes)
        {
            writer.Flush();
        }
    }

    public void End(int files, FindingTotals totals, string? page)
    {
        Start();
        writer.WriteEndArray();
        writer.WriteNumber("files", files);
        writer.WriteEndObject();
        writer.Flush();
        stream.WriteByte((byte)'\n');
    }

    public void Dispose() => writer.Dispose();

    /// <summary>Nothing is written until there is something to say, so that a refusal leaves stdout empty.</summary>
    private void Start()
    {
        if (writer.CurrentDepth == 0)
        {
            writer.WriteStartObject();
            writer.WriteStartArray("findings");
        }
    }
}
