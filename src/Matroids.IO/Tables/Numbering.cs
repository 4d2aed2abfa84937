using Matroids.Collections;

namespace Matroids.IO;

/// <summary>Numbers the distinct cells of some columns from 0. Memory follows the rows, never the largest id.</summary>
internal sealed class Numbering
{
    private readonly CellPool pool;
    private readonly int[]? cellOf;
    private readonly int first;

    /// <summary>For cells that are <paramref name="count"/> numbers from <paramref name="first"/> on.</summary>
    public Numbering(CellPool pool, int first, int count, params int[][] columns)
    {
        (this.pool, Count, this.first) = (pool, count, first);
        Columns = Array.ConvertAll(columns, cells => Array.ConvertAll(cells, cell => cell - first));
    }

    public Numbering(CellPool pool, params int[][] columns)
    {
        this.pool = pool;
        int largest = columns.Max(cells => cells.Length == 0 ? -1 : Math.Max(cells.Max(), -1));
        long cellCount = columns.Sum(cells => (long)cells.Length), span = largest + 1L + pool.Count;
        if (span > 8 * cellCount + 1024)
        {
            var numbers = new Dictionary<int, int>();
            Columns = Array.ConvertAll(columns,
                cells => Array.ConvertAll(cells, cell => numbers.TryAdd(cell, numbers.Count) ? numbers.Count - 1 : numbers[cell]));
            (cellOf, Count) = ([.. numbers.Keys], numbers.Count);
            return;
        }

        // Whole numbers keep their order, and with it any locality that the file has. Texts follow in order of first mention.
        var used = new bool[span];
        foreach (var cells in columns)
            foreach (int cell in cells) used[cell >= 0 ? cell : largest - cell] = true;
        Count = used.AsSpan().Count(true);
        if (Count == largest + 1 && !used.AsSpan(0, Count).Contains(false))
        {
            Columns = columns;
            return;
        }

        var number = GC.AllocateUninitializedArray<int>(used.Length);
        cellOf = used.IndicesOf();
        for (int i = 0; i < cellOf.Length; i++)
        {
            number[cellOf[i]] = i;
            if (cellOf[i] > largest) cellOf[i] = largest - cellOf[i];
        }
        Columns = new int[columns.Length][];
        TwoCores.Halves(cellCount, columns.Length, (from, to) =>
        {
            for (int c = from; c < to; c++)
            {
                int[] cells = columns[c], numbered = Columns[c] = GC.AllocateUninitializedArray<int>(cells.Length);
                for (int row = 0; row < cells.Length; row++) numbered[row] = number[cells[row] >= 0 ? cells[row] : largest - cells[row]];
            }
        });
    }

    public int Count { get; }

    /// <summary>The columns given, with numbers for cells.</summary>
    public int[][] Columns { get; }

    public int Cell(int number) => cellOf is null ? number + first : cellOf[number];

    public string Name(int number) => pool[Cell(number)];

    /// <summary>Tells the user of two names that differ only in case, width or a final point. They stay two.</summary>
    public void NoteLookalikes(Table table)
    {
        var seen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in Count > 50_000 || cellOf is null
            ? []
            : cellOf.Where(cell => cell < 0).Select(cell => pool[cell]).Where(name => name.Length > 2))
        {
            string key = (name.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E')
                ? string.Concat(name.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c)) : name).TrimEnd('.');
            if (seen.TryAdd(key, name)) continue;
            lock (table.Notes) table.Notes.Add($"{table.Source}: {Words.Quote(seen[key])} and {Words.Quote(name)} look alike, but count as two names.");
            return;
        }
    }
}
