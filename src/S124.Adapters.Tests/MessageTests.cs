using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

internal sealed class MessageTests
{
    private const string Id = """{"agency":"XX","series":"NAVAREA I","year":2026,"number":12}""";

    public static readonly string[][] WrongLists =
    [
        ["{}", "lacks the field 'warnings'"],
        ["""{"Warnings":[]}""", "lacks the field 'warnings'"],
        ["""{"warnings":null}""", "has null for 'warnings', which must be a list"],
        ["""{"warnings":{}}""", "has {} for 'warnings', which must be a list"],
        ["""{"warnings":[null]}""", "has null for 'warnings[0]', which must be an object"],
        [$$"""{"warnings":[],"missing":[{{Id}},null]}""", "has null for 'missing[1]', which must be an object"],
        [$$"""{"warnings":[{"id":{{Id}}}]}""", "lacks the field 'warnings[0].status'"],
        [
            $$"""{"warnings":[{"id":{{Id}},"status":"active"}]}""",
            "has \"active\" for 'warnings[0].status', which must be \"in-force\" or \"cancelled\"",
        ],
        [
            $$"""{"warnings":[{"id":{{Id}},"status":"in-force, cancelled"}]}""",
            "has \"in-force, cancelled\" for 'warnings[0].status'",
        ],
        [$$"""{"warnings":[{"id":{{Id}},"status":" in-force"}]}""", "has \" in-force\" for 'warnings[0].status'"],
        [$$"""{"warnings":[{"id":{{Id}},"status":0}]}""", "has 0 for 'warnings[0].status'"],
        [
            $$"""{"warnings":[],"missing":[{{Id.Replace("2026", "\"2026\"")}}]}""",
            "has \"2026\" for 'missing[0].year', which must be a whole number",
        ],
        [
            $$"""{"warnings":[],"missing":[{{Id.Replace("2026", "2026.5")}}]}""",
            "has 2026.5 for 'missing[0].year', which must be a whole number",
        ],
        [
            $$"""{"warnings":[],"missing":[{{Id.Replace("\"XX\"", "7")}}]}""",
            "has 7 for 'missing[0].agency', which must be text",
        ],
    ];

    [TestCaseSource(nameof(WrongLists))]
    [TestCase(" ", "is empty")]
    [TestCase("[]", "is not a JSON object: []")]
    [TestCase("\u001b[31mstarting", "is not a JSON object: [31mstarting")]
    [TestCase("{'warnings':[]}", "is not valid JSON at byte 2")]
    [TestCase("""{"warnings":[]}{}""", "is not valid JSON at byte 16")]
    [TestCase("""{"warnings":[""", "is not valid JSON")]
    [TestCase("""{"seq":"1","warnings":[]}""", "'seq' that is not a whole number")]
    [TestCase("""{"error":{"code":1}}""", "'error' that is not text")]
    [TestCase("""{"error":"\ud800"}""", "half of a surrogate pair")]
    [TestCase("""{"warnings":[{"id":null,"\ud800 and more":1}]}""", "half of a surrogate pair")]
    [TestCase("""{"warnings":[],"warnings":[]}""", "warnings")]
    public void A_wrong_reply_is_refused_in_plain_words(string reply, string complaint) =>
        Assert.That(
            () => ReadList(Encoding.UTF8.GetBytes(reply)),
            Throws.TypeOf<ProtocolException>().With.Message.Contains(complaint)
        );

    [Test]
    public void A_reply_in_another_encoding_is_refused() =>
        Assert.That(
            () => ReadList(Encoding.Latin1.GetBytes("""{"warnings":[],"x":"Ærø"}""")),
            Throws.TypeOf<ProtocolException>().With.Message.Contains("is not UTF-8")
        );

    [TestCase("\uFEFF{\"warnings\":[{\"id\":" + Id + ",\"status\":\"cancelled\"}]}\r")]
    [TestCase(
        "{\"error\":null,\"seq\":7.0,\"op\":1,\"missing\":null,\"later\":[null],\"warnings\":[{\"status\":\"cancelled\",\"id\":"
            + Id
            + "}]}"
    )]
    [TestCase(
        """{"warnings":[{"status":"cancelled","id":{"agency":"XX","series":"NAVAREA I","year":2026.0,"number":1.2e1}}]}"""
    )]
    public void What_JSON_libraries_write_in_good_faith_is_read(string reply) =>
        Assert.That(
            ReadList(Encoding.UTF8.GetBytes(reply)).Warnings,
            Is.EqualTo(new[] { new ListedWarning(new MessageId("XX", "NAVAREA I", 2026, 12), WarningStatus.Cancelled) })
        );

