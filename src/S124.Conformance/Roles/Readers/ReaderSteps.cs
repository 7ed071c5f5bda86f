using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Reqnroll;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Json;
using S124.Results;
using S124.Xml;

namespace S124.Conformance.Roles.Readers;

/// <summary>Gives a reader files, and judges what it makes of them.</summary>
[Binding]
[StepHeading(StepHeading.Readers)]
internal sealed class ReaderSteps(ScenarioRun run)
{
    /// <summary>How many differences a message quotes.</summary>
    private const int MostQuoted = 3;

    private const string Given = "^the reader is given \"([^\"]+)\"";

    private FileRead? last;

    private FileRead Last => last ?? throw new ScenarioException("The reader has not been given a file yet.");

    [StepDefinition($"{Given}$")]
    [StepForm("the reader is given \"testdata/reader/124XX00MODEL.GML\"", "Sends a valid dataset, which must be read.")]
    public void Valid(string path) => Send(path, new(xml => xml));

    [StepDefinition($"{Given} written with (.+)$")]
    [StepForm(
        "the reader is given \"testdata/reader/124XX00MODEL.GML\" written with CDATA sections",
        "Sends the same data in another spelling. docs/reader.md says which are legal."
    )]
    public void Respelt(string path, string spelling) => Send(path, Spellings.Named(spelling));

    [StepDefinition($"{Given}, which departs from clause (.+)$")]
    [StepForm(
        "the reader is given \"testdata/reader/124XX00OWN_VALUES.GML\", which departs from clause 8.1.1",
        "Sends a faulty file. Refusing or misreading it only gives `warned`."
    )]
    public void Faulty(string path, string clause) => Send(path, new(xml => xml, clause));

    [StepDefinition("^it reads all that the file says$")]
    [StepForm(
        "it reads all that the file says",
        "The reply equals the `.json` file of the same name, beside the dataset."
    )]
    public void ReadsAll()
    {
        var path = Path.ChangeExtension(Last.Path, "json");
        var expected = Parse(Encoding.UTF8.GetString(run.Files(path)[0].Bytes).TrimStart('\uFEFF')) as JsonObject;
        var dataset = expected?["dataset"]
            ?? throw new ScenarioException($"{path} is not a JSON object with the field 'dataset'.");
        Judge(ReaderRules.Content, $"the content of {path}", read => Comparison.Differences(dataset, read));
    }

    [StepDefinition("^it reads these values$")]
    [StepForm(
        "it reads these values",
        "A table of `field`, a path such as `parts[0].restriction`, and `value`, as JSON or plain text. An "
            + "empty value means absent."
    )]
    public void ReadsValues(Table table)
    {
        Columns.Check(table, ["field", "value"], []);
        Judge(ReaderRules.Content, "the values of the table", read =>
            table.Rows.SelectMany(row =>
                Differences(read, row["field"], row.Cell("value") is { } value ? Parse(value) : null)
            )
        );
    }

    [StepDefinition("^it refuses the file$")]
    [StepForm("it refuses the file", "Should hold: the reply is `rejected`.")]
    public void Refuses() =>
        run.Judge(ReaderRules.Refuses, Last.Reply.Dataset is null, "the file is refused", "a dataset was returned");

    [StepDefinition(@"^the reader knows each of the (\d+) listed values of (\w+)$")]
    [StepForm(
        "the reader knows each of the 5 listed values of restriction",
        "Sends a dataset for each value in the feature catalogue. Its code must come back."
    )]
    public void KnowsValues(int count, string attribute)
    {
        var values = ListedValues.Of(attribute);
        if (values.Count != count)
        {
            throw new ScenarioException(
                $"The feature catalogue lists {values.Count} values of {attribute}, not {count}."
            );
        }

        // The report holds the first dataset and the first few that were misread, and not some hundreds alike.
        var wrong = new List<string>();
        foreach (var value in values)
        {
            var (dataset, field) = ListedValues.Example(attribute, value.Code);
            var file = new FileContent(
                dataset.Identification.FileIdentifier,
                DatasetWriter.Write(dataset, run.Adapter.Edition)
            );
            var reply = Read(file);
            var actual = reply.Dataset is null
                ? $"refused: {Quote.Of(reply.Rejected)}"
                : Differences(reply.Dataset, field, value.Code).FirstOrDefault()?.ActualText;
            if (value == values[0] || (actual is not null && wrong.Count < MostQuoted))
            {
                run.Attach(file, valid: true);
            }

            if (actual is not null)
            {
                wrong.Add($"for {value.Code} ({value.Label}), {actual}");
            }
        }

        run.Judge(
            ReaderRules.Listed,
            wrong.Count == 0,
            $"each value of {attribute} is read as its code",
            Summary(wrong)
        );
    }

    [StepDefinition("^the reader reads the samples of (.+)$")]
    [StepForm(
        "the reader reads the samples of times",
        "Sends each valid dataset of a group that docs/reader.md lists. All that it says must come back."
    )]
    public void ReadsSamples(string group)
    {
        var samples = Sample.Of(group);
        var misreadings = samples.SelectMany(Try).ToList();
        var expected = $"each of the {samples.Count} samples of {group} is read whole";
        if (misreadings.Count == 0)
        {
            run.Judge(ReaderRules.Content, holds: true, expected, "");
        }

        foreach (var ofRule in misreadings.GroupBy(each => each.Rule, each => (each.Sample, each.Reply)))
        {
            var harm = ofRule.Key == ReaderRules.Accepts ? Harm.LiveWarningHidden : Harm.Other;
            run.Judge(ofRule.Key, holds: false, expected, $"it fails on {Sample.Describe([.. ofRule])}", harm);
        }
    }

