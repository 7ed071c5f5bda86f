using S124.Adapters.Clients;
using S124.Cli.Tests.Adapters;

namespace S124.Cli.Tests.Surroundings;

/// <summary>What is handed to others holds no secret.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class HandedOnTests
{
    private const string Token = "k9Zq4Tr7Wx";
    private const string Run = "run --tags @id:new-dataset/local";

    [TestCase("python3 adapter.py", "python3 adapter.py")]
    [TestCase("java -cp s124-adapter/classes Adapter", "java -cp s124-adapter/classes Adapter")]
    [TestCase("cd ecdis && ./run --key \"$KEY\"", "cd ecdis && ./run --key \"$KEY\"")]
    [TestCase("xmllint --schema \"my s124.xsd\" {file}", "xmllint --schema \"my s124.xsd\" {file}")]
    [TestCase("KEY=letmein node a.mjs letmein", "KEY=... node a.mjs ...")]
    [TestCase("a --token=letmein -pletmein -H 'Bearer let me in' bGV0bWVpbg==", "a --token=... ... -H ... ...")]
    [TestCase("docker run -i -e KEY=letmein https://host.test/letmein/a.json", "docker run -i -e ... ...")]
    public void A_command_keeps_only_what_cannot_be_a_secret(string typed, string reported) =>
        Assert.That(new ReportedCommand(typed).Text, Is.EqualTo(reported));

    [Test]
    public void A_token_in_a_URLs_path_is_reported_only_on_request([Values] bool asTyped)
    {
        using var folder = new ScratchFolder();
        using var server = new ServedAdapter();
        string[] flag = asTyped ? ["--report-as-typed"] : [];

        var ran = Tool.RunLine($"{Run} --http {server.Url}v1/{Token}/ --out", [folder.Path, .. flag]);

        Assert.That(Written(folder, ran).Contains(Token, StringComparison.Ordinal), Is.EqualTo(asTyped));
        Assert.That(Written(folder, ran), Does.Contain($"{server.Url}v1/"));
    }

    [Platform(Exclude = "Win", Reason = "The commands are POSIX.")]
    [TestCase(Run, "--stdio", $"KEY={Token} sh SCRIPT {Token}")]
    [TestCase("run --tags @id:validator-structure/S124_Dev0103", "--exec", $"KEY={Token} sh SCRIPT {Token} {{file}}")]
    public void A_token_in_a_command_is_not_reported_even_if_it_is_echoed(string run, string flag, string command)
    {
        using var scripts = new ScratchFolder();
        using var folder = new ScratchFolder();
        const string Hello = """{"seq":1,"name":"a","version":"1","roles":["receiver"]}""";
        var script = scripts.Write("a.sh", $"read x; echo '{Hello}'; read x; echo \"refused $1\" >&2; exit 1");

        var ran = Tool.RunLine(run, flag, command.Replace("SCRIPT", $"'{script}'"), "--out", folder.Path);

        Assert.That(Written(folder, ran), Does.Contain("refused [secret]").And.Not.Contain(Token));
    }

    [TestCase("export short-course", "usb/keys")]
    [TestCase("export short-course", "usb")]
    [TestCase("export short-course --format json", "other/../usb/a/b/")]
    [TestCase(Run, "usb/keys")]
    public void A_private_key_in_the_output_is_refused_before_anything_is_written(string command, string keys)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine(command, "--authority", folder[keys], "--out", folder["usb"]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("private key"));
        Assert.That(Directory.GetFileSystemEntries(folder.Path), Is.Empty);
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "A link needs a privilege.")]
    public void A_link_does_not_hide_the_key_and_a_like_name_is_no_cause()
    {
        using var folder = new ScratchFolder();
        Directory.CreateSymbolicLink(folder["stick"], Directory.CreateDirectory(folder["usb"]).FullName);

        Assert.That(Export("stick/keys").Error, Does.Contain("private key"));
        Assert.That(Export("usb-keys").ExitCode, Is.Zero);

        Ran Export(string keys) =>
            Tool.RunLine("export new-dataset/local --authority", folder[keys], "--out", folder["usb"]);
    }

    private static string Written(ScratchFolder folder, Ran ran) =>
        string.Concat(Directory.GetFiles(folder.Path).Select(File.ReadAllText)) + ran.Output + ran.Error;
}
