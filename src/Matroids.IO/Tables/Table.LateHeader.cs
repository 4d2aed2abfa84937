namespace Matroids.IO;

// A header that the reader took for data, as it did not know which names would be asked for.
public sealed partial class Table
{
    /// <summary>The table that a reader who expected these columns would have given. It may be this one.</summary>
    internal Table Expecting(IReadOnlyList<string> columns)
    {
        if (!FirstRowNamesAny(columns))
            return this;
        var copy = (Table)MemberwiseClone();
        copy.TakeFirstRowAsHeader(columns);
        return copy;
    }

    /// <summary>The same in place, so that all that is asked of this table from now on counts rows alike.</summary>
    private void Expect(IReadOnlyList<string> columns)
    {
        if (FirstRowNamesAny(columns))
            TakeFirstRowAsHeader(columns);
    }

    private bool FirstRowNamesAny(IReadOnlyList<string> columns)
    {
        if (HasHeader || !IsAsRead || Options.HasHeader == false || RowCount == 0)
            return false;
        var unknown = columns.Where(column => !IsPosition(column, out _) && IndicesNamed(column).Length == 0);
        return unknown.Any(name => FirstRowTexts().Any(text => SameName(text, name)));
    }

    private void TakeFirstRowAsHeader(IReadOnlyList<string> columns)
    {
        string doubt = $"{Source}: line {Lines[0]} is read as ";
        Remarks = Remarks[..readerNoteCount].FindAll(note => !note.StartsWith(doubt, StringComparison.Ordinal));
        readerNoteCount = Remarks.Count;

        Header = [.. FirstRowTexts()];
        ColumnNames = NamesOrDefaults();
        Cells = Array.ConvertAll(Cells, cells => cells[1..]);
        Lines = Lines.WithoutFirstRow();
        RowCount--;
        Options = Options.AlsoExpecting(columns);
    }
}
