using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Cli.Tests.Inputs;

/// <summary>Paths and containers that a command has to read, or refuse for their true cause.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class OddPathTests
{
    [TestCase("status")]
    [TestCase("validate")]
    [TestCase("audit")]
    [TestCase("convert")]
    public void An_absent_path_is_named_and_the_others_count(string command)
    {
        using var scratch = new ScratchFolder();
        var good = scratch.Write("124XX00A7.GML", Sample.Text(7));
        string[] output = command == "status" ? [] : ["--out", scratch["out"]];

        var ran = Tool.Run([command, scratch["absent"], good, .. output]);

        Assert.That(ran.Error, Does.Contain("absent: there is no such file or folder"));
        Assert.That(ran.Output, Is.Not.Empty);
        Assert.That(ran.ExitCode, Is.EqualTo(2));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void An_unreadable_folder_is_named_and_the_rest_count()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("124XX00A7.GML", Sample.Text(7));
        scratch.Write("locked/124XX00A8.GML", Sample.Text(8));
        File.SetUnixFileMode(scratch["locked"], UnixFileMode.None);

        var ran = Environment.IsPrivilegedProcess
            ? StatusWithFileModesObeyed(scratch.Path)
            : Sample.Status(scratch.Path);
        File.SetUnixFileMode(
            scratch["locked"],
            UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
        );

        Assert.That(Sample.NumbersInForce(ran), Is.EqualTo([7]));
        Assert.That(ran.Error, Does.Contain("locked/ cannot be read"));
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    [TestCase("status")]
    [TestCase("validate")]
    [Platform(Exclude = "Win")]
    public void A_pipe_in_a_folder_is_not_waited_for(string command)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("124XX00A7.GML", Sample.Text(7));
        Ran.Of(Prerequisite.Program("mkfifo"), [scratch["pipe.gml"]]);

        var ran = Tool.Run(command, scratch.Path);

        Assert.That(ran.Output + ran.Error, Does.Match("pipe.gml.*empty"));
    }

    [TestCase(@"stick\March/", "/")]
    [TestCase("", @"\")]
    [TestCase(@"stick\", "/")]
    [Platform(Exclude = "Win")]
    public void A_set_is_read_where_a_name_has_a_backslash(string folder, string separator)
    {
        using var scratch = new ScratchFolder();
        foreach (var file in Sample.Set(7))
        {
            scratch.Write(folder + file.Path.Replace("/", separator, StringComparison.Ordinal), file.Bytes);
        }

        Assert.That(Tool.Run("validate", scratch.Path).Output, Does.Contain("3 files checked: no findings"));
        Assert.That(Sample.NumbersInForce(Sample.Status(scratch.Path)), Is.EqualTo([7]));
    }

    [Test]
    public void ZIP_files_are_read_four_levels_deep_and_a_fifth_is_named()
    {
        using var scratch = new ScratchFolder();
        var zip = Sample.Zipped(Sample.Bare(5));
        for (var level = 4; level > 0; level--)
        {
            zip = Sample.Zipped(Sample.Bare(level), new SetFile($"{level + 1}.zip", zip));
        }

        var ran = Sample.Status(scratch.Write("1.zip", zip));

        Assert.That(Sample.NumbersInForce(ran), Is.EqualTo([1, 2, 3, 4]));
        Assert.That(ran.Error, Does.Contain("4.zip/5.zip: ZIP files are read only 4 levels deep"));
    }

    [Test]
    public void A_colon_in_a_ZIP_file_is_not_said_to_lead_outside()
    {
        using var scratch = new ScratchFolder();
        var zip = scratch.Write("a.zip", Sample.Zipped(Sample.Bare(7) with { Path = "09:30/124XX00A7.GML" }));

        Assert.That(Sample.Findings(zip).Single().Message, Does.Contain("has a colon").And.Not.Contain("outside"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void Convert_refuses_a_name_with_a_control_character_and_goes_on()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("in/124XX00\u0001A7.GML", Sample.Text(7));
        scratch.Write("in/124XX00A8.GML", Sample.Text(8));

        var ran = Tool.Run("convert", scratch["in"], "--out", scratch["out"]);

        Assert.That(ran.Error, Does.Contain("124XX00␁A7.GML: refused: Its name has a character"));
        Assert.That(ran.Output, Does.Contain("1 converted, 1 refused."));
    }

    [Test]
    public void Validate_with_roots_names_a_dataset_that_nothing_vouches_for()
    {
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch["in/set"], Sample.Set(7));
        var bare = scratch.Write("in/124XX00A8.GML", Sample.Text(8));
        var root = scratch.Write("root.pem", TestAuthority.Ephemeral.Root.Pem);

        var ran = Tool.Run("validate", scratch["in"], "--trust", root);

        Assert.That(
            ran.Error.Trim(),
            Does.EndWith($"{Path.GetFileName(bare)}: It is not authentic (unsigned: it is in no exchange set).")
                .And.Not.Contain("A7")
        );
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    /// <summary>Root may read every folder, so the tool is started without that right.</summary>
    private static Ran StatusWithFileModesObeyed(string path)
    {
        const string Rights = "-dac_override,-dac_read_search";
        string[] without = [$"--bounding-set={Rights}", $"--inh-caps={Rights}"];
        return Ran.Of(
            Prerequisite.Program("setpriv"),
            [.. without, "dotnet", Tool.Dll, "status", path, "--format", "json"]
        );
    }
}
