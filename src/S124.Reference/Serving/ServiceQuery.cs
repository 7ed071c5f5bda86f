namespace S124.Reference.Serving;

/// <summary>What a client asks for. What it leaves out is not narrowed.</summary>
internal sealed record ServiceQuery(Area? Area = null, string? Series = null, string? Agency = null);
