using System.IO.Enumeration;
using S124.Checks;
using S124.Reports;

namespace S124.Workflows.Validating;

/// <summary>The files at the paths that a user gives.</summary>
internal static class InputFiles
{
    /// <summary>
    /// Each file once. The files of a folder come in the order of their paths. Hidden and linked folders below it are
    /// not entered.
    /// </summary>
    public static List<InputFile> Under(string[] paths)
    {
        var files = new List<InputFile>();
        foreach (var path in paths)
        {
            if (File.Exists(path))
            {
                files.Add(InputFile.OnDisk(path, named: true));
            }
            else if (Directory.Exists(path))
            {
                files.AddRange(InFolder(path));
            }
            else
            {
                throw new UsageException($"There is no file or folder '{Visible.Text(path).Replace('\n', ' ')}'.");
            }
        }

        return paths.Length == 1 ? files : [.. files.DistinctBy(file => Path.GetFullPath(file.Path))];
    }

    private static List<InputFile> InFolder(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = 0,
            IgnoreInaccessible = false,
        };
        var paths = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToSpecifiedFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) =>
                entry.FileName[0] != '.' && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return [.. paths.Order(StringComparer.Ordinal).Select(path => InputFile.OnDisk(path))];
    }
}
