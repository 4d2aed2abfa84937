using System.Text.Json;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// A question as the command line that asks it. It goes through the options as a result records them, so a new option
/// is shown without a word here.
/// </summary>
internal static class CommandLine
{
    /// <summary>
    /// The command's name, the file that was read, and the options, with nothing cut short. What no flag says follows
    /// in words: where the rows start if names of the caller's found the header, and which file a matrix was read from.
    /// </summary>
    public static string Of(Instance instance)
    {
        string? file = instance.Input is { } input ? PathOf(input) : null;
        return string.Join(", ", Remarks(instance).Prepend(Of(instance.Problem, instance.Request, file)));
    }

    public static string Of(string problem, Request request, string? file = null)
    {
        var shown = request with { Expected = null, EmptyIsOutside = false };
        var options = JsonSerializer.SerializeToElement(shown, RequestJson.Default.Request).EnumerateObject();
        return Join([problem, .. file is null ? [] : (string[])[file], .. options.SelectMany(WordsOf)]);
    }

    /// <summary>Words as a shell takes them.</summary>
    public static string Join(string[] words) => string.Join(' ', words.Select(ForShell));

    /// <summary>From an option's name in a result.</summary>
    public static string FlagOf(string name) =>
        name.Length == 1 ? $"-{name}" : $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}";

    private static IEnumerable<string> Remarks(Instance instance)
    {
        if (
            instance is
            { Request.Expected: not null, Input: { Vertices: null, RowCount: > 0, IsInMemory: false } table }
        )
            yield return $"with the rows from line {table.Lines[0]} on";
        foreach (var (name, matrix) in instance.Matrices)
        {
            if (PathOf(matrix) != name && matrix.FullPath != name)
                yield return $"with {ForShell(name)} read from {ForShell(PathOf(matrix))}";
        }
    }

    /// <summary>Where a table was read from: from the working folder, if it lies within that.</summary>
    private static string PathOf(Table table)
    {
        if (table.FullPath is not { } path)
            return "-";
        string folder = Path.TrimEndingDirectorySeparator(Environment.CurrentDirectory) + Path.DirectorySeparatorChar;
        return path.StartsWith(folder, StringComparison.Ordinal) ? path[folder.Length..] : path;
    }

    private static IEnumerable<string> WordsOf(JsonProperty option) =>
        option.Value.ValueKind switch
        {
            JsonValueKind.Array => option.Value.EnumerateArray().SelectMany(spec => (string[])["-m", spec.ToString()]),
            JsonValueKind.True => [FlagOf(option.Name)],
            JsonValueKind.False => [$"--no-{option.Name}"],
            _ => [FlagOf(option.Name), option.Value.ToString()],
        };

    private static string ForShell(string word)
    {
        string plain = Words.Plain(word, most: int.MaxValue);
        bool isBare = plain.Length > 0 && plain.All(each => char.IsLetterOrDigit(each) || "-_.,:=/+".Contains(each));
        return isBare ? plain : $"'{plain.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
