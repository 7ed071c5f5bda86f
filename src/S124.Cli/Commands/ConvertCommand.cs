using System.CommandLine;
using System.Xml;
using S124.Broadcasts;
using S124.Checks;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conversion;
using S124.Gml;
using S124.Inputs;
using S124.Workflows;
using S124.Workflows.Converting;
using S124.Xml;

namespace S124.Cli.Commands;

/// <summary><c>s124 convert</c>: broadcast warnings and datasets of older editions, as Edition 2.0.0.</summary>
internal sealed class ConvertCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Broadcast warnings (plain text, or NGA's XML or JSON), datasets, or folders that hold them.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Required = true,
        Description = "Where to write them. No file that is there is replaced.",
    };
    private readonly Option<string> agency = new("--agency")
    {
        HelpName = "CODE",
        Description = "The producer code of broadcast warnings, such as GB00.",
    };
    private readonly TimeOption issued = new("--issued", "The time of issue of broadcast warnings that state none.");

    public string Name => "convert";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Make datasets of Edition 2.0.0 from broadcast warnings, or from datasets of the 2019 draft, 1.0.0, 1.5 "
                + "or IHO's test dialect, and list what could not be carried over.\n"
                + "Example: s124 convert old/ --out new/"
        )
        {
            paths,
            output,
            agency,
            issued.Option,
        };
        command.SetAction(Run);
        return command;
    }

    private static string Place(InputFile file, int line) => line > 0 ? $"{file.Path}:{line}" : file.Path;

    private static bool IsUnfitForHeader(char character) =>
        char.IsControl(character) || !(XmlConvert.IsXmlChar(character) || char.IsSurrogate(character));

    private static string WhyNotConverted(InputFile file) =>
        Path.GetExtension(file.Name).ToUpperInvariant() switch
        {
            _ when file.Name.StartsWith('.') => "it is hidden",
            ".ZIP" => "it is a ZIP file, which has to be unpacked first",
            ".TXT" or ".JSON" => "it holds no broadcast warning",
            _ => "its name does not end in .gml, .xml, .txt or .json",
        };

    private void Report(InputFile file, Converted result, string target)
    {
        terminal.Out.WriteLine(
            FindingsText.OneLine($"{file.Path}: converted from {result.From!.Value.Name} to {target}")
        );
        foreach (var (line, message) in result.Changes)
        {
            var change = line > 0 ? $"line {line}: {message}" : message;
            terminal.Out.WriteLine(FindingsText.OneLine($"  {change}"));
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
        var folder = new ConversionFolder(parsed.GetRequiredValue(output));
        var options = new BroadcastOptions(parsed.GetValue(agency)?.ToUpperInvariant(), issued.Read(parsed));
        var archive = BroadcastInput.Read(parsed.GetRequiredValue(paths), options);
        var tally = new Tally();
        terminal.Name(archive.LeftOut);
        tally.Refused += archive.LeftOut.Count(input => input.IsFault);
        SaveBroadcasts(archive, folder, tally);
        foreach (var file in archive.OtherFiles)
        {
            if (file.LooksLikeDataset)
            {
                ConvertDataset(file, folder, tally);
            }
            else
            {
                terminal.Name([LeftOutInput.PassedOver(file.Path, WhyNotConverted(file))]);
            }
        }

        if (tally.Converted + tally.Refused == 0)
        {
            throw new UsageException(
                "There is no dataset or broadcast warning at these paths. In a folder, a dataset's name ends in .GML "
                    + "or .XML, and that of broadcast warnings in .TXT, .XML or .JSON."
            );
        }

        terminal.Out.WriteLine($"{tally.Converted} converted, {tally.Refused} refused.");
        var isAnyPathAbsent = archive.LeftOut.Any(input => input.Kind == LeftOutKind.Absent);
        return tally.Converted > 0 && !isAnyPathAbsent ? ExitCodes.For(passed: tally.Refused == 0) : ExitCodes.NotRun;
    }

    private void SaveBroadcasts(BroadcastArchive archive, ConversionFolder folder, Tally tally)
    {
        foreach (var refusal in archive.Refusals)
        {
            Refuse($"{refusal.Source}", refusal.Reason, tally);
        }

        var saved = new List<ConvertedMessage>();
        foreach (var message in archive.Messages)
        {
            if (folder.Save(message.FileName, message.Bytes) is { } reason)
            {
                Refuse($"{message.Message.Source}", reason, tally);
            }
            else
            {
                saved.Add(message);
            }
        }

        tally.Converted += saved.Count;
        if (saved.Count > 0)
        {
            terminal.Out.WriteLine(string.Join(terminal.Out.NewLine, BroadcastText.Lines(saved)));
        }
    }

    private void ConvertDataset(InputFile file, ConversionFolder folder, Tally tally)
    {
        var name = Path.ChangeExtension(file.Name, "GML");
        if (name.Any(IsUnfitForHeader))
        {
            Refuse(file.Path, "Its name has a character that a dataset's header cannot hold. Rename the file.", tally);
            return;
        }

        if (Parse(file, tally) is not { } tree)
        {
            return;
        }

        var result = Converter.Convert(tree, name);

        // A folder may also hold catalogues.
        if (result.Refusal?.Kind == ProblemKind.NotADataset && !file.Named)
        {
            terminal.Name([LeftOutInput.PassedOver(file.Path, "it is no dataset and holds no broadcast warning")]);
            return;
        }

        if ((result.Refusal?.Message ?? folder.Save(name, result.Bytes!)) is { } reason)
        {
            Refuse(Place(file, result.Refusal?.Line ?? 0), reason, tally);
            return;
        }

        tally.Converted++;
        Report(file, result, folder.PathOf(name));
    }

    private XmlTree? Parse(InputFile file, Tally tally)
    {
        try
        {
            return file.Parse();
        }
        catch (Exception failure) when (LeftOutInput.Explains(failure))
        {
            Refuse(file.Path, failure.Message, tally);
            return null;
        }
    }

    private void Refuse(string place, string reason, Tally tally)
    {
        tally.Refused++;
        terminal.Error.WriteLine(FindingsText.OneLine($"{place}: refused: {reason}"));
    }

    private sealed class Tally
    {
        public int Converted { get; set; }

        public int Refused { get; set; }
    }
}
