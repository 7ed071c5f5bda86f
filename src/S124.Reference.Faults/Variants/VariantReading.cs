using System.Text.Json;

namespace S124.Reference.Faults.Variants;

/// <summary>
/// A reading of an open question: a value of one of the enums in <see cref="Questions"/>. The enum's name and the
/// value's name spell the ids of the question tables, so <c>BadSignature.Marked</c> is <c>bad-signature=marked</c>.
/// </summary>
internal sealed record VariantReading(Enum Value)
{
    public string Question => JsonNamingPolicy.KebabCaseLower.ConvertName(Value.GetType().Name);

    public string Name => JsonNamingPolicy.KebabCaseLower.ConvertName($"{Value}");

    public static implicit operator VariantReading(Enum value) => new(value);

    /// <summary>The readings of the question that an enum stands for, in order.</summary>
    public static VariantReading[] AllOf(Type question) =>
        [.. Enum.GetValues(question).Cast<Enum>().Select(value => new VariantReading(value))];

    public override string ToString() => $"{Question}={Name}";
}
