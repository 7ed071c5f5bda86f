namespace S124.Adapters;

/// <summary>Finds the parts of an open set, such as commands or sources of faults, so that adding one edits no list.</summary>
internal static class Implementers
{
    /// <summary>One instance of each class that implements the type in the type's own assembly, in the order of their names.</summary>
    public static IEnumerable<T> Of<T>() =>
        typeof(T)
            .Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!);
}
