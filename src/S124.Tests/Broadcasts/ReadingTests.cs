using S124.Broadcasts;
using S124.Checks;
using S124.Model;

namespace S124.Tests.Broadcasts;

internal sealed class ReadingTests
{
    private const string Text = "NORTH SEA.\nDOGGER BANK.\n1. BUOY 55-00N 003-00E UNLIT.\n2. CANCEL\nNAVAREA IV 5/26.";

    [TestCase($"280930 UTC DEC 26\nNAVAREA IV 90/26\n{Text}")]
    [TestCase($"\uFEFF280930Z DEC 26\r\n\r\nnavarea iv 090/26(11,26).\r\n{Text}\r\n")]
    [TestCase($"NAVAREA IV 90/2026\n280930Z DEC 2026\n{Text}")]
    [TestCase($"NAVAREA IV 90/26 280930Z DEC 26\n{Text}")]
    [TestCase($"ZCZC GA12\nSECURITE\n280930 UTC DEC 26\nNAVAREA IV 90/26.\n{Text}\nNNNN\n")]
    [TestCase(
        "<broadcast-warn><broadcastWarnEntity><msgYear>2026</msgYear><msgNumber>90</msgNumber><navArea>4</navArea>"
            + $"<text>{Text}</text><issueDate>280930Z DEC 2026</issueDate></broadcastWarnEntity></broadcast-warn>"
    )]
    [TestCase(
        """
            {"broadcast-warn": [{"msgYear": 2026, "msgNumber": 90, "navArea": "4", "issueDate": "280930Z DEC 2026",
            "text": "NORTH SEA.\nDOGGER BANK.\n1. BUOY 55-00N 003-00E UNLIT.\n2. CANCEL\nNAVAREA IV 5/26.\n"}]}
            """
    )]
    public void Every_form_gives_the_same_dataset(string content)
    {
        var archive = Broadcast.Archive(content);

        Assert.That(archive.Refusals, Is.Empty);
        var dataset = archive.Messages.Single().Dataset;
        Assert.That(dataset.Id, Is.EqualTo(new WarningId("USXX", "NAVAREA IV", 2026, 90, WarningType.NavareaWarning)));
        Assert.That(dataset.Preamble.PublicationTime, Is.EqualTo(Broadcast.Issued));
        Assert.That(dataset.Preamble.GeneralAreas.Single().Names[0].Text, Is.EqualTo("NORTH SEA"));
        Assert.That(dataset.Preamble.Localities.Single().Names[0].Text, Is.EqualTo("DOGGER BANK"));
        Assert.That(dataset.Parts.Single().Information.Single().Text, Is.EqualTo(Text));
        Assert.That(archive.Messages[0].Findings(), Is.Empty);
    }

    [TestCase("NAVAREA I 1/26\nBUOY UNLIT.", 1, "no time of issue")]
    [TestCase("280930Z DEC 26\nNAVAREA I 1/26\n", 2, "has no text")]
    [TestCase("280930Z DEC 26\nNAVAREA I 1/26\nA.\nNNNN\nZCZC\nGALE 8.\nNNNN", 6, "follows no series")]
    [TestCase("280930Z DEC 26\nNAVAREA I 1/26\nA.\n\n280931Z DEC 26\nNAVAREA I 1/26\nB.", 6, "with another text")]
    [TestCase("<broadcast-warn>\n<e><navArea>Q</navArea></e></broadcast-warn>", 2, "navArea is 'Q'")]
    [TestCase("280930Z DEC 26\nNAVAREA I 1/26\nA.\n\nNAVAREA I\nSELF CANCELLING.", 5, "follows no series")]
    [TestCase("280930Z DEC 26\nNAVAREA I 1/26\nA.\n\n280931Z DEC 26\nCANCEL THIS MSG.", 5, "follows no series")]
    [TestCase("BUOY UNLIT.", 0, "No line opens a warning")]
    [TestCase("<broadcast-warn>\n<e>", 2, "cut short")]
    [TestCase("{\"broadcast-warn\": [\n{\"navArea\": \"A\", \"msgYear\": null}]}", 2, "msgYear")]
    [TestCase("{\"broadcast-warn\": [\n{\"navArea\": ", 2, "not valid JSON")]
    public void What_gives_no_dataset_is_named_with_its_line(string content, int line, string reason)
    {
        var refusal = Broadcast.Archive(content).Refusals.Single();

        Assert.That(refusal.Source.Line, Is.EqualTo(line));
        Assert.That(refusal.Reason, Does.Contain(reason));
    }

    [Test]
    public void Messages_come_once_and_in_order_of_issue()
    {
        const string later = "290000Z DEC 26\nWZ 8/26\nSEE\nWZ 7/26.\n";
        const string undated = "WZ 7/26\nPLATFORM 12/34.\n\nBLOCK 9/13\n\n";

        var archive = Broadcast.Archive(later + undated + later, new BroadcastOptions("GB00", Broadcast.Issued));

        Assert.That(archive.Refusals, Is.Empty);
        Assert.That(
            archive.Messages.Select(each => each.FileName),
            Is.EqualTo(["124GB00WZ_2026_0007.GML", "124GB00WZ_2026_0008.GML"])
        );
        Assert.That(archive.Messages[0].Dataset.Id.Scope, Is.EqualTo(Scope.Coastal));
    }

    [Test]
    public void A_long_text_is_kept_whole_in_pieces_that_the_catalogue_allows()
    {
        var text = string.Join(' ', Enumerable.Repeat("KEEP CLEAR \u0003<&>", 80));

        var message = Broadcast.Of(text);

        var pieces = message.Dataset.Parts[0].Information.Select(piece => piece.Text);
        Assert.That(
            string.Concat(pieces).Replace(" ", ""),
            Is.EqualTo(string.Concat(Enumerable.Repeat("KEEPCLEAR<&>", 80)))
        );
        Assert.That(message.Findings(), Is.Empty);
    }

    [TestCase("<Dataset/>")]
    [TestCase("{\"type\": \"FeatureCollection\"}")]
    [TestCase("These are the warnings of 2026.")]
    public void Another_kind_of_file_in_a_folder_is_handed_back(string content)
    {
        var file = InputFile.InMemory("notes.txt", System.Text.Encoding.UTF8.GetBytes(content));

        Assert.That(BroadcastArchive.Read([file]).OtherFiles, Is.EqualTo([file]));
    }

    [Test]
    public void A_space_that_does_not_break_is_a_space() =>
        Assert.That(Broadcast.Of(Text.Replace(' ', '\u00A0')).Bytes, Is.EqualTo(Broadcast.Of(Text).Bytes));

    [Test]
    public void The_example_archive_is_a_whole_series_with_one_damaged_position()
    {
        var archive = BroadcastArchive.Read([
            InputFile.OnDisk(Repository.Path("examples/broadcasts/navarea-example-2026.txt")),
        ]);

        var files = archive.Messages.Select(each => InputFile.InMemory(each.FileName, each.Bytes));
        Assert.That(archive.Messages.Select(each => each.Dataset.Id.Number), Is.EqualTo(Enumerable.Range(1, 26)));
        Assert.That(archive.Messages.Count(each => each.Dataset.IsBulletin), Is.EqualTo(12));
        Assert.That(
            archive.Messages.SelectMany(each => each.Remarks).Single().Words,
            Is.EqualTo("57-71.00N 012-42.30W")
        );
        Assert.That(new Validator(new() { WholeSeries = true }).Validate([.. files]), Is.Empty);
    }
}
