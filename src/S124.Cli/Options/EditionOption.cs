using System.CommandLine;
using S124.Conformance.Running;
using S124.Gml;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--edition</c>: which of the adapter's editions a run is made in.</summary>
internal sealed class EditionOption
{
    private static readonly string[] Names = [.. AdapterInfo.Sendable.Select(edition => edition.Name)];

    public Option<string> Option { get; } =
        new("--edition")
        {
            HelpName = "NAME",
            Description =
                $"Send datasets in this edition and judge by it: {string.Join(", ", Names)}. "
                + "By default the first of these that the adapter declares.",
        };

    public Edition? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } name)
        {
            return null;
        }

        UsageException.ThrowIfUnknown("edition to judge by called", [name], Names);
        return Editions.Named(name);
    }
}
