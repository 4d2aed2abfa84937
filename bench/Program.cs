using Matroids.Bench;

// Each benchmark prints its table and, unless it is filtered, rewrites that table in docs/performance.md.
string name = args.ElementAtOrDefault(0) ?? "";
string filter = args.ElementAtOrDefault(1) ?? "";

Table? table = name switch
{
    "counts" => Counts.Run(filter),
    "oracles" => OracleTimes.Run(filter),
    "linear" => LinearTimes.Run(),
    "shapes" => Shapes.Run(filter),
    "peers" => Peers.Run(filter),
    _ => null,
};
if (table is null)
{
    Console.Error.WriteLine(
        "usage: dotnet run --project bench -c Release -- counts|oracles|linear|shapes|peers [only rows with this text]"
    );
    return 2;
}

if (filter == "")
    table.Publish(name);
return 0;
