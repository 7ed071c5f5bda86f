using System.CommandLine;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>What every command does with its flags.</summary>
internal static class Flags
{
    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }
    }

    /// <summary>Whether the user gave the flag. A default value does not count.</summary>
    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>The flag and its value, for a command that repeats this one. Empty without the flag.</summary>
    public static string[] Repeat(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } value ? [option.Name, value] : [];

    /// <exception cref="UsageException">The user gave more than one of these flags.</exception>
    public static void RequireAtMostOne(this ParseResult parsed, params IEnumerable<Option> options)
    {
        if (options.Where(parsed.Has).ToList() is [var first, var second, ..])
        {
            throw new UsageException($"{first.Name} and {second.Name} cannot be used together.");
        }
    }
}
