using Matroids.Bench;

// Each benchmark prints its table and, unless it is filtered, rewrites that table in the manual.
string name = args.ElementAtOrDefault(0) ?? "";
string filter = args.ElementAtOrDefault(1) ?? "";

Table? table = name switch
{
    "check" => CheckTimes.Run(filter),
    "grids" => GridTimes.Run(filter),
    "all-gather" => NetworkTimes.RunAllGathers(filter),
    "networks" => NetworkTimes.RunOthers(filter),
    "counts" => Counts.Run(filter),
    "oracles" => OracleTimes.Run(filter),
    "linear" => LinearTimes.Run(filter),
    "shapes" => Shapes.Run(filter),
    "sweep" => Sweep.Run(filter),
    "minutes" => Minutes.Run(filter),
    "peers" => Peers.Run(filter),
    "priced-peers" => PricedPeers.Run(filter),
    _ => null,
};
if (table is null)
{
    Console.Error.WriteLine("usage: dotnet run --project bench -c Release -- NAME [only rows with this text]");
    Console.Error.WriteLine("NAME is check, grids, all-gather, networks, counts, oracles, linear, shapes, sweep,");
    Console.Error.WriteLine("minutes, peers or priced-peers");
    return 2;
}

if (filter == "")
    table.Publish(name);
return 0;
