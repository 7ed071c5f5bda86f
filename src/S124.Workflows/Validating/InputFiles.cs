using S124.Inputs;

namespace S124.Workflows.Validating;

/// <summary>The files at the paths that a user gives.</summary>
internal static class InputFiles
{
    /// <exception cref="UsageException">None of the paths exists.</exception>
    public static FoundInputs Under(string[] paths)
    {
        var found = InputSearch.Under(paths);
        var absent = found.LeftOut.Where(input => input.Kind == LeftOutKind.Absent).ToList();
        if (absent.Count < paths.Distinct().Count())
        {
            return found;
        }

        var names = string.Join(", ", absent.Select(input => $"'{input.Path}'"));
        throw new UsageException($"There is no file or folder {names.Replace('\n', ' ')}.");
    }
}
