using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace Matroids.Tests;

/// <summary>
/// Which source file each type and method of an assembly was compiled from, as its portable PDB says.
/// </summary>
internal sealed class SourceMap
{
    /// <summary>The record that gives the files of a type that has no code, such as an enum.</summary>
    private static readonly Guid TypeDefinitionDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    private readonly Dictionary<int, string> fileOfToken = [];

    public SourceMap(string assemblyPath)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(
            File.OpenRead(Path.ChangeExtension(assemblyPath, ".pdb"))
        );
        var pdb = provider.GetMetadataReader();

        foreach (var handle in pdb.MethodDebugInformation)
        {
            var method = pdb.GetMethodDebugInformation(handle);
            var document = method.GetSequencePoints().FirstOrDefault().Document;
            if (document.IsNil)
                continue;
            Add(handle.ToDefinitionHandle(), document);

            // The code of an iterator is compiled into a state machine, which names the method that it came from.
            var iterator = method.GetStateMachineKickoffMethod();
            if (!iterator.IsNil)
                Add(iterator, document);
        }

        foreach (var record in pdb.CustomDebugInformation.Select(pdb.GetCustomDebugInformation))
        {
            if (pdb.GetGuid(record.Kind) != TypeDefinitionDocuments)
                continue;
            int documentRow = pdb.GetBlobReader(record.Value).ReadCompressedInteger();
            Add(record.Parent, MetadataTokens.DocumentHandle(documentRow));
        }

        void Add(EntityHandle member, DocumentHandle document) =>
            fileOfToken[MetadataTokens.GetToken(member)] = pdb.GetString(pdb.GetDocument(document).Name)
                .Replace('\\', '/');
    }

    /// <summary>Null for a method without code, and for most types that have some.</summary>
    public string? FileOf(int metadataToken) => fileOfToken.GetValueOrDefault(metadataToken);
}
