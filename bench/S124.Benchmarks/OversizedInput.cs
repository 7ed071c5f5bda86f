using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Benchmarks;

/// <summary>Writes files that are past a limit, and gives their paths.</summary>
internal sealed partial class OversizedInput
{
    private readonly DirectoryInfo folder;

    /// <summary>A valid dataset that has a line.</summary>
    private readonly string sample;

    public OversizedInput(DirectoryInfo folder)
    {
        var datasets = folder.CreateSubdirectory("datasets");
        this.folder = folder;
        Datasets = datasets.FullName;
        sample = new ValidationCorpus()
            .Write(datasets, 100)
            .Select(name => File.ReadAllText(Path.Combine(Datasets, name)))
            .First(Curve().IsMatch);
    }

    /// <summary>A folder of ordinary datasets.</summary>
    public string Datasets { get; }

    public string Text(string name, string text)
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }

    /// <summary>A file of 2 GB of zeros, which takes no room on most disks.</summary>
    public string Zeros(string name)
    {
        using var file = File.Create(In(name));
        file.SetLength(2_000_000_000);
        return In(name);
    }

    public string Repeated(string name, string markup, int times) => Text(name, $"<a>{Times(times, markup)}</a>");

    public string Entities()
    {
        var entities = Enumerable.Range(0, 10).Select(level => $"<!ENTITY e{level + 1} '{Times(10, $"&e{level};")}'>");
        return Text("entities.gml", $"<!DOCTYPE a [<!ENTITY e0 'x'>{string.Concat(entities)}]><a>&e10;</a>");
    }

    public string LongLine() =>
        Text("124XX00LONG.GML", sample.Replace("<gml:posList>", $"<gml:posList>{Times(1_000, "80 -80 -80 80 ")}"));

    /// <summary>A dataset whose curve is made of another, and so on down to a line.</summary>
    public string Chain(int levels, int uses)
    {
        var curves = string.Concat(
            Enumerable
                .Range(0, levels)
                .Select(level =>
                {
                    var members = Times(uses, $"<gml:curveMember xlink:href='#c{level + 1}'/>");
                    return $"<S100:CompositeCurve gml:id='c{level}'>{members}</S100:CompositeCurve>";
                })
        );
        var line = $"<gml:LineString gml:id='c{levels}'><gml:posList>1 2 3 4</gml:posList></gml:LineString>";
        var referring = Curve().Replace(sample, "<S100:curveProperty xlink:href='#c0'/>");
        return Text($"124XX00CHAIN{levels}.GML", referring.Replace("<members>", $"{curves}{line}<members>"));
    }

    public string Zip(string name, int entries, int megabytes)
    {
        using var zip = ZipFile.Open(In(name), ZipArchiveMode.Create);
        var megabyte = new byte[1 << 20];
        for (var index = 0; index < entries; index++)
        {
            using var entry = zip.CreateEntry($"S100_ROOT/{index}.GML", CompressionLevel.Fastest).Open();
            for (var written = 0; written < megabytes; written++)
            {
                entry.Write(megabyte);
            }
        }

        return In(name);
    }

    /// <summary>A signed set whose catalogue repeats one element, and whose dataset is padded.</summary>
    public string Set(string element, int copies, int megabytes = 0)
    {
        var bytes = Encoding.UTF8.GetBytes(sample + new string(' ', megabytes << 20));
        var signer = TestAuthority.Ephemeral.DataServer;
        var files = Packer.Pack(
            "LARGE",
            DateTimeOffset.UnixEpoch,
            [Publication.Of(DatasetReader.Read(bytes).Dataset!, bytes, signer)],
            signer,
            root =>
            {
                var first = root.Descendants().First(one => one.Name.LocalName == element);
                first.AddAfterSelf(Enumerable.Repeat(first, copies).ToList());
            }
        );
        ExchangeSetFiles.Write(In($"{element}-{copies}"), files);
        return In($"{element}-{copies}");
    }

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    [GeneratedRegex("<S100:curveProperty>.*?</S100:curveProperty>", RegexOptions.Singleline)]
    private static partial Regex Curve();

    private string In(string name) => Path.Combine(folder.FullName, name);
}
