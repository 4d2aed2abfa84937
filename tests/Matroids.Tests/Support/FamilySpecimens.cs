using System.Numerics;

namespace Matroids.Tests;

/// <summary>
/// Draws a matroid on n elements that is built from no other, with about so many classes, days or dimensions.
/// </summary>
internal sealed class FamilySpecimens(Random random, int n, int width)
{
    private const int NoParent = -1;
    private const long FarDay = 1_000_000_000_000;
    private const int MostDimensions = 24;
    private const long HugePrime = (1L << 61) - 1;

    /// <summary>The modulus that stands for the rational numbers.</summary>
    private const long Rationals = 0;

    public Specimen Draw(string kind) =>
        kind switch
        {
            "uniform" => Uniform(),
            "partition" => Partition(),
            "colours" => Colours(),
            "laminar" => Laminar(),
            "graphic" => Graphic(),
            "bicircular" => Bicircular(),
            "sparse" => Sparse(),
            "deadline" or "interval" or "far" => Interval(kind),
            "transversal" => Transversal(),
            "binary" => Linear(modulus: 2),
            "modular" => Linear(modulus: random.Any(3, 5, int.MaxValue)),
            "huge-prime" => Linear(HugePrime),
            "rational" => Linear(Rationals),
            "gammoid" => Gammoid(),
            _ => throw new ArgumentException($"There is no kind '{kind}'.", nameof(kind)),
        };

    private Specimen Uniform()
    {
        int rank = width - 1;
        return Specimen.Defined(Matroid.Uniform(n, rank), n, set => set.Length <= rank);
    }

    private Specimen Partition()
    {
        int[] classOf = random.Numbers(n, bound: width);
        int[] capacityOfClass = random.Numbers(width, bound: 4);
        return Partition(classOf, capacityOfClass);
    }

    private Specimen Colours()
    {
        int[] colourOf = random.Numbers(n, bound: width);
        int[] oneOfEach = [.. Enumerable.Repeat(1, width)];
        return Partition(colourOf, oneOfEach);
    }

    private Specimen Partition(int[] classOf, int[] capacityOfClass) =>
        Specimen.Defined(Matroid.Partition(classOf, capacityOfClass), n, set =>
            Fits(set.Select(element => classOf[element]), capacityOfClass)
        );

    private Specimen Laminar()
    {
        var groups = Enumerable.Range(0, width);
        int[] groupOf = random.Numbers(n, bound: width);
        int[] parentOf = [.. groups.Select(group => random.Next(NoParent, group))];
        int[] capacityOfGroup = [.. groups.Select(group => random.Next(n / (group + 1) + 2))];

        var matroid = Matroid.Laminar(groupOf, parentOf, capacityOfGroup);
        return Specimen.Defined(matroid, n, set => Fits(set.SelectMany(GroupsAround), capacityOfGroup));

        IEnumerable<int> GroupsAround(int element)
        {
            for (int group = groupOf[element]; group != NoParent; group = parentOf[group])
                yield return group;
        }
    }

    /// <summary>Whether no group is used more often than its capacity.</summary>
    private static bool Fits(IEnumerable<int> uses, int[] capacityOfGroup) =>
        uses.CountBy(group => group).All(count => count.Value <= capacityOfGroup[count.Key]);

    private Specimen Graphic()
    {
        var graph = Make.Random(random, width + 1, n, loops: true);
        return new Specimen(Matroid.Graphic(graph), () => Brute.Forests(graph));
    }

    private Specimen Bicircular()
    {
        var graph = Make.Random(random, width + 1, n, loops: true);
        return new Specimen(Matroid.Bicircular(graph), () => Brute.Pseudoforests(graph));
    }

    private Specimen Sparse()
    {
        int k = random.Next(1, 4);
        int l = random.Next(2 * k);
        var graph = Make.Random(random, width / k + 1, n, loops: true);
        return new Specimen(Matroid.Sparse(graph, k, l), () => Brute.Sparse(graph, k, l));
    }

