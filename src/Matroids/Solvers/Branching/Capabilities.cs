namespace Matroids.Solvers.Branching;

// What the solver in this folder asks of a family. It needs one matroid of each kind.

/// <summary>A matroid whose independent sets are exactly the forests of a graph.</summary>
internal interface IForests
{
    Graph Graph { get; }
}

/// <summary>A matroid whose independent sets are exactly those that exceed no class's capacity.</summary>
internal interface IClasses
{
    Classes AsClasses();
}

/// <summary>A partition of the elements. Nobody changes its arrays.</summary>
/// <param name="ClassOf">By element.</param>
/// <param name="Capacity">By class.</param>
internal readonly record struct Classes(int[] ClassOf, int[] Capacity);
