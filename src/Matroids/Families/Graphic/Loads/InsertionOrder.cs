using System.Numerics;
using Matroids.Collections;

namespace Matroids.Families.Graphic.Loads;

/// <summary>
/// The order in which vertices take their loads in K forests. Any is right, and this one keeps the flows short. While a
/// vertex is still to come, its neighbours have room for what its edges hold beyond K. A random order scatters that
/// room, so that some is near at hand for all but the last few. Hubs leave most room and so tend to come late, which is
/// ten times faster where degrees follow a power law.
/// </summary>
internal static class InsertionOrder
{
    /// <summary>The odds of coming later than another vertex go with this power of the room.</summary>
    private const int Bias = 3;

    private const double LeastRoom = 0.01;

    public static int[] Of<T>(Graph graph, T[] capacities, T count)
        where T : struct, IBinaryInteger<T>
    {
        // In units of K.
        var roomOf = Arrays.Filled(graph.VertexCount, -1.0);
        for (int edge = 0; edge < capacities.Length; edge++)
        {
            double share = WholeNumbers.ShareOf(capacities[edge], count);
            roomOf[graph.From[edge]] += share;
            roomOf[graph.To[edge]] += share;
        }

        // Each vertex is due an exponentially distributed time before the end.
        var timeOf = Arrays.Uninitialized<double>(graph.VertexCount);
        for (int vertex = 0; vertex < timeOf.Length; vertex++)
        {
            double uniform = (double)Hashes.Mix(vertex, stream: 0) / ulong.MaxValue;
            timeOf[vertex] = Math.Log(uniform) / Math.Pow(Math.Max(roomOf[vertex], LeastRoom), Bias);
        }
        int[] order = Arrays.Range(graph.VertexCount);
        Array.Sort(timeOf, order);
        return order;
    }
}
