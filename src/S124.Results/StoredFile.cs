using System.Text;
using System.Text.Unicode;

namespace S124.Results;

/// <summary>A file's content: as text when it is UTF-8, and otherwise in base64.</summary>
internal sealed record StoredFile(string? Text = null, string? Base64 = null)
{
    public static StoredFile Of(byte[] bytes) =>
        Utf8.IsValid(bytes)
            ? new StoredFile(Text: Encoding.UTF8.GetString(bytes))
            : new StoredFile(Base64: Convert.ToBase64String(bytes));

    public byte[] ToBytes() => Text is null ? Convert.FromBase64String(Base64 ?? "") : Encoding.UTF8.GetBytes(Text);
}
