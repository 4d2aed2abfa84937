using System.Net;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>The Graph Modelling Language (Himsolt 1997): keys with numbers, strings or bracketed lists. An edge's plain values are its columns.</summary>
internal sealed class GmlReader(string text, string name) : Scanner(text, name)
{
    public IEnumerable<Table> Read()
    {
        bool any = false;
        foreach (var (key, value) in Pairs(bracketed: false))
        {
            if (value is not null) continue;
            any |= key == "graph";
            if (key == "graph") yield return Graph();
            else Scalars();
        }
        if (!any) throw Fault("a GML file needs a list 'graph [ ... ]'");
    }

    private Table Graph()
    {
        var (builder, declared, labels) = (TableBuilder.ForEdges(Name), new IntList(), new Dictionary<int, string>());
        foreach (var (key, value) in Pairs(bracketed: true))
        {
            if (value is not null) continue;
            int line = Line;
            var fields = Scalars();
            int Cell(string field) => fields.Remove(field, out string? id) && id.Trim().Length > 0
                ? builder.Pool.Code(id.Trim()) : throw Fault($"the {key} has no {field}", line);
            if (key == "node")
            {
                declared.Add(fields.ContainsKey("id") ? Cell("id") : builder.Pool.Code($"node at {At}"));
                if ((fields.GetValueOrDefault("label") ?? fields.GetValueOrDefault("name")) is { Length: > 0 } label)
                    labels[declared[declared.Count - 1]] = label;
            }
            else if (key == "edge")
            {
                builder.AddEdge(line, Cell("source"), Cell("target"));
                foreach (var (field, cell) in fields) builder.SetAttribute(field, cell);
            }
        }
        return builder.Build(new() { Declared = declared.ToArray(), Labels = labels });
    }

    /// <summary>Reads a list to its end, and keeps its plain values.</summary>
    private Dictionary<string, string> Scalars()
    {
        var fields = new Dictionary<string, string>();
        foreach (var (key, value) in Pairs(bracketed: true))
        {
            if (value is null) Scalars();
            else fields.TryAdd(key, value);
        }
        return fields;
    }

    /// <summary>A null value is a list, whose bracket is open and which the caller must read.</summary>
    private IEnumerable<(string Key, string? Value)> Pairs(bool bracketed)
    {
        Enter();
        for (int line = Line; Ahead() != (bracketed ? ']' : '\0');)
        {
            if (Peek() == '\0') throw Fault("a bracket is never closed", line);
            string key = Word();
            if (key.Length == 0 || !(char.IsLetter(key[0]) || key[0] == '_'))
                throw Fault($"a key must stand here, not {Words.Quote(key.Length == 0 ? $"{Peek()}" : key)}");
            if (Ahead() is ']' or '\0') throw Fault($"the key {Words.Quote(key)} has no value");
            yield return (key.ToLowerInvariant(), Peek() is not ('[' or '"') ? Word() : Take() == '[' ? null : Quoted());
        }
        Take();
        Leave();
    }

    private string Quoted()
    {
        int line = Line;
        string inside = TakeWhile(c => c != '"');
        return Take() == '"' ? WebUtility.HtmlDecode(inside) : throw Fault("a quote is never closed", line);
    }

    private string Word() => TakeWhile(c => !char.IsWhiteSpace(c) && c is not ('[' or ']' or '"'));

    private char Ahead()
    {
        while (char.IsWhiteSpace(Peek()) || Peek() == '#')
            if (Take() == '#') TakeWhile(c => c != '\n');
        return Peek();
    }
}
