using System.Globalization;
using System.Runtime.InteropServices;

namespace Matroids.Cli.Terminal;

/// <summary>
/// Asks Linux to back the heap with 2 MB pages. The solvers read large arrays at random, and with 4 KB pages about a
/// third of their time goes to page faults and address translation. A refusal changes nothing else.
/// <para>
/// The collector reserves one vast range and opens it piece by piece, and a 2 MB page can only back a piece that is
/// open as a whole. So the start of the reservation is opened at once, by the collector's own two calls. It takes no
/// memory until it is touched. The collector closes pieces again as it frees them, so this is repeated after each full
/// collection.
/// </para>
/// </summary>
internal sealed partial class HugePages(nuint start)
{
    private const string MappingsFile = "/proc/self/maps";

    // From sys/mman.h.
    private const int ReadAndWrite = 3;
    private const int AdviseHugePages = 14;
    private const int AdviseDump = 17;

    /// <summary>A mapping this large is the collector's reservation.</summary>
    private const ulong ReservationBytes = 8UL << 30;

    private const ulong OpenedBytes = 4UL << 30;

    /// <summary>Nothing refers to the object, so this runs after each collection that reaches it.</summary>
    ~HugePages()
    {
        Open();
        GC.ReRegisterForFinalize(this);
    }

    public static void Request()
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess || !File.Exists(MappingsFile))
            return;
        ulong heap = PageOfFirstObjects();
        if (LeadsToReservation(heap))
            new HugePages((nuint)heap).Open();
    }

    private static unsafe ulong PageOfFirstObjects()
    {
        fixed (byte* probe = new byte[1])
            return (ulong)probe & ~((ulong)Environment.SystemPageSize - 1);
    }

    /// <summary>
    /// The range is the collector's only if nameless mappings lead from the first objects to a vast one without a gap.
    /// </summary>
    private static bool LeadsToReservation(ulong heap)
    {
        ulong reached = heap;
        foreach (string mapping in File.ReadLines(MappingsFile))
        {
            // A line holds the range, the permissions, the offset, the device, the inode and any name.
            string[] range = mapping.Split(' ')[0].Split('-');
            ulong begin = ParseAddress(range[0]);
            ulong end = ParseAddress(range[1]);
            if (end <= heap)
                continue;

            bool isNameless = mapping.TrimEnd().EndsWith(" 0", StringComparison.Ordinal);
            bool isExecutable = mapping.Contains('x', StringComparison.Ordinal);
            if (begin > reached || !isNameless || isExecutable)
                return false;
            if (end - begin >= ReservationBytes)
                return true;
            reached = end;
        }
        return false;
    }

    private static ulong ParseAddress(string text) =>
        ulong.Parse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint address, nuint length, int advice);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(nuint address, nuint length, int access);

    private void Open()
    {
        nuint length = unchecked((nuint)OpenedBytes);
        _ = Protect(start, length, ReadAndWrite);
        _ = Advise(start, length, AdviseDump);
        _ = Advise(start, length, AdviseHugePages);
    }
}
