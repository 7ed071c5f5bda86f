using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace S124.Reports.Pages;

/// <summary>
/// A piece of HTML or SVG, built from interpolated strings. The literal parts are markup, and each hole is text unless
/// it is another <see cref="Html"/>. No method takes a plain string, so escaping cannot be forgotten. Put attribute
/// values in quotes.
/// </summary>
internal sealed class Html
{
    private static readonly SearchValues<char> Special = SearchValues.Create("<>&\"'");

    private readonly StringBuilder markup = new();

    public bool IsEmpty => markup.Length == 0;

    public static Html Of(Template template) => template.Target;

    /// <summary>The pieces in a row, with a text between each two.</summary>
    public static Html Join(IEnumerable<Html> pieces, string separator = "")
    {
        var joined = new Html();
        foreach (var piece in pieces)
        {
            joined.Add($"{(joined.IsEmpty ? "" : separator)}{piece}");
        }

        return joined;
    }

    public Html Add([InterpolatedStringHandlerArgument("")] Template template) =>
        template.Target == this ? this : Add($"{template.Target}");

    /// <summary>For the project's own stylesheets and scripts, in which an entity would not be decoded.</summary>
    public static Html Trusted(string source)
    {
        var html = new Html();
        html.markup.Append(source);
        return html;
    }

    public override string ToString() => markup.ToString();

    private static string Entity(char special) =>
        special switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            _ => "&#39;",
        };

    private void AddText(string? text)
    {
        var rest = Visible.Text(text ?? "").AsSpan();
        for (var next = rest.IndexOfAny(Special); next >= 0; next = rest.IndexOfAny(Special))
        {
            markup.Append(rest[..next]).Append(Entity(rest[next]));
            rest = rest[(next + 1)..];
        }

        markup.Append(rest);
    }

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        public Template(int literalLength, int formattedCount, Html? target = null)
        {
            Target = target ?? new Html();
            Target.markup.EnsureCapacity(target is null ? literalLength + (16 * formattedCount) : 0);
        }

        public Html Target { get; }

        public void AppendLiteral(string literal) => Target.markup.Append(literal);

        public void AppendFormatted(Html? piece) => Target.markup.Append(piece?.markup);

        public void AppendFormatted(string? text) => Target.AddText(text);

        public void AppendFormatted<T>(T value, string? format = null)
            where T : IFormattable => Target.AddText(value.ToString(format, CultureInfo.InvariantCulture));
    }
}
