namespace Matroids.IO.Text;

/// <summary>The sizes past which input is refused. docs/limits.md states them for users.</summary>
internal static class Limits
{
    /// <summary>In a file, before or after decompression.</summary>
    public const int Bytes = 2_000_000_000;

    /// <summary>Rows, edges or vertices.</summary>
    public const int Elements = 100_000_000;

    /// <summary>Vertices that a header declares beyond what its edges can name.</summary>
    public const int BareVertices = 10_000_000;

    public const int Columns = 20_000;

    /// <summary>Rows times columns.</summary>
    public const long Cells = 500_000_000;

    /// <summary>Cells that a file may make beyond its share by <see cref="Inflation"/>.</summary>
    public const int SpareCells = 1 << 22;

    public const int LineBytes = 64 << 20;

    /// <summary>Brackets or XML elements inside each other.</summary>
    public const int Nesting = 200;

    /// <summary>How many times its own size a compressed file may grow to, once past <see cref="LineBytes"/>.</summary>
    public const int Inflation = 200;

    /// <summary>The cause to give for a line past <see cref="LineBytes"/>.</summary>
    public static string LineTooLong => $"the line is longer than the limit of {Words.Number(LineBytes)} bytes";

    /// <summary>The cause to give for a table past <see cref="Cells"/>.</summary>
    public static string TooManyCells => $"rows times columns is past the limit of {Words.Number(Cells)} cells";

    /// <summary>The most that a compressed file of this size may grow to.</summary>
    public static long UnpackedBytes(int packedBytes) => Math.Clamp((long)Inflation * packedBytes, LineBytes, Bytes);
}
