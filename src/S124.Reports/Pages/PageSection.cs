namespace S124.Reports.Pages;

/// <summary>A part of a page with its own heading.</summary>
/// <param name="Anchor">The id by which links find it.</param>
internal sealed record PageSection(string Anchor, string Heading, Html Content);
