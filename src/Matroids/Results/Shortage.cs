using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Results;

/// <summary>
/// Why no common independent set meets the least loads: some classes of each side that need more than they can have.
/// Either one side lists none, and the other's need more than the rank of their elements on that side. Or all of them
/// together need more than the size that was asked for, though an element may serve two.
/// </summary>
internal sealed record Shortage(int[] OfFirst, int[] OfSecond)
{
    /// <summary>By element, whether it lies in one of these classes. No loads have no classes.</summary>
    public static bool[] Members(LeastLoads? loads, int[] classes, int size) =>
        loads is null ? new bool[size] : Arrays.Flags(loads.Least.Length, classes).Pick(loads.ClassOf);
}
