using System.IO.Compression;
using System.Xml;

namespace Matroids.IO.Formats;

/// <summary>
/// Finds the cells of an .xlsx sheet that hold an error, or a formula that no spreadsheet has worked out. A program
/// that writes a formula saves no value with it, or saves 0 and asks for a full calculation on loading. The library
/// that reads cells tells none of these from a true blank or zero.
/// </summary>
internal static class FaultyCells
{
    /// <summary>Stands for a formula without its value.</summary>
    public const string Unsaved = "=";

    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>By row and column from 0, the error, such as #DIV/0!; or <see cref="Unsaved"/>.</summary>
    public static Dictionary<(int Row, int Column), string> In(ZipArchive zip, string sheetName)
    {
        string? id = null;
        bool awaitsCalculation = false;
        foreach (var xml in Elements(zip, "xl/workbook.xml"))
        {
            if (xml.LocalName == "sheet" && xml["name"] == sheetName)
                id = xml["id", Relationships];
            awaitsCalculation |= xml.LocalName == "calcPr" && xml["fullCalcOnLoad"] is "1" or "true";
        }

        string? target = Elements(zip, "xl/_rels/workbook.xml.rels")
            .Where(xml => id is not null && xml["Id"] == id)
            .Select(xml => xml["Target"])
            .FirstOrDefault();
        return target is null
            ? []
            : InSheet(zip, target is ['/', ..] ? target[1..] : $"xl/{target}", awaitsCalculation);
    }

    private static Dictionary<(int Row, int Column), string> InSheet(
        ZipArchive zip,
        string path,
        bool awaitsCalculation
    )
    {
        Dictionary<(int Row, int Column), string> faults = [];
        int row = -1;
        int column = -1;
        string? type = null;
        foreach (var xml in Elements(zip, path))
        {
            if (xml.LocalName == "row")
            {
                row = int.TryParse(xml["r"], out int number) ? number - 1 : row + 1;
                column = -1;
            }
            else if (xml.LocalName == "c")
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                type = xml["t"];
            }
            else if (xml.LocalName == "f")
            {
                faults[(row, column)] = Unsaved;
            }
            else if (xml.LocalName == "v" && (type == "e" || faults.ContainsKey((row, column))))
            {
                string value = !xml.IsEmptyElement && xml.Read() ? xml.Value : "";
                bool isSaved = value == "" ? type == "str" : value != "0" || !awaitsCalculation;
                if (type == "e" && value is ['#', ..])
                    faults[(row, column)] = value;
                else if (isSaved)
                    faults.Remove((row, column));
            }
        }

        return faults;
    }

    /// <summary>The letters of a reference such as AB12 count from A, which is 1, in base 26.</summary>
    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1;

    /// <summary>A reader that is on each element of a part in turn. A part that is absent has none.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchive zip, string path)
    {
        if (zip.GetEntry(path) is not { } entry)
            yield break;
        using var stream = entry.Open();
        using var xml = XmlReader.Create(stream, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }
}
