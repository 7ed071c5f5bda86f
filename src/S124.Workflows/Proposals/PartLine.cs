using S124.Conformance.Core;
using S124.Results;

namespace S124.Workflows.Proposals;

/// <summary>A line of one of a proposal's text files, without its comment.</summary>
internal sealed record PartLine(string File, int Number, string Text)
{
    /// <summary>The lines that say something. A comment runs from <c>#</c> to the end of its line.</summary>
    public static List<PartLine> In(string file) =>
        [
            .. TextOf(file)
                .Split('\n')
                .Select((line, index) => new PartLine(file, index + 1, line.Split('#')[0].Trim()))
                .Where(line => line.Text.Length > 0),
        ];

    public static string TextOf(string file) =>
        UserFile.Text(UserFile.Within(file, 1, "this part of a proposal")).ReplaceLineEndings("\n");

    public InvalidDataException Problem(string cause) => new($"{File}:{Number}: {cause}");

    /// <summary>Gives this line as the place of whatever the action finds wrong.</summary>
    public void Check(Action action)
    {
        try
        {
            action();
        }
        catch (ScenarioException wrong)
        {
            throw Problem(wrong.Message);
        }
    }
}
