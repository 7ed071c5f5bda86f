namespace S124.Cli.Tests.Plugfests;

[Parallelizable(ParallelScope.All)]
internal sealed class SecondPlugfestTests
{
    [Test]
    [Category("Slow")]
    public void No_file_of_a_former_entrant_stays_and_every_file_of_the_user_does()
    {
        using var folder = new ScratchFolder();
        Plugfest(folder, "Old");
        Assert.That(folder["out/feed/old.feature"], Does.Exist);
        string[] own = [folder.Write("out/feed/mine.feature", "Feature: Mine"), folder.Write("out/old/notes.txt", "a")];

        Plugfest(folder, "New");

        var files = Directory.GetFiles(folder["out"], "*", SearchOption.AllDirectories);
        Assert.That(files.Where(file => !IsOfThisPlugfest(file)), Is.EquivalentTo(own.Select(Path.GetFullPath)));
        Assert.That(folder["out/feed/new.feature"], Does.Exist);
        Assert.That(Directory.GetFiles(folder["out/feed/new"], "*", SearchOption.AllDirectories), Is.Not.Empty);
        Assert.That(folder["out/feed/old"], Does.Not.Exist);

        bool IsOfThisPlugfest(string file) =>
            Path.GetRelativePath(folder["out"], file) is var path && (path == "index.html" || path.Contains("new"));
    }

    [Test]
    public void A_users_file_below_the_output_is_not_replaced(
        [Values("new/index.html", "feed/new.feature")] string name
    )
    {
        using var folder = new ScratchFolder();
        var own = folder.Write($"out/{name}", "mine");

        Assert.That(Plugfest(folder, "New").Error, Does.Contain("was not written by s124"));
        Assert.That(File.ReadAllText(own), Is.EqualTo("mine"));
    }

    private static Ran Plugfest(ScratchFolder folder, string name)
    {
        var file = folder.Write("fest.json", $$"""{"implementations":[{"name":"{{name}}","role":"producer"}]}""");
        return Tool.Run("plugfest", file, "--tags", "@id:producer-issues", "--out", folder["out"]);
    }
}
