namespace S124.Workflows;

/// <summary>The folder of <c>--authority</c>, which holds a private key.</summary>
internal static class AuthorityFolder
{
    /// <exception cref="UsageException">The key would lie in a folder that is handed to others.</exception>
    public static void RequireOutside(string? authority, string output)
    {
        if (authority is not null && IsWithin(authority, output))
        {
            throw new UsageException(
                $"--authority {authority} lies in {output}, so its private key would be handed on with what is "
                    + "written there. Keep the authority in another folder."
            );
        }
    }

    /// <summary>The same for reports. The working folder, or one above it, is not one that is handed on whole.</summary>
    public static void RequireOutsideReports(string? authority, string output)
    {
        if (!IsWithin(Environment.CurrentDirectory, output))
        {
            RequireOutside(authority, output);
        }
    }

    private static bool IsWithin(string path, string folder)
    {
        var relative = Path.GetRelativePath(WithoutLinks(folder), WithoutLinks(path));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>The full path with each link followed, as far as it exists.</summary>
    private static string WithoutLinks(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (folder.Parent is null)
        {
            return folder.FullName;
        }

        return folder.LinkTarget is null
            ? Path.Combine(WithoutLinks(folder.Parent.FullName), folder.Name)
            : WithoutLinks(folder.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
