using System.CommandLine;
using S124.Checks;
using S124.Cli.Output;
using S124.Conversion;
using S124.Gml;
using S124.Workflows;
using S124.Workflows.Validating;
using S124.Xml;

namespace S124.Cli.Commands;

/// <summary><c>s124 convert</c>: datasets of older editions, lifted to 2.0.0.</summary>
internal sealed class ConvertCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Datasets, or folders that hold them.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Required = true,
        Description = "Where to write them. No file that is there is replaced.",
    };

    public string Name => "convert";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Lift datasets of the 2019 draft, 1.0.0, 1.5 or IHO's test dialect to Edition 2.0.0, "
                + "and list what could not be carried over.\n"
                + "Example: s124 convert old/ --out new/"
        )
        {
            paths,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private static string Place(InputFile file, int line) => line > 0 ? $"{file.Path}:{line}" : file.Path;

    /// <summary>
    /// Writes the file, or gives the reason why not. A file that is there stays, whatever path or link leads to it.
    /// </summary>
    private static string? Save(string folder, string name, byte[] bytes)
    {
        var target = Path.Combine(folder, name);
        if (!Path.Exists(target))
        {
            new OutputFolder(folder).Write(name, bytes);
            return null;
        }

        var holdsTheSame =
            File.Exists(target)
            && new FileInfo(target).Length == bytes.Length
            && File.ReadAllBytes(target).AsSpan().SequenceEqual(bytes);
        return holdsTheSame ? null : $"{target} is already there, and is not replaced. Give another --out.";
    }

    private void Report(InputFile file, Converted result, string target)
    {
        terminal.Out.WriteLine(Quote.Plain($"{file.Path}: converted from {result.From!.Value.Name} to {target}"));
        foreach (var (line, message) in result.Changes)
        {
            var change = line > 0 ? $"line {line}: {message}" : message;
            terminal.Out.WriteLine(Quote.Plain($"  {change}"));
        }

        if (result.Breaks.Count > 0)
        {
            terminal.Out.WriteLine(
                $"  Its content still breaks {string.Join(", ", result.Breaks)}. 's124 validate' has the details."
            );
        }
    }

    private int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        var converted = 0;
        var refused = 0;
        foreach (var file in InputFiles.Under(parsed.GetRequiredValue(paths)).Where(file => file.LooksLikeDataset))
        {
            var name = Path.ChangeExtension(file.Name, "GML");
            var result = Converter.Convert(file.Parse(), name);

            // A folder may also hold catalogues.
            if (result.Refusal?.Kind == ProblemKind.NotADataset && !file.Named)
            {
                continue;
            }

            var reason = result.Refusal?.Message ?? Save(folder, name, result.Bytes!);
            if (reason is not null)
            {
                refused++;
                var place = Place(file, result.Refusal?.Line ?? 0);
                terminal.Error.WriteLine(Quote.Plain($"{place}: refused: {reason}"));
            }
            else
            {
                converted++;
                Report(file, result, Path.Combine(folder, name));
            }
        }

        if (converted + refused == 0)
        {
            throw new UsageException(
                "There is no dataset at these paths. In a folder, a dataset's name ends in .GML or .XML."
            );
        }

        terminal.Out.WriteLine($"{converted} converted, {refused} refused.");
        return converted > 0 ? ExitCodes.For(passed: refused == 0) : ExitCodes.NotRun;
    }
}
