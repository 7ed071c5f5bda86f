namespace S124.Workflows;

/// <summary>The user has to change something. The message says what, and is printed alone.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <param name="what">What the names stand for, to follow "There is no".</param>
    public static void ThrowIfUnknown(string what, IEnumerable<string> given, IEnumerable<string> known)
    {
        if (given.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw new UsageException(
                $"There is no {what} '{unknown}'. Choose from: {string.Join(", ", known.Distinct())}."
            );
        }
    }
}
