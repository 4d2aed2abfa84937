using Mono.Cecil;

namespace Matroids.Tests;

/// <summary>Holds the compiled code to the layers that docs/architecture.md draws.</summary>
public class LayeringTests
{
    // Each project's folders, lowest first. A new folder gets its place here.

    private static readonly string[] CoreFolders =
    [
        "Collections",
        "Oracles",
        "Exchange",
        "Model",
        "Results",
        "Proofs/Plain",
        "Proofs",
        "Solvers/Context",
        "Solvers/Basis",
        "Solvers/Matching",
        "Solvers/Independence",
        "Solvers/Intersection",
        "Solvers/Flow",
        "Solvers/Circuits",
        "Solvers/Minors",
        "Solvers/Union",
        "Solvers/Packing",
        "Solvers/Branching",
        "Solvers/Weighted",
        "Solvers/Rooted",
        "Solvers/Loads",
        "Families/Partition",
        "Operations",
        "Families/Slots",
        "Families/Transversal",
        "Families/Interval",
        "Families/Laminar",
        "Families/Linear",
        "Families/Graphic/Oracle",
        "Families/Graphic/Starts",
        "Families/Graphic/Searches",
        "Families/Graphic/Loads",
        "Families/Graphic",
        "Applications/Directed",
        "Applications",
        "Api",
    ];

    private static readonly string[] IOFolders =
    [
        "Text",
        "Tables",
        "Formats/Delimited",
        "Formats/Earlier",
        "Formats/Graphs",
        "Formats",
        "Rules",
        "Results",
        "Formulations",
        "Problems",
        "Pictures",
        "Writers",
        "Api",
    ];

    private static readonly string[] CliFolders = ["Terminal", "Options", "Commands"];

    private static readonly CompiledProject Core = new("Matroids", "Matroids.dll", CoreFolders);
    private static readonly CompiledProject IO = new("Matroids.IO", "Matroids.IO.dll", IOFolders);
    private static readonly CompiledProject Cli = new("Matroids.Cli", "matroid.dll", CliFolders);

    public static TheoryData<string> Projects => [Core.Name, IO.Name, Cli.Name];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_folder_with_code_has_its_place_in_the_order(string name)
    {
        string root = Path.Join(Shell.Root, "src", name);
        var folders = Directory
            .GetDirectories(root, "*", SearchOption.AllDirectories)
            .Where(folder => Directory.GetFiles(folder, "*.cs").Length > 0)
            .Select(folder => Path.GetRelativePath(root, folder).Replace('\\', '/'));

        Assert.Equal(Named(name).Folders.Order(), folders.Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_use_only_those_before_them(string name) => AssertNone(UpwardUses(Named(name)));

    [Fact]
    public void A_use_of_a_higher_folder_is_found()
    {
        string[] apiFirst = ["Api", .. CoreFolders.Except(["Api"])];

        var upward = UpwardUses(new CompiledProject(Core.Name, "Matroids.dll", apiFirst));

        Assert.Contains(upward, use => use.User.Name == "Cover" && use.Used.DeclaringType?.Name == "CoveringSolver");
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Internal_types_take_their_folders_namespace_and_public_ones_the_projects(string name)
    {
        var project = Named(name);
        Assert.NotEmpty(project.TopLevelTypes);
        Assert.All(project.TopLevelTypes, type =>
        {
            // The problems have a namespace of their own, as names such as Problem and Answer are common in users'
            // code.
            string folder = project.FolderOf(type);
            string expected = type.IsPublic && folder != "Problems" ? name : $"{name}.{folder.Replace('/', '.')}";
            Assert.Equal($"{expected}.{type.Name}", type.FullName);
        });
    }

    [Fact]
    public void Only_the_verifiers_call_the_plain_definitions()
    {
        var usesOfPlainCode = Core.Uses().Where(use => use.Used is MethodDefinition && IsPlain(use.Used)).ToList();

        Assert.NotEmpty(usesOfPlainCode);
        AssertNone(usesOfPlainCode.Where(use => !IsPlain(use.User) && Core.FolderOf(use.User) != "Proofs"));
    }

    [Fact]
    public void The_verifiers_use_none_of_the_solvers_searches()
    {
        var usesByVerifiers = Core.Uses().Where(use => IsPlain(use.User) || Core.FolderOf(use.User) == "Proofs");

        AssertNone(
            usesByVerifiers.Where(use =>
                Core.FolderOf(use.Used) is "Exchange" or "Solvers/Basis" || use.Used.Name == "UnionFind"
            )
        );
    }

    [Fact]
    public void A_family_has_six_members_to_override()
    {
        var overridable = Core
            .Module.GetType("Matroids.Matroid")
            .Methods.Where(method => method is { IsVirtual: true, IsFinal: false });

        Assert.Equal(
            ["NewCircuitSearch", "NewCocircuitSearch", "NewGrowingSet", "NewOracle", "PlainGreedy", "get_RankBound"],
            overridable.Select(method => method.Name).Order(StringComparer.Ordinal)
        );
    }

    /// <summary>So a library user can reach every answer that the command gives.</summary>
    [Fact]
    public void The_command_uses_no_internals_but_for_wording_and_for_claiming_its_files()
    {
        string[] wording = ["Words", "GraphWords", "OptionWords", "OptionNames", "Spelling", "Wording", "Caller"];
        string[] allowed = [.. wording, "InputException", "InternalFault", "Readers", "OutputFiles"];
        var internals = Cli.Uses()
            .Where(use => ((MemberReference)use.Used).Module != Cli.Module && !IsPublic(use.Used));

        AssertNone(internals.Where(use => !allowed.Contains((use.Used.DeclaringType ?? use.Used).Name)));
    }

    private static CompiledProject Named(string name) =>
        new[] { Core, IO, Cli }.Single(project => project.Name == name);

    private static IEnumerable<Use> UpwardUses(CompiledProject project) =>
        project
            .Uses()
            .Where(use =>
                project.FolderOf(use.User) is { } user
                && project.FolderOf(use.Used) is { } used
                && project.LayerOf(used) > project.LayerOf(user)
            );

    /// <summary>Code in Proofs/Plain, or a family's own method that has Plain in its name, with its lambdas.</summary>
    private static bool IsPlain(IMemberDefinition member) =>
        Core.FolderOf(member) == "Proofs/Plain" || member.Name.Contains("Plain");

    private static bool IsPublic(IMemberDefinition member) =>
        member switch
        {
            TypeDefinition type => type.IsPublic || type.IsNestedPublic,
            MethodDefinition method => method.IsPublic && IsPublic(method.DeclaringType),
            FieldDefinition field => field.IsPublic && IsPublic(field.DeclaringType),
            _ => false,
        };

    private static void AssertNone(IEnumerable<Use> uses)
    {
        string listed = string.Join('\n', uses);
        Assert.True(listed.Length == 0, listed);
    }
}
