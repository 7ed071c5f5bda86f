namespace S124.Conformance.Account;

/// <summary>A kind of input that the standard allows, and so a row of the account.</summary>
internal sealed record Input(string Dimension, string Name)
{
    public const string Content = "content";
    public const string Geometry = "geometry";
    public const string Numbers = "numbers";
    public const string Time = "time";
    public const string Text = "text";
    public const string Identity = "identity";
    public const string Size = "size";
    public const string Order = "order";

    public static IReadOnlyList<string> Dimensions { get; } =
    [Content, Geometry, Numbers, Time, Text, Identity, Size, Order];

    public override string ToString() => $"{Dimension}: {Name}";
}

/// <summary>A kind of input, and how to see it in a shape, a dataset or a scenario.</summary>
internal sealed record InputTest<T>(string Dimension, string Name, Func<T, bool> IsIn)
{
    public Input Input { get; } = new(Dimension, Name);
}