    [TestCase(0, "2026-03-01T10:00:00Z")]
    [TestCase(250, "2026-03-01T10:00:00.25Z")]
    public void A_time_is_written_in_UTC_with_a_Z(int milliseconds, string expected)
    {
        using var writer = new MessageWriter();
        writer.Start(3, "list", "s");
        writer.End(
            new ListRequest(new DateTimeOffset(2026, 3, 1, 12, 0, 0, milliseconds, TimeSpan.FromHours(2))),
            ListOperation.Instance.RequestType
        );
        Assert.That(
            Encoding.UTF8.GetString(writer.Line.Span),
            Is.EqualTo($$"""{"op":"list","seq":3,"session":"s","now":"{{expected}}"}""" + "\n")
        );
    }

    [TestCase("2026-03-01T10:00:00Z")]
    [TestCase("2026-03-01t10:00:00.000000000z")]
    [TestCase("2026-03-01T08:00:00-02:00")]
    public void A_time_is_read_in_any_form_of_RFC_3339(string time) =>
        Assert.That(ReadTime(time), Is.EqualTo(new DateTimeOffset(2026, 3, 1, 10, 0, 0, TimeSpan.Zero)));

    [TestCase("2026-03-01T10:00:00")]
    [TestCase("2026-03-01")]
    [TestCase("2026-02-30T10:00:00Z")]
    public void Any_other_time_is_refused(string time) =>
        Assert.That(
            () => ReadTime(time),
            Throws.TypeOf<ProtocolException>().With.Message.Contains("for 'now', which must be an RFC 3339 time")
        );

    [Test]
    public void The_quick_reader_agrees_with_the_serializer_or_gives_up()
    {
        const string Full = """{"agency":"Ærø","series":"S","year":2026,"number":1,"scope":"local","mrn":"m"}""";
        var tokens = Regex.Split(
            $$"""{"seq":1,"warnings":[{"id":{{Full}},"status":"in-force"},{"status":"cancelled","id":{{Id}}}],"missing":[{{Id}}]}""",
            "(\"[^\"]*\"|\\d+)"
        );
        string[] others =
        [
            "null",
            "[]",
            "{}",
            "[{}]",
            "1.5",
            "true",
            "\"id\"",
            "\"warnings\"",
            "\"missing\"",
            .. tokens.Distinct(),
        ];
        var read = 0;
        foreach (
            var (place, other) in Enumerable
                .Range(0, tokens.Length)
                .SelectMany(place => others.Select(other => (place, other)))
        )
        {
            var reply = Encoding.UTF8.GetBytes(
                string.Concat(tokens.Select((token, index) => index == place ? other : token))
            );
            if (PlainListReply.TryRead(reply, seq: 1) is { } quick)
            {
                Assert.That(Envelope.OfReply(reply), Has.Property("Seq").EqualTo(1).And.Property("Error").Null);
                var slow = MessageBody.Read(reply, ListOperation.Instance.ReplyType);
                Assert.That(quick.Warnings, Is.EqualTo(slow.Warnings));
                Assert.That(quick.Missing, Is.EqualTo(slow.Missing));
                read++;
            }
        }

        Assert.That(read, Is.GreaterThan(tokens.Length));
    }

    [TestCase("""{"seq":2,"warnings":[]}""")]
    [TestCase("""{"warnings":[],"error":"no"}""")]
    [TestCase("""{"warnings":[]} {}""")]
    [TestCase("""{"warnings":[]}]""")]
    [TestCase("""{"warnings":[]""")]
    [TestCase("""{"warnings":[],}""")]
    [TestCase("""{"warnings":[{"id":{"agency":"\u00C6","series":"S","year":2026,"number":1},"status":"in-force"}]}""")]
    [TestCase("""{"warnings":[{"id":{"agency":"Æ","series":"S","year":2026,"number":1},"status":"in-force"}]}""")]
    [TestCase("")]
    public void The_quick_reader_leaves_every_fault_and_escape_to_the_full_one(string latin1) =>
        Assert.That(PlainListReply.TryRead(Encoding.Latin1.GetBytes(latin1), seq: 1), Is.Null);

    [Test]
    public void Every_operation_is_listed_for_the_hosts()
    {
        var declared = typeof(Operation)
            .Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(Operation)));
        Assert.That(Operation.All.Values.Select(operation => operation.GetType()), Is.EquivalentTo(declared));
    }

    private static ListReply ReadList(byte[] reply) => ListOperation.Instance.ReadReply(Envelope.OfReply(reply).Json);

    private static DateTimeOffset ReadTime(string time) =>
        MessageBody.Read(Encoding.UTF8.GetBytes($$"""{"now":"{{time}}"}"""), ListOperation.Instance.RequestType).Now;
}
