using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Matroids.IO.Formats.Delimited;
using Matroids.IO.Formats.Earlier;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// One sheet of an Excel workbook. Its rows are the lines of messages.
/// </summary>
internal static class WorkbookReader
{
    private const int MostSheetsListed = 20;

    /// <summary>The start of an .xlsx file.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>The start of an .xls file, or of a workbook locked with a password.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool Fits(ReadOnlySpan<byte> head) =>
        head.StartsWith(ZipSignature) || head.StartsWith(CompoundFileSignature);

    /// <summary>
    /// Takes the sheet asked for; else the first that has the columns asked for; else the first with any cell.
    /// </summary>
    public static Table Read(ArraySegment<byte> bytes, string name, TableOptions options)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            bool mayBeZip = bytes is [(byte)'P', ..];
            using var zip = mayBeZip ? new ZipArchive(bytes.AsStream()) : null;
            if (zip is not null)
                CheckUnpackedSize(zip, bytes.Count, name);
            using var workbook = ExcelReaderFactory.CreateReader(bytes.AsStream());
            return ReadBestSheet(workbook, zip, name, options);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException(
                name,
                0,
                "it is not an Excel workbook, or it is damaged or locked with a password"
            );
        }
    }

    private static void CheckUnpackedSize(ZipArchive zip, int packedBytes, string name)
    {
        double unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes <= Limits.UnpackedBytes(packedBytes))
            return;

        string limit = $"{Limits.Inflation} times its size or {Words.Number(Limits.Bytes)} bytes";
        throw new InputException(name, 0, $"it decompresses to over {limit}, which is the limit");
    }

    private static Table ReadBestSheet(IExcelDataReader workbook, ZipArchive? zip, string name, TableOptions options)
    {
        List<string> sheetNames = [];
        Sheet? best = null;
        do
        {
            sheetNames.Add(workbook.Name);
            bool isCandidate = options.Sheet is null
                ? workbook.VisibleState == "visible" && best is not { HasExpectedColumns: true }
                : Table.SameName(options.Sheet, workbook.Name) || options.Sheet == $"{sheetNames.Count}";
            if (!isCandidate)
                continue;

            var sheet = ReadSheet(workbook, zip, name, options);
            if (best is null || sheet.Beats(best))
                best = sheet;
        } while (workbook.NextResult());

        if (best is null)
            throw NoSuchSheet(name, options.Sheet ?? "", sheetNames);
        if (sheetNames.Count > 1 && options.Sheet is null)
        {
            string choice = $"{Words.Quote(best.Name)}, one of {sheetNames.Count}";
            best.Table.Remarks.Add($"{name}: read the sheet {choice}; --sheet chooses another.");
        }
        return best.Table;
    }

    private static InputException NoSuchSheet(string name, string wanted, List<string> sheetNames)
    {
        string list = Words.List(sheetNames.Select(sheet => Words.Plain(sheet)), sheetNames.Count, MostSheetsListed);
        return new(name, 0, $"there is no sheet {Words.Quote(wanted)}; the sheets are {list}");
    }

    /// <summary>Reads the sheet that the workbook is on.</summary>
    private static Sheet ReadSheet(IExcelDataReader workbook, ZipArchive? zip, string name, TableOptions options)
    {
        var faulty = zip is null || options.IsEarlyEdition ? [] : FaultyCells.In(zip, workbook.Name);
        var cells = new SheetCells(workbook, name, options, faulty);
        var all = cells.Read();
        var rows = all with { Columns = [.. all.Columns.SkipWhile(column => ColumnFacts.AreBlank(column))] };
        var layout = new TableLayout(Separator: 0, $"the sheet {Words.Quote(workbook.Name)}");
        var table = options.IsEarlyEdition
            ? new EarlierHeaders(rows, options, layout).Split()
            : Headers.Split(rows, options, layout);
        table.CellFaults = cells.Faults;
        table.HasTypedNumerals = true;

        bool hasExpectedColumns = HeaderDetection.NamesColumns([.. table.ColumnNames], options.ExpectedColumns);
        return new(workbook.Name, table, hasExpectedColumns);
    }

    private sealed record Sheet(string Name, Table Table, bool HasExpectedColumns)
    {
        public bool Beats(Sheet earlier) => HasExpectedColumns || (earlier.Table.RowCount == 0 && Table.RowCount > 0);
    }
}
