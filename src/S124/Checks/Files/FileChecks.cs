using System.Buffers;
using S124.Xml;

namespace S124.Checks.Files;

/// <summary>A dataset's name, size and encoding.</summary>
internal sealed class FileChecks : IInspector<DatasetFile>
{
    private static readonly SearchValues<char> Alphanumeric = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
    );

    private static readonly Check Size = new(
        "S124_Dev0101",
        Severity.Error,
        "PS 9.6",
        "A dataset must not exceed 50 KB.",
        "100_0255"
    )
    {
        Name = "too-large",
        Note = "The PS does not say whether a KB is 1,000 or 1,024 bytes, so the finding starts above 51,200.",
    };

    private static readonly Check Encoding = new(
        "S124_Dev0113",
        Severity.Error,
        "PS 8.4",
        "A dataset must be encoded in UTF-8."
    )
    {
        Name = "not-utf-8",
        Note = "A byte-order mark is allowed.",
    };

    private static readonly Check Name = new(
        "S124_Dev0118",
        Severity.Error,
        "PS 9.7",
        "A dataset's file name must be 124, a producer code of four characters, a unique part and .GML.",
        "100_0284",
        "100_0303"
    )
    {
        Name = "file-name",
        Note =
            "Letters of either case and digits pass. So do underscores, as differentiating characters (S-100 17-4.3). "
            + "The producer code is not looked up in IHO's register.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        var mostBytes = file.Options.Figures.MostBytes;
        if (file.Tree.Size > mostBytes && file.Reading.Edition is not null)
        {
            findings.Add(Size, 0, "The dataset is too large.", $"{file.Tree.Size:N0} bytes", $"{mostBytes:N0} at most");
        }

        if (file.Tree.Encoding is { IsUtf8: false } encoding)
        {
            var (message, found) =
                encoding.Name == "UTF-8"
                    ? (
                        "The file declares another encoding than its own.",
                        $"UTF-8, declared as {Quote.Of(encoding.Declared)}"
                    )
                    : ("The file is not in UTF-8.", encoding.Name);
            findings.Add(Encoding, 1, message, found, "UTF-8");
        }

        var name = file.File.Name.AsSpan();
        var number = file.Catalogue.ProductId.AsSpan().TrimStart("S-");
        if (
            !name.StartsWith(number)
            || !name.EndsWith(".GML", StringComparison.OrdinalIgnoreCase)
            || name.Length < number.Length + 9
            || name[..^4].ContainsAnyExcept(Alphanumeric)
        )
        {
            findings.Add(
                Name,
                0,
                "The file is not named as S-100 17-4.3 prescribes.",
                Quote.Of(file.File.Name),
                $"a name such as {number}XX00A41.GML"
            );
        }
    }
}
