using System.Globalization;
using System.Text.Json;

namespace Matroids.Bench;

/// <summary>
/// Times the reading of a cost grid beside that of the same costs as an edge list, in alternating runs.
/// </summary>
internal static class GridTimes
{
    private const int Runs = 9;
    private const int Side = 1500;
    private const int Million = 1_000_000;

    private static readonly Case[] Cases =
    [
        new("whole numbers", number => $"{number}", IsLabelled: false),
        new("decimals, with labels", Fraction, IsLabelled: true),
        new("decimals, half of them inf", number => number % 2 == 0 ? "inf" : Fraction(number), IsLabelled: false),
    ];

    public static Table Run(string filter)
    {
        using var matroid = new NativeCommand();
        string grid = matroid.PathOf("grid.csv");
        string list = matroid.PathOf("list.csv");
        var table = new Table("Costs", "Seconds for the list", "Seconds for the grid", "Ratio");
        foreach (var costs in Cases.Where(costs => costs.Name.Contains(filter, StringComparison.Ordinal)))
        {
            string[] cells = [.. Make.Numbers(Side * Side, bound: Million, seed: 1).Select(costs.Spell)];
            File.WriteAllLines(grid, GridLines(cells, costs.IsLabelled));
            File.WriteAllLines(
                list,
                cells.Select((cell, at) => $"{at / Side},{at % Side},{cell}").Prepend("from,to,value")
            );
            double ofList = double.MaxValue;
            double ofGrid = double.MaxValue;
            for (int run = 0; run < Runs; run++)
            {
                ofList = Math.Min(ofList, SecondsToRead("", list));
                ofGrid = Math.Min(ofGrid, SecondsToRead(" --format matrix", grid));
            }

            table.Add(costs.Name, Table.Seconds(ofList), Table.Seconds(ofGrid), $"{ofGrid / ofList:0.00}");
        }

        return table;

        double SecondsToRead(string flags, string file)
        {
            using var result = JsonDocument.Parse(matroid.Run($"match --cost value --json{flags}", file));
            return result.RootElement.GetProperty("seconds").GetProperty("read").GetDouble();
        }
    }

    private static string Fraction(int number) =>
        ((double)number / Million).ToString("F6", CultureInfo.InvariantCulture);

    private static IEnumerable<string> GridLines(string[] cells, bool isLabelled)
    {
        var rows = cells.Chunk(Side).Select(row => string.Join(',', row));
        if (!isLabelled)
            return rows;
        string header = string.Concat(Enumerable.Range(0, Side).Select(column => $",task{column}"));
        return rows.Select((row, index) => $"crew{index},{row}").Prepend(header);
    }

    /// <summary>
    /// A row of the table: its name, how a random number is written as a cost, and whether there are labels.
    /// </summary>
    private sealed record Case(string Name, Func<int, string> Spell, bool IsLabelled);
}
