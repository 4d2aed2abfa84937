using Mono.Cecil;

namespace Matroids.Tests;

/// <summary>A type or method that names another type or member.</summary>
internal sealed record Use(IMemberDefinition User, IMemberDefinition Used)
{
    public override string ToString() => $"{User.FullName} uses {Used.FullName}";
}

/// <summary>
/// One project of src/ as it was compiled: what each piece of its code uses, and which folder each lies in.
/// </summary>
internal sealed class CompiledProject
{
    private readonly SourceMap sources;
    private readonly string[] folders;

    /// <param name="name">The project's folder in src/, which is also its root namespace.</param>
    /// <param name="assemblyFile">The file that it compiles to.</param>
    /// <param name="folders">Its folders, lowest first.</param>
    public CompiledProject(string name, string assemblyFile, string[] folders)
    {
        string path = Path.Join(AppContext.BaseDirectory, assemblyFile);
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        Name = name;
        Module = ModuleDefinition.ReadModule(
            path,
            new ReaderParameters { AssemblyResolver = resolver, InMemory = true }
        );
        sources = new SourceMap(path);
        this.folders = folders;
    }

    public string Name { get; }

    public ModuleDefinition Module { get; }

    public IReadOnlyList<string> Folders => folders;

    /// <summary>The types that lie directly in a namespace, and come from one of the folders.</summary>
    public IEnumerable<TypeDefinition> TopLevelTypes => Module.Types.Where(type => FolderOf(type) is not null);

    /// <summary>
    /// Every use of our own code by a type or method of this project, lambdas and iterators included.
    /// </summary>
    public IEnumerable<Use> Uses()
    {
        foreach (var type in Module.GetTypes())
        {
            if (!IsCompilerMade(type))
            {
                foreach (var use in Resolved(type, NamedBy(type)))
                    yield return use;
            }
            foreach (var use in type.Methods.SelectMany(method => Resolved(method, NamedBy(method))))
                yield return use;
        }
    }

    /// <summary>
    /// A method lies where its code does, so that a partial class may span folders. A type lies in the lowest folder
    /// that has any of its code. Null for what another project or a generator wrote.
    /// </summary>
    public string? FolderOf(IMemberDefinition member)
    {
        if (((MemberReference)member).Module != Module)
            return null;
        if (sources.FileOf(member.MetadataToken.ToInt32()) is { } file)
            return FolderOfFile(file);
        if (member is not TypeDefinition type)
            return FolderOf(member.DeclaringType);
        return FoldersWithCode(type).MinBy(LayerOf) ?? (type.IsNested ? FolderOf(type.DeclaringType) : null);
    }

    /// <summary>A folder's place in the order, from 0.</summary>
    public int LayerOf(string folder) => Array.IndexOf(folders, folder);

    private static bool IsCompilerMade(TypeDefinition type) => type.Name.StartsWith('<');

    private static IEnumerable<MemberReference> NamedBy(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.Fields.Select(field => field.FieldType),
        ];

    private static IEnumerable<MemberReference> NamedBy(MethodDefinition method) =>
        [
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
            .. method.Body?.Instructions.Select(instruction => instruction.Operand).OfType<MemberReference>() ?? [],
        ];

    /// <summary>A reference with all that it is built from: List&lt;Arc[]&gt;.Add names List and Arc too.</summary>
    private static IEnumerable<MemberReference> Parts(MemberReference? reference) =>
        reference switch
        {
            null or GenericParameter or FunctionPointerType => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification arrayOrRef => Parts(arrayOrRef.ElementType),
            TypeReference type => [type],
            GenericInstanceMethod generic =>
            [
                .. Parts(generic.ElementMethod),
                .. generic.GenericArguments.SelectMany(Parts),
            ],
            _ => [reference, .. Parts(reference.DeclaringType)],
        };

    private static IEnumerable<Use> Resolved(IMemberDefinition user, IEnumerable<MemberReference> references)
    {
        var ours = references.SelectMany(Parts).Where(IsOurs);
        return ours.Select(reference => reference.Resolve())
            .OfType<IMemberDefinition>()
            .Distinct()
            .Select(used => new Use(user, used));
    }

    /// <summary>The compiler's own types are left out. The code inside them is seen as their methods' uses.</summary>
    private static bool IsOurs(MemberReference reference)
    {
        string typeName = (reference as TypeReference ?? reference.DeclaringType).GetElementType().FullName;
        return typeName.StartsWith("Matroids.", StringComparison.Ordinal) && !typeName.Contains("/<");
    }

    private IEnumerable<string> FoldersWithCode(TypeDefinition type)
    {
        var files = type.Methods.Select(method => sources.FileOf(method.MetadataToken.ToInt32())).OfType<string>();
        return files.Select(FolderOfFile).OfType<string>().Concat(type.NestedTypes.SelectMany(FoldersWithCode));
    }

    private string? FolderOfFile(string file)
    {
        string folder = file[..file.LastIndexOf('/')];
        return Array.Find(folders, each => folder.EndsWith($"/src/{Name}/{each}", StringComparison.Ordinal));
    }
}
