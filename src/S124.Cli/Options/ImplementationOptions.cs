using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Hosts;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that choose a .NET implementation: a library, a seeded fault, a variant, or else the reference.</summary>
internal sealed class ImplementationOptions
{
    public Option<string> Library { get; } =
        new("--library")
        {
            HelpName = "FILE.dll",
            Description = "A .NET assembly with a class that implements the interfaces of S124.Adapters.",
        };

    public Option<string> Class { get; } =
        new("--class") { HelpName = "NAME", Description = "The class to use, where the library has several." };

    public Option<string> Fault { get; } =
        new("--fault") { HelpName = "ID", Description = "The reference with one seeded fault, such as ignores-year." };

    public Option<string> Variant { get; } =
        new("--variant")
        {
            HelpName = "ID",
            Description = "A correct receiver that reads an open question in another way, such as series-scope=one.",
        };

    public IEnumerable<Option<string>> All => [Library, Class, Fault, Variant];

    /// <summary>
    /// The library's full path, if one was given. A bare file name may also be one of the tool's own assemblies.
    /// </summary>
    public string? LibraryPath(ParseResult parsed)
    {
        if (parsed.GetValue(Library) is not { } path)
        {
            return parsed.GetValue(Class) is null ? null : throw new UsageException("--class needs --library.");
        }

        if (File.Exists(path))
        {
            return Path.GetFullPath(path);
        }

        var isBareName = Path.GetFileName(path) == path;
        var besideTheTool = Path.Combine(AppContext.BaseDirectory, path);
        return isBareName && File.Exists(besideTheTool)
            ? besideTheTool
            : throw new UsageException($"--library {path}: there is no such file.");
    }

    /// <summary>Makes the implementation in this process. A library is loaded by the first call.</summary>
    public Func<IImplementation> Factory(ParseResult parsed)
    {
        if (LibraryPath(parsed) is { } path)
        {
            var library = new Lazy<Func<IImplementation>>(() =>
                ImplementationLibrary.Open(path, parsed.GetValue(Class))
            );
            return () => library.Value();
        }

        if (parsed.GetValue(Variant) is { } name)
        {
            UsageException.ThrowIfUnknown("variant", [name], CorrectVariant.All.Select(variant => variant.Id));
            return Labelled(CorrectVariant.All.First(variant => variant.Id == name).Create, $"variant: {name}");
        }

        if (parsed.GetValue(Fault) is not { } id)
        {
            return () => new ReferenceImplementation();
        }

        UsageException.ThrowIfUnknown("fault", [id], SeededFault.All.Select(fault => fault.Id));
        return Labelled(SeededFault.All.First(fault => fault.Id == id).Create, $"fault: {id}");
    }

    private static Func<IImplementation> Labelled(Func<IImplementation> create, string label) =>
        () => new Relabelled(create(), hello => hello with { Name = $"{hello.Name} ({label})" });
}
