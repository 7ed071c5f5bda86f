using System.Text.Json.Nodes;
using S124.Adapters.Protocol;

namespace S124.Cli.Tests.Adapters;

[Parallelizable(ParallelScope.Children)]
internal sealed class DoctorTests
{
    private const string Empty = """{"warnings":[]}""";
    private const string Id = """{"agency":"XX","series":"NAVAREA I","year":2026,"number":1}""";

    /// <summary>Each case makes one mistake in the Python skeleton.</summary>
    [TestCase("flush=True", "flush=False", "the output is buffered")]
    [TestCase("file=replies", "file=sys.stderr", "There was no reply")]
    [TestCase("flush=True", "end='', flush=True", "no line feed")]
    [TestCase("def main() -> None:", "def main() -> None:\n    print('Starting', flush=True)", "looks like a log line")]
    [TestCase(
        "def main() -> None:",
        "def main() -> None:\n    print('{\"level\":\"info\"}', flush=True)",
        "more than one line"
    )]
    [TestCase("**reply})", "**reply}, indent=2)", "turn off indentation")]
    [TestCase("import json", "import jsno", "No module named 'jsno'")]
    [TestCase("    main()", "    main()\n    __import__('time').sleep(600)", "does not exit when its stdin closes")]
    [TestCase("\"roles\"", "\"role\"", "lacks the field 'roles'")]
    [TestCase("[\"receiver\"]", "[\"reciever\"]", "names no role")]
    [TestCase("{\"error\": \"unsupported\"}", "{}", "accepts an 'op' that does not exist")]
    [TestCase(
        "return []",
        "return [{'id': {'agency': 'XX', 'series': 'I', 'year': '2026', 'number': 1}, 'status': 'in-force'}]",
        "'warnings[0].id.year', which must be a whole number"
    )]
    public void The_doctor_names_the_mistake(string right, string wrong, string diagnosis)
    {
        using var folder = new ScratchFolder();
        var skeleton = File.ReadAllText(Repository.Path("src/S124.Cli/Skeletons/python/adapter.py"));
        Assert.That(skeleton, Does.Contain(right));
        var adapter = folder.Write("adapter.py", skeleton.Replace(right, wrong));
        var isSilent = wrong.Contains("flush=False") || wrong.Contains("stderr") || wrong.Contains("end=");

        // -E keeps PYTHONUNBUFFERED from mending the mistake.
        var ran = Tool.Run(
            "doctor",
            "--stdio",
            $"\"{Prerequisite.Python()}\" -E \"{adapter}\"",
            "--timeout",
            isSilent ? "1" : "60"
        );

        Assert.That(ran.Output, Does.Contain("PROBLEM").And.Contain(diagnosis));
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    /// <summary>
    /// The adapter adds these fields to its <c>hello</c>, and gives one reply to every other operation.
    /// </summary>
    [TestCase(""" "editions":["3.0.0"] """, Empty, "the suite sends only 2.0.0")]
    [TestCase(""" "roles":["producer"],"scopes":["NAVAREA I"] """, "{}", "one or more of navarea, sub-area")]
    [TestCase(""" "products":["S124"] """, Empty, "names no product")]
    [TestCase(""" "capabilities":["route-filter"] """, Empty, "The reply to 'filter' lacks the field 'shown'")]
    [TestCase(
        """ "capabilities":["display"] """,
        $$"""{"warnings":[{"id":{{Id}},"status":"in-force"}]}""",
        "'display' lacks the field 'warnings[0].parts'"
    )]
    [TestCase(""" "capabilities":["display","reports"] """, Empty, "lacks the field 'report'")]
    [TestCase(""" "capabilities":["restart"] """, Empty, "'restart' is unsupported, although the adapter declares it")]
    [TestCase(""" "roles":["service"] """, "{}", "declares no protocol")]
    [TestCase(
        """ "roles":["service"],"capabilities":["secom"] """,
        """{"iala":{"url":"here"}}""",
        "no http or https URL in 'secom.url'"
    )]
    [TestCase(""" "roles":["service"],"capabilities":["fetch"] """, """{"trust":["a root"]}""", "unusable 'trust'")]
    [TestCase(
        """ "roles":["service"],"capabilities":["fetch"] """,
        """{"complete":"yes"}""",
        "'complete', which must be true or false"
    )]
    [TestCase(
        """ "roles":["service"],"capabilities":["series-requests"] """,
        """{"series":["NAVAREA I"]}""",
        "'series[0]', which must be an object"
    )]
    public void It_tries_what_is_declared(string declared, string reply, string diagnosis)
    {
        var (ran, _) = Canned(declared, reply);

        Assert.That(
            ran.Output.Split('\n').Where(line => line.StartsWith("PROBLEM", StringComparison.Ordinal)),
            Has.One.Items.And.All.Contain(diagnosis),
            ran.ToString()
        );
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void A_service_that_does_not_speak_HTTP_is_found_out()
    {
        using var server = new CannedServer("this is not HTTP\r\n\r\n");

        var (ran, _) = Canned(
            """ "roles":["service"],"capabilities":["iala"] """,
            $$$"""{"iala":{"url":"{{{server.Url}}}"}}"""
        );

        Assert.That(ran.Output, Does.Match("PROBLEM .* gave no reply to GET GetMetaData: .*invalid status line"));
    }

    [Test]
    public void An_ECDIS_gets_signed_sets_in_its_own_edition_and_the_root_to_trust()
    {
        var (ran, requests) = Canned(""" "capabilities":["exchange-set-only"],"editions":["2.0.0-s164"] """, Empty);

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        using var folder = new ScratchFolder();
        var root = folder.Write("root.pem", (string)requests["reset"].First()["trust"]![0]!);
        var files = requests["receive"].First()["files"]!
            .AsArray()
            .Select(file => folder.Write($"set/{file!["path"]}", Convert.FromBase64String((string)file["base64"]!)))
            .ToList();
        Assert.That(
            Tool.Run("status", folder["set"], "--trust", root),
            Has.Property("Error").Empty.And.Property("Output").Contains("In force: 1")
        );
        Assert.That(files.Select(Path.GetFileName), Does.Contain("CATALOG.XML"));
        Assert.That(
            File.ReadAllText(files.Single(file => file.EndsWith(".GML", StringComparison.Ordinal))),
            Does.Contain("http://www.iho.int/S124/2.0")
        );
    }

    [Test]
    public void The_reference_is_healthy_in_every_operation()
    {
        var ran = Tool.Run("doctor", "--library", "S124.Reference.dll");

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(
            Operation.All.Keys.Where(op => !ran.Output.Contains($"'{op}'", StringComparison.Ordinal)),
            Is.Empty
        );
        Assert.That(ran.Output, Does.Contain("'iala.url'").And.Contain("'secom.url'").And.Not.Contain("note "));
    }

    [Test]
    public void The_sample_dataset_is_valid()
    {
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        var ran = Ran.Of(
            Prerequisite.Program("xmllint"),
            "--nonet",
            "--noout",
            "--schema",
            schema,
            "src/S124.Workflows/Doctor/sample.gml"
        );
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
    }

    private static (Ran Ran, ILookup<string, JsonNode> Requests) Canned(string declared, string reply)
    {
        using var folder = new ScratchFolder();
        var adapter = folder.Write(
            "canned.py",
            $$"""
            import json, sys
            replies = {"hello": {"name": "canned", "version": "1", "roles": ["receiver"], {{declared}} } }
            replies["restart"] = replies["no-such-op"] = {"error": "unsupported"}
            for line in sys.stdin.buffer:
                with open(__file__ + ".log", "ab") as log:
                    log.write(line)
                print(json.dumps(replies.get(json.loads(line)["op"], {{reply}})), flush=True)
            """
        );
        var ran = Tool.Run("doctor", "--stdio", $"\"{Prerequisite.Python()}\" \"{adapter}\"", "--timeout", "60");
        return (
            ran,
            File.ReadLines($"{adapter}.log")
                .Select(line => JsonNode.Parse(line)!)
                .ToLookup(request => (string)request["op"]!)
        );
    }
}
