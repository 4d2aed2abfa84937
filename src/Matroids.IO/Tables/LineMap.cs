using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>The line that each row stands on, stored as runs of rows on consecutive lines.</summary>
internal sealed class LineMap
{
    private readonly IntList firstRowOfRun = new();
    private readonly IntList firstLineOfRun = new();

    /// <summary>Rows dropped from the front of the table since they were recorded.</summary>
    public int Dropped { get; set; }

    /// <summary>True for formats that put many rows on a line: a run is then the rows of one line.</summary>
    public bool RowsShareLines { get; init; }

    /// <summary>A row's line, from 1; or 0 if none is recorded.</summary>
    public int this[int row]
    {
        get
        {
            int recordedRow = row + Dropped;
            int found = firstRowOfRun.Items.BinarySearch(recordedRow);
            int run = found >= 0 ? found : ~found - 1;
            return run < 0 ? 0 : LineInRun(run, recordedRow);
        }
    }

    /// <summary>A map that shares this one's records, which must be complete.</summary>
    public LineMap WithoutFirstRow()
    {
        var copy = (LineMap)MemberwiseClone();
        copy.Dropped++;
        return copy;
    }

    /// <summary>Records a row's line. Rows not recorded continue the last run.</summary>
    public void Add(int row, int line)
    {
        int lastRun = firstRowOfRun.Count - 1;
        if (lastRun >= 0 && line == LineInRun(lastRun, row))
            return;
        firstRowOfRun.Add(row);
        firstLineOfRun.Add(line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LineInRun(int run, int row) => firstLineOfRun[run] + (RowsShareLines ? 0 : row - firstRowOfRun[run]);
}
