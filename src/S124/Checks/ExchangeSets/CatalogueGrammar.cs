using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace S124.Checks.ExchangeSets;

/// <summary>
/// What an exchange catalogue (S-100 17-4.5) and a signature file (15-8.11) may hold, with the parts of ISO 19115-3
/// and GML that they use. It is read from <c>catalogue-grammar.tsv</c>, where each row gives a type.
/// </summary>
/// <remarks>
/// <list type="bullet">
/// <item><c>name=type</c> is an attribute, or a child in the namespace of the row.</item>
/// <item><c>a:B|c:D</c> is one child of either name, whose type is the row of that name.</item>
/// <item><c>gml:*</c> is any child in that namespace, and is not looked into. Nor is the type <c>any</c>.</item>
/// <item><c>?</c>, <c>*</c> and <c>+</c> after a name are as in a DTD, and <c>#3</c> means up to three.</item>
/// <item><c>=type</c> alone is a value in place of children, and <c>@row</c> repeats what another row has.</item>
/// <item>The type <c>(a:B)</c> is an ISO property that holds a value, and <c>[a:B]</c> one that holds an object.</item>
/// </list>
/// The table lets an entry have no signature and a support file have any dataType, since each has a check of its own.
/// </remarks>
internal static partial class CatalogueGrammar
{
    public const string Unchecked = "any";
    public const string TextProperty = "(text)";

    private static readonly Dictionary<string, string[]> Rows = ReadRows();
    private static readonly ConcurrentDictionary<string, ElementType> Types = new(StringComparer.Ordinal);

    /// <summary>ISO 19115-3 lets each of these, and any code, stand where a text is wanted.</summary>
    private static readonly string[] Texts =
    [
        "gco:CharacterString",
        "gcx:Anchor",
        "gcx:FileName",
        "gcx:MimeFileType",
        "lan:LocalisedCharacterString",
        .. Rows.Where(row => row.Value[1] == "@gco:Code").Select(row => row.Key),
    ];

    public static ElementType TypeOf(string name) => Types.GetOrAdd(name, Build);

    /// <summary>Whether the schema allows a value in a field of a dataset's entry, or in a part of one.</summary>
    public static bool AllowsInDatasetEntry(string field, string? part, string value)
    {
        static ElementType Child(ElementType parent, string name) =>
            TypeOf(parent.Children.First(slot => slot.Label == name).Type!);

        var ofField = Child(TypeOf("xc:S100_DatasetDiscoveryMetadata"), field);
        var type = part is null ? ofField : Child(ofField, part);
        return type.Value is null || CatalogueValue.Wanted(type.Value, value) is null;
    }

    private static ElementType Build(string name)
    {
        if (name[0] is '(' or '[')
        {
            var attributes = AttributesOf(name[0] == '(' ? "gco:ValueProperty" : "gco:ObjectProperty");
            return new ElementType(attributes, [SlotOf($"{name[1..^1]}?", prefix: "")], Value: null);
        }

        if (!Rows.TryGetValue(name, out var row))
        {
            return new ElementType([], [], Value: name);
        }

        return row[2].StartsWith('=')
            ? new ElementType(AttributesOf(name), [], Value: row[2][1..])
            : new ElementType(AttributesOf(name), ChildrenOf(name), Value: null);
    }

    private static Slot[] AttributesOf(string row) =>
        [.. Words(Rows[row][1]).SelectMany(word => word[0] == '@' ? AttributesOf(word[1..]) : [SlotOf(word, "")])];

    private static Slot[] ChildrenOf(string row)
    {
        var prefix = row[..(row.IndexOf(':', StringComparison.Ordinal) + 1)];
        return
        [
            .. Words(Rows[row][2]).SelectMany(word => word[0] == '@' ? ChildrenOf(word[1..]) : [SlotOf(word, prefix)]),
        ];
    }

    private static Slot SlotOf(string word, string prefix)
    {
        var parts = SlotForm().Match(word).Groups;
        var names = parts["names"].Value;
        var type = parts["type"].Success ? parts["type"].Value : null;
        var (isRequired, most) = parts["count"].Value switch
        {
            "" => (true, 1),
            "?" => (false, 1),
            "+" => (true, int.MaxValue),
            "*" => (false, int.MaxValue),
            var upTo => (false, upTo[1] - '0'),
        };
        string[] alternatives = (names, type) switch
        {
            ("text", null) => Texts,
            (_, null) => names.Split('|'),
            _ => [prefix + names],
        };
        return new Slot(alternatives, type, isRequired, most);
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Dictionary<string, string[]> ReadRows()
    {
        using var reader = new StreamReader(
            typeof(CatalogueGrammar).Assembly.GetManifestResourceStream("catalogue-grammar.tsv")!
        );
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1);
        return lines.Select(line => line.Split('\t')).ToDictionary(cells => cells[0]);
    }

    [GeneratedRegex(@"^(?<names>(:\*|[\w:|])+)(?<count>[?*+]|#[0-9])?(=(?<type>.+))?\z")]
    private static partial Regex SlotForm();

    /// <param name="Value">The type of its value, for <see cref="CatalogueValue"/>; null where it has children.</param>
    internal sealed record ElementType(Slot[] Attributes, Slot[] Children, string? Value);

    /// <summary>A place for an attribute or for children.</summary>
    /// <param name="Names">What may stand there, each with its usual prefix.</param>
    /// <param name="Type">Null where each name is that of its own type.</param>
    internal sealed record Slot(string[] Names, string? Type, bool IsRequired, int Most)
    {
        /// <summary>The first of its names, without a prefix.</summary>
        public string Label => Names[0][(Names[0].IndexOf(':', StringComparison.Ordinal) + 1)..];

        /// <summary>The type that an element of this name has here; null if it cannot stand here.</summary>
        public string? TypeOf(string prefix, string name)
        {
            var qualified = $"{prefix}:{name}";
            if (Names.Contains(qualified))
            {
                return Type ?? qualified;
            }

            return Names.Contains($"{prefix}:*") ? Unchecked : null;
        }
    }
}