    /// <summary>
    /// Jobs with windows of days, some of them empty. About half of the windows of kind "far" lie far ahead.
    /// </summary>
    private Specimen Interval(string kind)
    {
        int longest = random.Any(2, 4, width + 1);
        int[] days = random.Numbers(n, bound: width);
        Window[] windows = [.. days.Select(DrawWindow)];

        var matroid = Matroid.Interval(windows.Select(window => (window.First, window.Last)));
        return Specimen.Defined(matroid, n, set => CanBeScheduled([.. set.Select(job => windows[job])]));

        Window DrawWindow(int day)
        {
            if (kind == "deadline")
                return new Window(First: 1, Last: day);
            long first = day;
            if (kind == "far")
                first += random.Next(2) * FarDay;
            return new Window(first, Last: first + random.Next(-1, longest));
        }
    }

    /// <summary>Hall's condition: no window is empty, and no run of days holds more windows than it has days.</summary>
    private static bool CanBeScheduled(Window[] windows)
    {
        var runs = from opening in windows from closing in windows select new Window(opening.First, closing.Last);
        return windows.All(window => window.Days > 0) && runs.All(run => windows.Count(run.Contains) <= run.Days);
    }

    private Specimen Transversal()
    {
        var optionsOf = new int[n][];
        for (int element = 0; element < n; element++)
        {
            int optionCount = random.Next(4);
            optionsOf[element] = random.Numbers(optionCount, bound: width);
        }
        return Specimen.Defined(Matroid.Transversal(optionsOf), n, MeetsHallsCondition);

        bool MeetsHallsCondition(int[] set) =>
            set.SelectMany(element => optionsOf[element]).Distinct().Count() >= set.Length;
    }

    private Specimen Linear(long modulus)
    {
        int[][] vectors = [.. Enumerable.Range(0, n).Select(_ => DrawSparseVector())];
        return Specimen.Defined(Matroid.Linear(vectors, modulus), n, set =>
            AreIndependent([.. set.Select(ExactVector)], modulus)
        );

        BigInteger[] ExactVector(int element) => Array.ConvertAll(vectors[element], entry => (BigInteger)entry);
    }

    private int[] DrawSparseVector()
    {
        var vector = new int[Math.Min(width, MostDimensions)];
        for (int i = 0; i < vector.Length; i++)
        {
            if (random.OneIn(width / 2 + 1))
                vector[i] = random.Next(-2, 3);
        }
        return vector;
    }

    /// <summary>Gaussian elimination without division: the first row clears one column from the others.</summary>
    private static bool AreIndependent(BigInteger[][] rows, long modulus)
    {
        if (rows.Length == 0)
            return true;

        BigInteger[] pivotRow = rows[0];
        int pivot = Array.FindIndex(pivotRow, IsNonZero);
        if (pivot < 0)
            return false;
        return AreIndependent([.. rows[1..].Select(ClearPivot)], modulus);

        bool IsNonZero(BigInteger entry) => modulus == Rationals ? entry != 0 : entry % modulus != 0;

        BigInteger[] ClearPivot(BigInteger[] row) =>
            [.. row.Select((entry, column) => entry * pivotRow[pivot] - pivotRow[column] * row[pivot])];
    }

    /// <summary>
    /// A strict gammoid: a set of vertices is independent if disjoint paths lead to it from the sources.
    /// </summary>
    private Specimen Gammoid()
    {
        int arcCount = n == 0 ? 0 : random.Next(2 * n);
        var arcs = Make.Random(random, Math.Max(n, 1), arcCount, loops: true).Edges();
        int[] sources = random.Subset(n);

        var matroid = Matroid.StrictGammoid(Graph.FromEdges(arcs, n), sources);
        return Specimen.Defined(matroid, n, set => AreLinked(set, usedVertices: Brute.Mask(set)));

        // Grows the first path backward from its end in every way, until it stops at a source.
        bool AreLinked(int[] ends, int usedVertices)
        {
            if (ends.Length == 0)
                return true;

            int end = ends[0];
            int[] otherEnds = ends[1..];
            if (sources.Contains(end) && AreLinked(otherEnds, usedVertices))
                return true;

            var freeArcsIn = arcs.Where(arc => arc.To == end && !Brute.Contains(usedVertices, arc.From));
            return freeArcsIn.Any(arc => AreLinked([arc.From, .. otherEnds], usedVertices | Brute.Bit(arc.From)));
        }
    }

    private readonly record struct Window(long First, long Last)
    {
        public long Days => Math.Max(0, Last - First + 1);

        public bool Contains(Window other) => First <= other.First && other.Last <= Last;
    }
}
