using System.Collections.Specialized;
using System.Globalization;
using System.Text.Json.Nodes;
using S124.Xml;

namespace S124.Reference.Serving.Http;

/// <summary>
/// The named values of a query, a form or an envelope. Each method throws <see cref="RefusalException"/> for one of the
/// wrong form.
/// </summary>
internal sealed class Parameters(NameValueCollection values)
{
    public static Parameters Of(JsonObject envelope)
    {
        var values = new NameValueCollection();
        foreach (var (name, value) in envelope.Where(field => field.Value is not null))
        {
            values.Add(name, value!.ToString());
        }

        return new Parameters(values);
    }

    /// <summary>It grows as areas are read.</summary>
    public List<string> Doubts { get; } = [];

    public string? this[string name] =>
        All(name) switch
        {
            [] or [""] => null,
            [var only] => only,
            _ => throw new RefusalException(400, $"'{name}' is given more than once."),
        };

    public string[] All(string name) => values.GetValues(name) ?? [];

    public string Required(string name) => this[name] ?? throw new RefusalException(400, $"'{name}' is missing.");

    public int? Number(string name, int least) =>
        this[name] switch
        {
            null => null,
            var text
                when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                    && number >= least => number,
            _ => throw Wrong(name, $"a whole number, {least} or more"),
        };

    public DateTimeOffset? Time(string name) =>
        this[name] switch
        {
            null => null,
            var text => Signatures.SecomEnvelope.ReadTime(text)
                ?? throw Wrong(name, "a time such as 2026-03-01T10:00:00Z"),
        };

    public Guid? Uuid(string name) =>
        this[name] switch
        {
            null => null,
            var text when Guid.TryParse(text, out var id) => id,
            _ => throw Wrong(name, "a UUID"),
        };

    public Area? Area(string name)
    {
        var area = Serving.Area.Read(this[name], name);
        Doubts.AddRange(area?.Doubts ?? []);
        return area;
    }

    public bool Flag(string name) =>
        this[name] switch
        {
            null => false,
            var text when bool.TryParse(text, out var flag) => flag,
            _ => throw Wrong(name, "true or false"),
        };

    public string Describe(params string[] names) =>
        string.Join(' ', names.SelectMany(name => All(name).Select(value => $"{name}={Quote.Of(value)}")).Take(10));

    public RefusalException Wrong(string name, string expected) =>
        new(400, $"'{name}' has to be {expected}, not {Quote.Of(values[name])}.");

    /// <summary>A misspelt filter must not pass for no filter.</summary>
    public Parameters Only(params string[] known)
    {
        // A word with no equals sign is stored as a value without a name.
        var names = values.AllKeys.Select(name => name ?? values[name]!.Trim(','));
        var unknown = names.FirstOrDefault(name =>
            name.Length > 0 && !known.Contains(name, StringComparer.OrdinalIgnoreCase)
        );
        if (unknown is not null)
        {
            throw new RefusalException(
                400,
                $"{Quote.Of(unknown)} is no parameter of this operation. It has: {string.Join(", ", known)}."
            );
        }

        return this;
    }
}
