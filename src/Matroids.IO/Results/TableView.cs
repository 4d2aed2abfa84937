using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// The rows that a question sees in a table as it was read. They differ only for a grid or a matrix: a labelled grid
/// becomes its entries, zeros are rows where they are prices, and an edge is not listed again as its mirror.
/// </summary>
internal static class TableView
{
    public static Table Of(Table input, string problem, Request request)
    {
        string[] asked = request.NamedColumns();
        var table = input.ForQuestion(asked, request.RoleColumns());
        if (table.Options.IsEarlyEdition)
            return table;

        var use = UseOf(problem, request);
        bool needsEnds = request.Matroids is null
            ? request.Ends is null
            : request.Specs().Any(spec => spec is { IsOnGraph: true, Operands: [] });
        var grid = new GridDetection(table, asked) { NeedsEnds = needsEnds, IsOnSides = use == MatrixUse.Sides }.Find();
        if ((grid ?? table.Vertices?.Matrix) is { } matrix)
        {
            bool withZeros = KeepsZeros(matrix, table, problem, request.WeightColumn);
            if (grid is not null || withZeros || matrix.DiffersAs(use))
                table = matrix.ToTable(use, withZeros).InPlaceOf(table);
        }

        // The mirror of a skew-symmetric entry has another value, so it cannot be the same row the other way.
        bool hasSkewArcs = problem == "arborescences" && table.Vertices is { Symmetry: Symmetry.SkewSymmetric };
        return hasSkewArcs || (use == MatrixUse.Sides && table.Vertices is { IsMatrix: true })
            ? table.WithMirrors()
            : table;
    }

    /// <summary>Rows and columns that are rationed apart are two sides, as they are for a matching.</summary>
    private static MatrixUse UseOf(string problem, Request request)
    {
        if (problem == "arborescences")
            return MatrixUse.Arcs;
        if (request.Matroids is null)
            return problem == "match" ? MatrixUse.Sides : MatrixUse.Edges;
        var specs = request.Specs();
        return specs.Any(spec => spec.Kind == "partition") && !specs.Any(spec => spec.IsOnGraph)
            ? MatrixUse.Sides
            : MatrixUse.Arcs;
    }

    /// <summary>
    /// In an assignment a zero is a price. In a graph it is no edge, unless someone took care to list it.
    /// </summary>
    private static bool KeepsZeros(IMatrix matrix, Table table, string problem, string? weightColumn)
    {
        bool isValueTheWeight =
            weightColumn is not null && (weightColumn == "3" || Table.SameName(weightColumn, "value"));
        if (!isValueTheWeight || matrix.ZeroCount == 0)
            return false;
        if (matrix.AreZerosListed || problem is "match" or "intersect")
            return true;
        table.Remarks.Add(
            $"{table.Source}: {Words.Count(matrix.ZeroCount, "zero is", "zeros are")} read as no edge; "
                + "to have an edge of weight 0, list it in an edge list or "
                + (table.IsInMemory ? "a sparse matrix." : "a coordinate file.")
        );
        return false;
    }
}
