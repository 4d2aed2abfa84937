using System.Reflection;
using System.Text.RegularExpressions;
using Matroids.Cli.Commands;

namespace Matroids.Tests;

/// <summary>Keeps the README and the docs true.</summary>
public partial class ManualTests
{
    private const string Prompt = "$ matroid ";

    /// <summary>The paths of the pages, from the root of the repository.</summary>
    public static TheoryData<string> Pages
    {
        get
        {
            string[] docs = Directory.GetFiles(Path.Join(Shell.Root, "docs"), "*.md");
            return ["README.md", .. docs.Select(path => Path.GetRelativePath(Shell.Root, path))];
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_print_what_is_shown_and_verify(string page)
    {
        using var shell = new Shell();
        var commands = CodeBlocks(page, "console").SelectMany(CommandsIn);

        Assert.All(commands, command =>
        {
            // The files that the manual writes are all named plan, and belong in the shell's folder.
            var outcome = shell.Run(command.Line.Replace("plan.", "~/plan."));

            Assert.Equal(command.Output, outcome.Output.Replace(Shell.Root + Path.DirectorySeparatorChar, ""));
            if (!command.Line.Contains("plan."))
                shell.Solve(command.Line);
        });
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_is_that_of_a_test_or_a_sample(string page)
    {
        string examples = Read("tests/Matroids.Tests/Docs/Examples.cs");
        string sample = Read("samples/CustomMatroid/Program.cs");
        string compiledCode = WithoutWhiteSpace(examples + sample);

        Assert.All(CodeBlocks(page, "csharp"), block => Assert.Contains(WithoutWhiteSpace(block), compiledCode));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page)
    {
        var links = Link().Matches(Read(page));

        Assert.All(links, link =>
        {
            string path = link.Groups["path"].Value;
            string target = Read(path == "" ? page : Path.Join(Path.GetDirectoryName(page), path));
            if (link.Groups["anchor"].Success)
                Assert.Contains(link.Groups["anchor"].Value, Anchors(target));
        });
    }

    [Theory]
    [InlineData("docs/architecture.md")]
    [InlineData("docs/algorithms.md")]
    public void Names_from_the_code_are_those_of_types_members_or_folders(string page)
    {
        Assembly[] assemblies =
        [
            typeof(Matroid).Assembly,
            typeof(Table).Assembly,
            typeof(App).Assembly,
            typeof(Zoo).Assembly,
        ];
        var types = assemblies.SelectMany(assembly => assembly.DefinedTypes).ToList();
        var typesAndNamespaces = types.SelectMany(type => type.FullName.Split('.', '+', '`'));
        var members = types.SelectMany(type => type.DeclaredMembers).Select(member => member.Name);
        HashSet<string> known = [.. typesAndNamespaces, .. members, "Api"];

        var mentioned = CodeName().Matches(Read(page)).SelectMany(name => name.Groups["dotted"].Value.Split('.'));

        Assert.Empty(mentioned.Except(known));
    }

    private static string Read(string path) => File.ReadAllText(Path.Join(Shell.Root, path)).ReplaceLineEndings("\n");

    /// <summary>The heading "## Two words: `more`" has the anchor #two-words-more.</summary>
    private static IEnumerable<string> Anchors(string page) =>
        page.Split('\n')
            .Where(line => line.StartsWith('#'))
            .Select(line => line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-'))
            .Select(heading => "#" + string.Concat(heading.Where(each => char.IsLetterOrDigit(each) || each == '-')));

    private static string WithoutWhiteSpace(string code) =>
        string.Concat(code.Where(character => !char.IsWhiteSpace(character)));

    private static IEnumerable<string> CodeBlocks(string page, string language)
    {
        var afterOpeningFences = Read(page).Split($"```{language}\n").Skip(1);
        return afterOpeningFences.Select(text => text.Split("```")[0]);
    }

    private static IEnumerable<ShownCommand> CommandsIn(string block)
    {
        foreach (string afterPrompt in block.Split(Prompt).Skip(1))
        {
            string[] lineAndOutput = afterPrompt.Split('\n', count: 2);
            yield return new ShownCommand(Line: lineAndOutput[0], Output: lineAndOutput[1]);
        }
    }

    /// <summary>The target of a Markdown link: a path, and perhaps an anchor.</summary>
    [GeneratedRegex(@"\]\((?<path>[^)#]*)(?<anchor>#[^)]+)?\)")]
    private static partial Regex Link();

    /// <summary>A capitalised name in back quotes, such as `Answer` or `Answer.Verify`.</summary>
    [GeneratedRegex(@"`(?<dotted>[A-Z]\w+(\.[A-Z]\w+)*)`")]
    private static partial Regex CodeName();

    private sealed record ShownCommand(string Line, string Output);
}
