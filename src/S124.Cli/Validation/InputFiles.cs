using System.IO.Enumeration;
using S124.Checks;
using S124.Cli.Output;
using S124.Workflows;

namespace S124.Cli.Validation;

/// <summary>The files at the paths that a user gives.</summary>
internal static class InputFiles
{
    /// <summary>Each file once: those of a folder in the order of their paths. Hidden and linked folders are not entered.</summary>
    public static List<InputFile> Under(string[] paths)
    {
        var files = new List<InputFile>();
        foreach (var path in paths)
        {
            if (File.Exists(path))
            {
                files.Add(InputFile.OnDisk(path, named: true));
            }
            else
            {
                files.AddRange(
                    Directory.Exists(path)
                        ? InFolder(path)
                        : throw new UsageException($"There is no file or folder '{FindingsText.OneLine(path)}'.")
                );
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
        var found = new List<string>(
            new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToSpecifiedFullPath(), options)
            {
                ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
                ShouldRecursePredicate = (ref entry) =>
                    entry.FileName[0] != '.' && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            }
        );
        found.Sort(StringComparer.Ordinal);
        return found.ConvertAll(path => InputFile.OnDisk(path));
    }
}
