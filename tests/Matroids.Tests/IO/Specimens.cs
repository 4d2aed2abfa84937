using System.IO.Compression;
using System.Text;

namespace Matroids.Tests;

/// <summary>
/// One graph in every format: a triangle 1 2 3 with weights 5, 7 and 9, and a fourth vertex with no edge.
/// </summary>
internal static class Specimens
{
    private const string SheetSchema = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string LinkSchema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string PackageSchema = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static readonly Dictionary<string, string> Graphs = new()
    {
        ["g.mtx"] = "%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 3\n2 1 5.0\n3 1 .7e1\n3 2 9\n",
        ["array.mtx"] = "%MatrixMarket matrix array integer skew-symmetric\n4 4\n5\n7\n0\n9\n0\n0\n",
        ["g.col"] = "c note\np edge 4 3 extra\nn 1 8\ne 1 2 5\ne 1 3 7\ne 2 3 9\n",
        ["g.graph"] = "% note\n4 3 1\n2 5 3 7\n1 5 3 9\n1 7 2 9\n\n",
        ["g.graphml"] = """
            <?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="w" for="edge" attr.name="weight"><default>5</default></key>
            <graph><node id="1"/><node id="2"><graph><node id="4"/></graph></node><node id="3"/>
            <edge source="1" target="2"/><edge source="1" target="3"><data key="w">7</data></edge>
            <edge source="2" target="3"><data key="w"><![CDATA[9]]></data></edge></graph></graphml>
            """,
        ["g.gml"] = """
            Creator "a [ b"
            # note
            graph [ node [ id 1 label "A &amp; B" graphics [ x 1.5 ] ] node [ id 2 ] node [ id 3 ] node [ id 4 ]
              edge [ source 1 target 2 weight 5 ] edge [ source 1 target 3 weight 7.0 ]
              edge [ weight 9 source 2 target 3 ] ]
            """,
        ["g.net"] =
            "A small network\n*Vertices 4\n1 \"A B\" 0.1 0.2\n*Arcs\n1 2 5 c Blue\n"
            + "*Edges\n1 3 7\n2 3 9\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        ["g.dot"] = """
            /* note */ strict graph "g" { rankdir=LR; edge [weight=5]; 4 [label=<<b>x</b>>]
              1:n -- "2"; subgraph s { edge [weight=7]; 1 -- {3} } // note
              2 -- 3 [weight="9", color=red]; 2 -- 1 }
            """,
    };

    public static readonly Dictionary<string, string> Others = new()
    {
        ["g.g6"] = ">>graph6<<Cw\nDQc\n",
        ["g.s6"] = ":Fa@x^\n&DI?AO?\n",
        ["matrix.net"] = "*vertices 4 2\n*matrix\n1 0\n2 3\n*edgeslist\n1 2 3\n",
        ["g.csv"] = "Title\nfrom;to;weight\n\"a;1\";b;1.234,5\n\nb;c;7\n",
        ["g.txt"] = "# note\n1 2 5\n1 3 7\n2 3 9\n",
        ["dicts.txt"] = "(0, 1) b {'weight': np.float64(1.5), 'o': ['x', \"y\"]}\nb c {'weight': Fraction(1, 3)} # z\n",
        ["frame.csv"] = ",from,to,weight\n0,1.0,2,$5\n1,2.0,3,inf\n2,5\" pipe,1,1/3 # z\n",
        ["grid.csv"] = ",a,b,c\na,0,1.5,-\nb,1.5,0,inf\nc,,inf,0\n",
        ["wide.csv"] = ",a,b,c,d,e,f,g\nx,1,2,3,4,5,6,7\n\"y\",0,,nan,4.5,5,6,7\n",
        ["days.tsv"] = "from\tto\tweight\tdue\na\tb\t1\t2027-03-01 09:30+01:00\nb\tc\t2\t2 Mar 2027 5:00 pm\n",
        ["g.adjlist"] = "#x\n# GMT now\n#\n1 2 3\n2 3\n3\n",
        ["blocks.adjlist"] = "a 2\nb {'weight': 1}\nc {}\nb 0\nc 0\n",
        ["g.lgl"] = "# a\nb 1.5\nc 2\n# b\nc 3\n",
        ["links.json"] = """
            {"directed": false, "nodes": [{"id": [0, 1], "bipartite": 0}, {"id": "b\u00e9", "bipartite": 1}],
            "edges": [{"source": [0, 1], "target": "b\u00e9", "weight": NaN}]}
            """,
        ["lists.json"] = """{"nodes": [{"id": 1}, {"id": 2}], "adjacency": [[{"id": 2, "weight": 1}], [{"id": 1}]]}""",
        ["rows.json"] = """[[1, 2, 5], [2, 3, {"weight": 7}]]""",
        ["records.json"] = "{\"from\": 1, \"to\": 2, \"weight\": 5}\n{\"from\": 2, \"to\": 3, \"weight\": null}\n",
        ["columns.json"] = """{"source": {"0": 1, "1": 2}, "target": {"0": 2, "1": 3}, "weight": {"0": 1, "1": 2}}""",
    };

    /// <summary>The triangle a b c as CSV, in each kind of packing.</summary>
    public static readonly Dictionary<string, byte[]> Packed = new()
    {
        ["t.csv.bz2"] = Convert.FromBase64String("QlpoOTFBWSZTWWEXB+0AAAPRAAAQAAQ4ACAAMM0BDynqPWLQB4u5IpwoSDCLg/aA"),
        ["t.csv.xz"] = Convert.FromBase64String(
            "/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQALYSxiCmIsYwpjLGEKALq46qHmbeAyAAEkDKYY2NgftvN9AQAAAAAEWVo="
        ),
        ["t.zip"] = Zip(("in/t.csv", "a,b\nb,c\nc,a\n"), ("__MACOSX/in/._t.csv", "")),
    };

    public static byte[] Zip(params (string Path, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in files)
                AddPart(zip, path, text);
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// A workbook with one sheet for each table of cells, which are as <see cref="SheetXml"/> takes them.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets) =>
        WorkbookOfXml([.. sheets.Select(sheet => (sheet.Name, SheetXml(sheet.Rows)))]);

    /// <summary>
    /// Cells that start with a digit are numbers, with # errors, and with = formulas without a value. An apostrophe
    /// makes any a text, in which ; stands for a comma.
    /// </summary>
    public static string SheetXml(string lines, string merged = null)
    {
        string rows = string.Concat(lines.Split('\n').Select(RowXml));
        string merges = merged is null ? "" : $"<mergeCells><mergeCell ref='{merged}'/></mergeCells>";
        return $"<worksheet xmlns='{SheetSchema}'><sheetData>{rows}</sheetData>{merges}</worksheet>";
    }

    public static byte[] WorkbookOfXml(params (string Name, string Xml)[] sheets)
    {
        string sheetList = string.Concat(
            sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>")
        );
        string links = string.Concat(
            sheets.Select(
                (_, i) => $"<Relationship Id='r{i}' Type='{LinkSchema}/worksheet' Target='worksheets/sheet{i}.xml'/>"
            )
        );

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            AddPart(
                zip,
                "xl/workbook.xml",
                $"<workbook xmlns='{SheetSchema}' xmlns:r='{LinkSchema}'><sheets>{sheetList}</sheets></workbook>"
            );
            AddPart(
                zip,
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{PackageSchema}'>{links}</Relationships>"
            );
            foreach (var (i, sheet) in sheets.Index())
                AddPart(zip, $"xl/worksheets/sheet{i}.xml", sheet.Xml);
        }
        return bytes.ToArray();
    }

    private static void AddPart(ZipArchive zip, string path, string xml)
    {
        // A fixed time gives the same bytes on every run.
        var entry = zip.CreateEntry(path);
        entry.LastWriteTime = new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var content = entry.Open();
        content.Write(Encoding.UTF8.GetBytes(xml));
    }

    private static string RowXml(string line, int row)
    {
        string cells = string.Concat(line.Split(',').Select((text, column) => CellXml(text, row, column)));
        return $"<row r='{row + 1}'>{cells}</row>";
    }

    private static string CellXml(string text, int row, int column)
    {
        string place = $"{(char)('A' + column)}{row + 1}";
        return text switch
        {
            "" => "",
            [>= '0' and <= '9', ..] => $"<c r='{place}'><v>{text}</v></c>",
            ['#', ..] => $"<c r='{place}' t='e'><v>{text}</v></c>",
            ['=', .. var formula] => $"<c r='{place}'><f>{formula}</f></c>",
            _ => $"<c r='{place}' t='inlineStr'><is><t>{text.TrimStart('\'').Replace(';', ',')}</t></is></c>",
        };
    }
}
