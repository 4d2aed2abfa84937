namespace Matroids.IO;

/// <summary>How days are written.</summary>
public enum DateOrder
{
    /// <summary>03/04/27 is the third of April.</summary>
    DayMonthYear,

    /// <summary>03/04/27 is the fourth of March.</summary>
    MonthDayYear,

    /// <summary>03/04/27 is in 2003.</summary>
    YearMonthDay,

    /// <summary>Days are plain numbers, even those like 20270403.</summary>
    Numbers,
}
