using System.Text;
using System.Text.RegularExpressions;
using S124.ExchangeSets;

namespace S124.Tests.ExchangeSets;

/// <summary>
/// Holds the committed cases to their table. The tests of the check framework say whether each fires as it should.
/// </summary>
internal sealed partial class SetCaseTests
{
    private const string Area = "testdata/checks/exchange-sets";

    [TestCaseSource(typeof(SetCases), nameof(SetCases.All))]
    public void The_committed_case_is_what_the_table_makes(SetCase source)
    {
        var folder = Repository.Path($"{Area}/{source.Name}");
        var made = Make(source);
        if (
            Environment.GetEnvironmentVariable("S124_REGENERATE") == "1"
            && !Outline(OnDisk(folder)).SequenceEqual(Outline(made))
        )
        {
            Directory.CreateDirectory(folder).Delete(recursive: true);
            ExchangeSetFiles.Write(folder, made);
        }

        Assert.That(
            Outline(OnDisk(folder)),
            Is.EqualTo(Outline(made)),
            $"{source.Name} is stale: run this test with S124_REGENERATE=1."
        );
    }

    [Test]
    public void No_case_is_left_over() =>
        Assert.That(
            Directory.GetDirectories(Repository.Path(Area)).Select(Path.GetFileName),
            Is.SubsetOf(SetCases.All.Select(source => source.Name))
        );

    private static List<SetFile> Make(SetCase source)
    {
        List<SetFile> files = [new("case.txt", Encoding.UTF8.GetBytes(CaseText(source)))];
        if (source.Trust is not null)
        {
            files.Add(new("root.pem", Encoding.ASCII.GetBytes(source.Trust())));
        }

        var nearMiss = source.Passes?.Invoke() ?? TestProducer.Set(TestProducer.Warning());
        files.AddRange(source.Fails().Select(file => file with { Path = $"fails/{file.Path}" }));
        files.AddRange(nearMiss.Select(file => file with { Path = $"passes/{file.Path}" }));
        return files;
    }

    private static string CaseText(SetCase source)
    {
        var fires = $"{source.Name.Split('.')[0]} {source.Also}".Trim();
        var options = source.Trust is null ? "" : $"options: --trust {Area}/{source.Name}/root.pem\n";
        var doubt = source.Doubt is null ? "" : $"doubt: {source.Doubt}\n";
        return $"fault: {source.Fault}\nlevel: {source.Level}\nfires: {fires}\n{options}{doubt}";
    }

    private static IEnumerable<SetFile> OnDisk(string folder) =>
        (Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : []).Select(
            path => new SetFile(Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllBytes(path))
        );

    /// <summary>The files less their keys and signatures, which are new each time.</summary>
    private static List<string> Outline(IEnumerable<SetFile> files) =>
        [.. files.Select(file => $"{file.Path}\n{StableText(file)}").Order(StringComparer.Ordinal)];

    private static string StableText(SetFile file) =>
        Zip.Is(file.Bytes) || file.Name == "root.pem" ? "" : Blob().Replace(Encoding.UTF8.GetString(file.Bytes), "><");

    [GeneratedRegex(">[A-Za-z0-9+/=]{60,}<")]
    private static partial Regex Blob();
}
