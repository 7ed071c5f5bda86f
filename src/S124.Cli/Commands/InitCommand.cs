using System.CommandLine;
using System.Text;
using S124.Cli.Output;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 init</c>: an adapter that speaks the protocol, and a CI file that runs the suite on it. Or a proposal.</summary>
internal sealed class InitCommand(Terminal terminal) : ICliCommand
{
    private const string Proposal = "proposal";

    private static readonly string Languages = $"{string.Join(", ", Skeleton.All)}, or {Proposal}";

    private readonly Argument<string> language = new("language") { Description = $"One of {Languages}." };
    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "The root of your repository.",
        DefaultValueFactory = _ => ".",
    };

    public string Name => "init";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write a receiver adapter to fill in, and its CI file; or a proposal to change the standard. Nothing is overwritten.\n"
                + "Example: s124 init python"
        )
        {
            language,
            folder,
        };
        command.SetAction(parsed =>
            parsed.GetValue(language) == Proposal ? WriteProposal(parsed) : WriteAdapter(parsed)
        );
        return command;
    }

    private static Skeleton Find(string language)
    {
        var name = language.ToLowerInvariant() switch
        {
            "c#" or "cs" or "dotnet" => "csharp",
            "js" or "node" => "javascript",
            "py" => "python",
            var other => other,
        };
        return Skeleton.All.FirstOrDefault(skeleton => skeleton.Language == name)
            ?? throw new UsageException($"There is no skeleton for '{language}'. Choose from: {Languages}.");
    }

    /// <summary>Gives the full path of the folder.</summary>
    private string Write(ParseResult parsed, IEnumerable<(string Path, string Text)> texts)
    {
        var root = Path.GetFullPath(parsed.GetRequiredValue(folder));
        var files = texts.Select(file => (file.Path, Bytes: Encoding.UTF8.GetBytes(file.Text))).ToList();
        var taken = files.Select(file => Path.GetFullPath(file.Path, root)).FirstOrDefault(Path.Exists);
        if (taken is not null)
        {
            throw new UsageException(
                $"{taken} exists, so nothing was written. Move it, or choose another folder with --out."
            );
        }

        foreach (var path in new OutputFolder(root).Write(files))
        {
            terminal.Out.WriteLine($"Wrote {Path.GetRelativePath(".", path)}");
        }

        return root;
    }

    private int WriteProposal(ParseResult parsed)
    {
        var root = Write(parsed, Skeleton.Embedded(Proposal, target: Proposal));
        terminal.Out.WriteLine($"\nEach file says what it takes, and may be deleted. Then, in {root}:");
        terminal.Out.WriteLine($"  s124 impact --proposal {Proposal}");
        return ExitCodes.Success;
    }

    private int WriteAdapter(ParseResult parsed)
    {
        var skeleton = Find(parsed.GetRequiredValue(language)).For(Path.GetFullPath(parsed.GetRequiredValue(folder)));
        var root = Write(parsed, skeleton.Files());
        terminal.Out.WriteLine($"\nConnect your product at the places marked TODO. Then, in {root}:");
        string?[] commands =
        [
            skeleton.Build,
            $"s124 doctor --stdio \"{skeleton.Command}\"",
            $"s124 run --stdio \"{skeleton.Command}\"",
        ];
        foreach (var command in commands.OfType<string>())
        {
            terminal.Out.WriteLine($"  {command}");
        }

        return ExitCodes.Success;
    }
}
