namespace S124.Cli.Tests.Adapters;

[Parallelizable(ParallelScope.Children)]
internal sealed class DoctorTests
{
    /// <summary>Each case makes one mistake in the Python skeleton.</summary>
    [TestCase("flush=True", "flush=False", "the output is buffered")]
    [TestCase("file=replies", "file=sys.stderr", "There was no reply")]
    [TestCase("flush=True", "end='', flush=True", "no line feed")]
    [TestCase("def main() -> None:", "def main() -> None:\n    print('Starting', flush=True)", "looks like a log line")]
    [TestCase("def main() -> None:", "def main() -> None:\n    print('{\"level\":\"info\"}', flush=True)", "more than one line")]
    [TestCase("**reply})", "**reply}, indent=2)", "turn off indentation")]
    [TestCase("import json", "import jsno", "No module named 'jsno'")]
    [TestCase("    main()", "    main()\n    __import__('time').sleep(600)", "does not exit when its stdin closes")]
    [TestCase("\"roles\"", "\"role\"", "lacks the field 'roles'")]
    [TestCase("[\"receiver\"]", "[\"reciever\"]", "names no role")]
    [TestCase("{\"error\": \"unsupported\"}", "{}", "accepts an 'op' that does not exist")]
    [TestCase("return []", "return [{'id': {'agency': 'XX', 'series': 'I', 'year': '2026', 'number': 1}, 'status': 'in-force'}]", "'warnings[0].id.year', which must be a whole number")]
    public void The_doctor_names_the_mistake(string right, string wrong, string diagnosis)
    {
        using var folder = new ScratchFolder();
        var skeleton = BundledFile.Text("Skeletons/python/adapter.py");
        Assert.That(skeleton, Does.Contain(right));
        var adapter = folder.Write("adapter.py", skeleton.Replace(right, wrong));
        var isSilent = wrong.Contains("flush=False") || wrong.Contains("stderr") || wrong.Contains("end=");

        // -E keeps PYTHONUNBUFFERED from mending the mistake.
        var ran = Tool.Run("doctor", "--stdio", $"\"{Prerequisite.Python()}\" -E \"{adapter}\"", "--timeout", isSilent ? "1" : "60");

        Assert.That(ran.Output, Does.Contain("PROBLEM").And.Contain(diagnosis));
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void The_reference_is_healthy_as_a_library()
    {
        var ran = Tool.Run("doctor", "--library", "S124.Reference.dll");
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(ran.Output, Does.Contain("It answers 'list'").And.Not.Contain("note "));
    }

    [Test]
    public void The_sample_dataset_is_valid()
    {
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        var ran = Ran.Of(Prerequisite.Program("xmllint"), "--nonet", "--noout", "--schema", schema, "src/S124.Cli/Doctor/sample.gml");
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
    }
}
