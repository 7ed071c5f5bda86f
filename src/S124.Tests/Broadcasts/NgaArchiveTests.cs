using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using S124.Broadcasts;
using S124.Checks;
using S124.Model;

namespace S124.Tests.Broadcasts;

/// <summary>Converts real traffic, and holds the result to NGA's own record of when each message ended.</summary>
[Category("Slow")]
internal sealed class NgaArchiveTests
{
    private static readonly Lazy<BroadcastArchive> Archive = new(() =>
        BroadcastArchive.Read(Directory.GetFiles(Folder).Select(path => InputFile.OnDisk(path)))
    );

    private static string Folder => Repository.Shared("field/nga");

    private static IReadOnlyList<ConvertedMessage> Messages => Archive.Value.Messages;

    [Test]
    public void Every_message_is_converted_and_passes_xmllint()
    {
        var inForce = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText($"{Folder}/in-force-2023-04.json"))![
            "broadcast-warn"
        ]!.AsArray();
        var expected = Records("*")
            .Select(record => record.Id)
            .Union(inForce.Select(node => IdOf($"{node!["navArea"]}", $"{node["msgYear"]}", $"{node["msgNumber"]}")));

        Assert.That(Archive.Value.Refusals, Is.Empty);
        Assert.That(Messages.Select(each => each.Message.Id).ToHashSet().SetEquals(expected), Is.True);
        Assert.That(Messages.Select(each => each.Dataset.Preamble.PublicationTime), Is.Ordered);
        Assert.That(Xmllint.Faults(Xmllint.Final, Messages.Select(each => each.Bytes)).OfType<string>(), Is.Empty);
    }

    [Test]
    public void No_word_of_a_message_is_lost()
    {
        static string Letters(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        var datasets = Messages.ToDictionary(each => each.Message.Id, each => each.Dataset);

        var changed = Records("*")
            .Where(record =>
                Letters(record.Text)
                != Letters(
                    string.Concat(
                        datasets[record.Id].Parts.SelectMany(part => part.Information).Select(piece => piece.Text)
                    )
                )
            );

        Assert.That(changed.Select(record => record.Id), Is.Empty);
    }

    [TestCase("hydroarc-*")]
    [TestCase("hydrolant-2015")]
    [TestCase("hydrolant-2023")]
    public void The_ends_that_the_texts_state_agree_with_the_record(string files)
    {
        var byId = Messages.ToDictionary(each => each.Message.Id);
        var cancellers = Messages
            .SelectMany(each =>
                each.Dataset.Named(ReferenceCategory.WarningCancellation).Select(target => (target, each.Message))
            )
            .ToLookup(
                pair => new MessageNumber(pair.target.Series, pair.target.Year, pair.target.Number),
                pair => pair.Message
            );
        var stated = 0;
        var differing = new List<string>();

        // An end by a message that is not in the files cannot be compared.
        foreach (var record in Records(files).Where(record => record.EndedBy is { } by && byId.ContainsKey(by)))
        {
            var ownEnd = byId[record.Id].Dataset.Preamble.CancellationDate;
            var canceller = cancellers[record.Id].FirstOrDefault();
            var end = new[] { ownEnd, canceller?.Issued }.Min();
            var recordedText = byId[record.EndedBy!.Value].Message.Text;
            var phrase = record.EndedBy == record.Id ? "CANCEL[^.]*TH" : $@"CANCEL[^.]*\b{record.Id.Number}/";
            if (end is null && !Regex.IsMatch(recordedText, phrase))
            {
                continue;
            }

            // NGA ends a day's message at 00:01, and the encoding guide at 00:00.
            var isSameTime = (end - record.Ended)?.Duration() <= TimeSpan.FromMinutes(1);
            var isSameMessage = end == canceller?.Issued && canceller?.Id == record.EndedBy;
            stated++;
            if (!isSameTime && !isSameMessage)
            {
                differing.Add($"{record.Id}: text {end:u}; NGA {record.Ended:u} by {record.EndedBy}");
            }
        }

        TestContext.Out.WriteLine(
            $"{stated - differing.Count} of {stated} ends agree.\n{string.Join('\n', differing)}"
        );
        Assert.That(stated, Is.GreaterThan(2000));
        Assert.That(differing, Has.Count.AtMost(stated * 0.02));
    }

    [TestCase("HYDROARC", 0)]
    [TestCase("HYDROLANT", 2015)]
    [TestCase("HYDROLANT", 2023)]
    [TestCase("", 0)]
    public void Messages_with_a_position_get_geometry(string series, int year)
    {
        var placed = Messages
            .Where(each => each.Message.Id.Series.StartsWith(series, StringComparison.Ordinal))
            .Where(each => year == 0 || each.Message.Id.Year == year)
            .Where(each => Regex.IsMatch(each.Message.Text, @"\d-\d\d[-.\d]*[NS]\b"))
            .ToList();

        var drawn = placed.Count(each => each.Dataset.Shapes.Any());

        TestContext.Out.WriteLine($"{drawn} of {placed.Count} have geometry.");
        Assert.That(drawn, Is.AtLeast(placed.Count * 0.95).And.GreaterThan(1000));
        Assert.That(
            placed.Where(each => !each.Dataset.Shapes.Any() && each.Remarks.Count == 0).Select(each => each.Message.Id),
            Is.Empty
        );
    }

    [Test]
    public void Only_a_complete_list_becomes_a_bulletin()
    {
        var lists = Messages
            .Where(each => Regex.IsMatch(each.Message.Text, @"^1\. [A-Z ]+ WARNINGS IN FORCE"))
            .ToList();

        var wrong = lists.Where(each => each.Dataset.IsBulletin == Regex.IsMatch(each.Message.Text, @"SIX\s+WEEKS"));

        Assert.That(lists, Has.Count.GreaterThan(400));

        // This one lost the word CANCEL before its second list, which may therefore be of live warnings.
        Assert.That(wrong.Select(each => $"{each.Message.Id}"), Is.EqualTo(["HYDROLANT 2137/23"]));
    }

    /// <summary>The listed checks tell of what the broadcasts really have. Any other needs a remark.</summary>
    [Test]
    public void The_checks_find_only_what_the_broadcasts_have()
    {
        string[] ofTheTraffic =
        [
            "S124_Dev0101",
            "S124_Dev0136",
            "bulletin-cancels-warning",
            "bulletin-lists-bulletin",
            "bulletin-lists-ended",
            "bulletin-omits-live",
            "text-without-datum",
        ];
        var remarked = Messages.Where(each => each.Remarks.Count > 0).Select(each => each.FileName).ToHashSet();

        var findings = new Validator(new()).Validate([
            .. Messages.Select(each => InputFile.InMemory(each.FileName, each.Bytes)),
        ]);

        var unexplained = findings
            .Where(finding => !ofTheTraffic.Contains(finding.CheckId))
            .Where(finding => finding.Severity != Severity.Warning || !remarked.Contains(finding.Path));
        Assert.That(unexplained, Is.Empty);
    }

    private static IEnumerable<Record> Records(string files) =>
        Directory.GetFiles(Folder, $"{files}.xml").SelectMany(path => XElement.Load(path).Elements()).Select(RecordOf);

    private static Record RecordOf(XElement element)
    {
        string Field(string name) => element.Element(name)?.Value ?? "";
        var hasEnd = DateTimeOffset.TryParseExact(
            Field("cancelDate"),
            "ddHHmm'Z' MMM yyyy",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var ended
        );
        var id = IdOf(Field("navArea"), Field("msgYear"), Field("msgNumber"));
        MessageNumber? by = hasEnd
            ? IdOf(Field("cancelNavArea"), Field("cancelMsgYear"), Field("cancelMsgNumber"))
            : null;
        return new Record(id, Field("text"), ended, by);
    }

    private static MessageNumber IdOf(string area, string year, string number)
    {
        var series = area switch
        {
            "4" => "NAVAREA IV",
            "12" => "NAVAREA XII",
            "A" => "HYDROLANT",
            "P" => "HYDROPAC",
            "C" => "HYDROARC",
            _ => area,
        };
        return new(
            series,
            int.Parse(year, CultureInfo.InvariantCulture),
            int.Parse(number, CultureInfo.InvariantCulture)
        );
    }

    private sealed record Record(MessageNumber Id, string Text, DateTimeOffset Ended, MessageNumber? EndedBy);
}
