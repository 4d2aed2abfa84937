namespace Matroids.Tests;

public sealed class CellTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData(';', "1.234,5", "2", "", "1236.5")]
    [InlineData(';', "1,234", "0,5", "", "1.734")]
    [InlineData(';', "1,234", "2", "--decimal point", "1236")]
    [InlineData(',', "\"1,234.50\"", "\"2,000\"", "", "3234.5")]
    [InlineData(',', "1.234", "-.034", "", "1.2")]
    [InlineData('\t', "1 234 567", "1'000", "", "1235567")]
    [InlineData('|', "+1.5E+3", "\u22122e-2", "", "1499.98")]
    public void Numbers_are_read_as_spelt(char separator, string first, string second, string flags, string total)
    {
        shell.With("t.csv", $"from|to|w\na|b|{first}\nb|c|{second}\n".Replace('|', separator));
        var outcome = shell.Solve($"trees ~/t.csv --cost w {flags}");
        Assert.Equal(total, outcome.Json["total"].ToString());
    }

    [Theory]
    [InlineData("1,234", "2", "line 2", "--decimal")]
    [InlineData("1,5", "2.5", "line 3", "decimal comma")]
    [InlineData("1", "NaN", "line 3", "not a number")]
    [InlineData("1", "", "line 3", "empty")]
    [InlineData("1", "1e1100", "line 3", "overflow")]
    [InlineData("1", "1e999999999", "line 3", "more than 5,000 digits")]
    public void A_weight_that_cannot_be_exact_names_its_row(string first, string second, string line, string cause) =>
        shell
            .With("t.csv", $"from;to;w\na;b;{first}\nb;c;{second}\n")
            .Run("trees ~/t.csv --cost w")
            .Refused(line, cause);

    [Theory]
    [InlineData("2027-04-03", "2027-04-30T17:00:00Z", "")]
    [InlineData("03/04/2027", "30/04/2027", "")]
    [InlineData("4/3/27", "4/30/27 12:00 AM", "")]
    [InlineData("03/04/2027", "05/04/2027", "--dates dmy")]
    [InlineData("3.4.2027", "5.4.2027", "")]
    [InlineData("03-Apr-27", "Friday, April 30th, 2027", "")]
    [InlineData("3 April 2027", "2027/4/9", "")]
    [InlineData("20270403", "20270501", "")]
    public void Dates_are_read_as_spelt(string first, string last, string flags)
    {
        shell.With("t.tsv", $"opens\tdue\n{first}\t{last}\n");
        var outcome = shell.Solve($"basis ~/t.tsv -m interval:opens,due {flags}");
        Assert.Equal("""[["2027-04-03"]]""", outcome.Json["day"].ToJsonString());
    }

    [Theory]
    [InlineData("03/04/2027,05/04/2027", "interval:opens,due", "--dates dmy")]
    [InlineData("2027-02-30,2027-03-05", "interval:opens,due", "not a date")]
    [InlineData("2027-03-01,2027-03-05", "deadline:due", "--start")]
    [InlineData("1,2.5", "interval:opens,due", "whole number")]
    public void A_day_that_is_unclear_names_its_row_and_the_flag(string row, string spec, string cause) =>
        shell.With("t.csv", $"opens,due\n{row}\n").Run($"basis ~/t.csv -m {spec}").Refused("line 2", cause);

    [Fact]
    public void Dated_deadlines_count_from_the_start()
    {
        shell.With("t.csv", "due\n2027-03-01\n2027-03-01\n2027-03-01\n");
        Assert.Equal("2", shell.Solve("basis ~/t.csv -m deadline:due --start 2027-02-28").Value);
    }

    [Fact]
    public void Accents_typed_apart_make_one_name_and_lookalikes_get_a_note()
    {
        var outcome = shell.With("t.csv", "from,to\nZürich,Bern\nZu\u0308rich,BERN\n").Solve("arboricity ~/t.csv");
        Assert.Equal(3, (int)outcome.Json["vertices"]);
        Assert.Contains("'Bern' and 'BERN' look alike", outcome.Errors);
    }

    [Fact]
    public void A_stray_byte_spoils_no_other_cell_of_its_line()
    {
        shell.With("t.csv", [.. "from,to,note\nKöln,Zürich,"u8, 0xE9, .. "\nKöln,Bern,x\n"u8]);
        Assert.Equal(3, (int)shell.Solve("arboricity ~/t.csv").Json["vertices"]);
    }

    [Theory]
    [InlineData("ticket,due\n#101,1\n7,2\n", "basis ~/t.csv -m deadline:due", 1, "line 2 looks like a row")]
    [InlineData("colour,letter\nred,x\nblue,y\n", "match ~/t.csv", 3, "--header")]
    [InlineData("a,b,NA\nb,c,1\nc,d,2\n", "trees ~/t.csv", 3, "")]
    [InlineData(",u,v\n0,a,b\n1,b,c\n", "trees ~/t.csv", 2, "'u' and 'v'")]
    [InlineData("name,2023,2024\nx,1,2\n", "basis ~/t.csv -m linear:2023,2024", 1, "")]
    [InlineData("from to\n5 2 0.5\n2 3 1.5\n", "trees ~/t.csv", 2, "")]
    public void A_doubtful_reading_gets_a_note(string text, string line, int elements, string note)
    {
        var outcome = shell.With("t.csv", text).Solve(line);
        Assert.Equal(elements, (int)outcome.Json["elements"]);
        Assert.Contains(note, outcome.Errors);
    }

    [Theory]
    [InlineData("from to km\nNew York Boston 5\nBoston Salem 2\n", "more cells than the header")]
    [InlineData("from to\n0 1 5\n1 2 7\n", "--index")]
    [InlineData("{\"directed\": false, \"nodes\": []}", "JSON")]
    public void Shifted_columns_and_foreign_formats_are_refused(string text, string cause) =>
        shell.With("t.txt", text).Run("trees ~/t.txt").Refused(cause);
}