    private static JsonNode? Parse(string value)
    {
        try
        {
            return JsonNode.Parse(value);
        }
        catch (JsonException)
        {
            return value;
        }
    }

    private static IEnumerable<Difference> Differences(JsonObject dataset, string path, JsonNode? expected)
    {
        var steps = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        var actual = steps.Aggregate((JsonNode?)dataset, (node, step) =>
            int.TryParse(step, out var index)
                ? (node as JsonArray)?.ElementAtOrDefault(index)
                : (node as JsonObject)?[step]
        );
        var field = steps.LastOrDefault(step => !char.IsAsciiDigit(step[0])) ?? "";
        return Comparison.Differences(expected, actual, path, field);
    }

    private static string Summary(List<string> items)
    {
        var quoted = string.Join("; ", items.Take(MostQuoted));
        return items.Count > MostQuoted ? $"{quoted}; and {items.Count - MostQuoted} more" : quoted;
    }

    /// <summary>What goes wrong with a sample, once for each rule that is broken.</summary>
    private List<Misreading> Try(Sample sample)
    {
        var file = Respelled(sample.ToFile(), new Spelling(xml => xml));
        run.Attach(file, valid: true);
        var reply = Read(file);
        List<Misreading> found = reply.Dataset is { } read
            ? [.. Compare(sample, read)]
            : [new(RuleOfRefusal(sample), sample, $"refused: {Quote.Of(reply.Rejected)}")];
        if (found.Count == 0)
        {
            return [];
        }

        var narrower = sample.Unpacked.SelectMany(Try).ToList();
        return narrower.Count > 0 ? narrower : found;
    }

    private static Rule RuleOfRefusal(Sample sample) =>
        sample.DoubtedBy is { } clause ? ReaderRules.Tolerates(clause) : ReaderRules.Accepts;

    private static IEnumerable<Misreading> Compare(Sample sample, JsonObject read) =>
        from difference in Comparison
            .Differences(CanonicalJson.Of(sample.Dataset), read)
            .DistinctBy(ReaderRules.BrokenBy)
        let reply = $"{difference.ActualText}, where the file says that {difference.ExpectedText}"
        select new Misreading(ReaderRules.BrokenBy(difference), sample, reply);

    private void Send(string path, Spelling spelling)
    {
        var file = run.Files(path) is [var only]
            ? only
            : throw new ScenarioException($"'{path}' is a folder, and a reader takes one file at a time.");

        // A user's file in another encoding goes as it is.
        if (System.Text.Unicode.Utf8.IsValid(file.Bytes))
        {
            file = Respelled(file, spelling);
        }

        run.Attach(file, valid: spelling.Breaks is null);
        last = new FileRead(path, Read(file), spelling.Breaks);
    }

    private FileContent Respelled(FileContent file, Spelling spelling)
    {
        var xml = spelling.Rewrite(Encoding.UTF8.GetString(file.Bytes));
        if (run.Adapter.Edition == Edition.S164 && !run.Scenario.IsWeather)
        {
            xml = Spellings.InTestDialect(xml);
        }

        return file with
        {
            Bytes = (spelling.Encoding ?? Encoding.UTF8).GetBytes(xml),
        };
    }

    private ReadReply Read(FileContent file)
    {
        var reply = run.Send(ReadOperation.Instance, new ReadRequest(file));
        try
        {
            // JSON text is decoded lazily, so a fault in it would otherwise surface in the comparison.
            reply.Dataset?.ToJsonString();
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            throw new AdapterException(
                "The reply's 'dataset' has a field twice, or half of a surrogate pair in a text.",
                fault
            );
        }

        return (reply.Dataset is null) != (reply.Rejected is null)
            ? reply
            : throw new AdapterException("The reply to 'read' must have either 'dataset' or 'rejected'.");
    }

    private void Judge(Rule whenRight, string expected, Func<JsonObject, IEnumerable<Difference>> compare)
    {
        var lenient = Last.Breaks is { } clause ? ReaderRules.Tolerates(Clause.Parse(clause)) : null;
        run.Judge(
            lenient ?? run.Citing(ReaderRules.Accepts),
            Last.Reply.Dataset is not null,
            "the file is read",
            $"it was refused: {Quote.Of(Last.Reply.Rejected)}",
            Harm.LiveWarningHidden
        );
        if (Last.Reply.Dataset is not { } dataset)
        {
            return;
        }

        var broken = compare(dataset).ToLookup(difference => lenient ?? run.Citing(ReaderRules.BrokenBy(difference)));
        if (broken.Count == 0)
        {
            run.Judge(lenient ?? run.Citing(whenRight), holds: true, expected, "");
        }

        foreach (var differences in broken)
        {
            run.Judge(
                differences.Key,
                holds: false,
                Summary([.. differences.Select(each => each.ExpectedText)]),
                Summary([.. differences.Select(each => each.ActualText)])
            );
        }
    }

    private sealed record Misreading(Rule Rule, Sample Sample, string Reply);

    /// <param name="Breaks">The clause from which the file departs, or null if the file is valid.</param>
    private sealed record FileRead(string Path, ReadReply Reply, string? Breaks);
}
