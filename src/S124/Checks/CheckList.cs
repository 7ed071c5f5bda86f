using System.Reflection;

namespace S124.Checks;

/// <summary>Every check of this assembly, found by scanning the static fields of each <see cref="IChecks"/>.</summary>
internal static class CheckList
{
    private static readonly Type[] Holders = FindHolders();

    public static IReadOnlyList<Check> All =>
        field ??= [.. Fields<Check>().OrderBy(check => Padded(check.Id), StringComparer.Ordinal)];

    public static IReadOnlyList<NotApplicable> NotApplicable => field ??= [.. Fields<NotApplicable>()];

    /// <summary>
    /// The checks that go by this id or alias, in any letter case. A published row may be shared out among several.
    /// </summary>
    public static IReadOnlyList<Check> Find(string id) =>
        [
            .. All.Where(check => Same(check.Id, id))
                .Concat(All.Where(check => AliasesOf(check).Any(alias => Same(alias, id))))
                .Distinct(),
        ];

    /// <summary>The published row with this id or development id.</summary>
    public static PublishedRow? FindRow(string id) =>
        PublishedRow.All.FirstOrDefault(row => Same(row.Id, id) || (row.Alias is { } alias && Same(alias, id)));

    public static IEnumerable<string> AliasesOf(Check check)
    {
        string[] rows = [check.Id, .. check.Also];
        return new[] { check.Name }
            .Concat(check.Also)
            .Concat(rows.Select(row => PublishedRow.Find(row)?.Alias))
            .Concat(Draft2019Check.All.Where(draft => rows.Contains(draft.Row)).Select(draft => draft.Id))
            .OfType<string>();
    }

    private static Type[] FindHolders()
    {
        var holders = Array.FindAll(typeof(IChecks).Assembly.GetTypes(), type =>
            !type.IsAbstract && typeof(IChecks).IsAssignableFrom(type)
        );
        Array.Sort(holders, (left, right) => string.CompareOrdinal(left.FullName, right.FullName));
        return holders;
    }

    private static IEnumerable<T> Fields<T>() =>
        Holders
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(member => member.FieldType == typeof(T))
            .Select(member => (T)member.GetValue(null)!);

    private static bool Same(string left, string right) =>
        Padded(left).Equals(Padded(right), StringComparison.OrdinalIgnoreCase);

    /// <summary>S-158:124 leaves the leading zero out of three of its ids.</summary>
    private static string Padded(string id) =>
        id.Length == 11 && id.StartsWith("S124_Dev", StringComparison.OrdinalIgnoreCase) ? id.Insert(8, "0") : id;
}
