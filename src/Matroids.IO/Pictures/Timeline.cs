using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// Draws a schedule. Each job is a row, with its window as a bar, and its day as a dot unless it is left out. Of many
/// jobs it draws the counts over time, and then the rows where the first is left out.
/// </summary>
internal static class Timeline
{
    private const int MostJobs = 120;
    private const int JobsInExcerpt = 40;
    private const int RowHeight = 18;
    private const int MostColumns = 80;
    private const int ChartHeight = 110;

    private static readonly ShapeGroup Rejected = new("rejected", "jobs left out", Palette.RejectedColor, Order: 1);

    /// <summary>True if some rows of an answer are given days.</summary>
    public static bool Shows(Answer answer) => answer.AssignedColumns.Any(column => Scheduled(answer, column).Any());

    /// <summary>A column without days draws nothing.</summary>
    public static void Draw(Canvas canvas, Answer answer, AssignedColumn column)
    {
        Job[] jobs = [.. Scheduled(answer, column).Concat(LeftOut(answer, column)).OrderBy(job => job.Day)];
        if (jobs.Length == 0)
            return;
        string lead = column.Name == "day" ? "The schedule" : "The second schedule";
        if (jobs.Length > MostJobs)
        {
            canvas.AddCaption(
                $"{lead}: the number of jobs over time. Those left out are red, and stand at their deadlines."
            );
            DrawCounts(canvas, jobs);
            int firstRejected = Array.FindIndex(jobs, job => job.IsRejected);
            int start = Math.Clamp(firstRejected - JobsInExcerpt / 2, 0, jobs.Length - JobsInExcerpt);
            string place = firstRejected < 0 ? "at the start" : "around the first that is left out";
            lead = $"{JobsInExcerpt} of the {Words.Number(jobs.Length)} jobs, {place}";
            jobs = jobs[start..(start + JobsInExcerpt)];
        }
        canvas.AddCaption($"{lead}: a bar is a window, and a dot the time that is given.");
        DrawRows(canvas, answer, jobs);
    }

    private static IEnumerable<Job> Scheduled(Answer answer, AssignedColumn column)
    {
        foreach (var (part, members) in answer.Solution.Parts.Index())
        {
            if (column.AssignerOf[part] is not { } assigner)
                continue;
            foreach (var (element, day) in members.Zip(column.Given[part]))
            {
                if (assigner.WindowOf(element) is { } window)
                    yield return new(element, part + 1, day, window, assigner);
            }
        }
    }

    /// <summary>Each with the first window that a part offers it.</summary>
    private static IEnumerable<Job> LeftOut(Answer answer, AssignedColumn column)
    {
        IAssignment[] assigners = [.. column.AssignerOf.OfType<IAssignment>().Distinct()];
        foreach (int element in answer.LeftOutElements())
        {
            if (Array.Find(assigners, assigner => assigner.WindowOf(element) is not null) is not { } offering)
                continue;
            var window = offering.WindowOf(element)!.Value;
            yield return new(element, Part: 0, window.Last, window, offering);
        }
    }

    /// <summary>
    /// It takes in the jobs' windows, but reaches past the days that are given by no more than their own span, so that
    /// one far deadline does not squeeze the others.
    /// </summary>
    private static TimeAxis AxisOf(Job[] jobs)
    {
        Job[] placed = jobs.All(job => job.IsRejected) ? jobs : [.. jobs.Where(job => !job.IsRejected)];
        Int128 reach = Int128.Max((Int128)placed[^1].Day - placed[0].Day, jobs.Length);
        long first = (long)Int128.Max(jobs.Min(job => Math.Min(job.Window.First, job.Day)), placed[0].Day - reach);
        long last = (long)Int128.Min(jobs.Max(job => job.Window.Last), placed[^1].Day + reach);
        return new(first, last, jobs[0].Schedule);
    }

    private static void DrawCounts(Canvas canvas, Job[] jobs)
    {
        var axis = AxisOf(jobs);
        long daysInColumn = (long)Math.Ceiling(axis.DayCount / MostColumns);
        var columns = jobs.GroupBy(job =>
            ((Int128)Math.Clamp(job.Day, axis.First, axis.Last) - axis.First) / daysInColumn
        );
        int tallest = columns.Max(column => column.Count());
        axis.Draw(canvas, ChartHeight);
        string scale = $"up to {Words.Number(tallest)} in a column";
        canvas.Add(Label(TimeAxis.Left - 15, canvas.Bottom + 16, scale, "text-anchor=\"end\" fill=\"#555\""));
        canvas.Bottom += ChartHeight;

        foreach (var column in columns)
        {
            long firstDay = (long)(axis.First + column.Key * daysInColumn);
            double left = axis.StartOf(firstDay);
            double width = axis.EndOf(long.CreateSaturating((Int128)firstDay + daysInColumn - 1)) - left;
            double top = canvas.Bottom;
            foreach (var (part, count) in column.CountBy(job => job.Part).OrderByDescending(pair => pair.Key))
            {
                var group = GroupOf(canvas, part);
                double height = (ChartHeight - 4.0) * count / tallest;
                top -= height;
                string box = Box(left, top, width, height);
                canvas.Add(
                    $"""<rect class="{group.Class}" {box} fill="{group.Color}" stroke="#fff" stroke-width=".5"/>"""
                );
            }
        }
        canvas.Bottom += RowHeight;
    }

    private static void DrawRows(Canvas canvas, Answer answer, Job[] jobs)
    {
        var axis = AxisOf(jobs);
        axis.Draw(canvas, depth: jobs.Length * RowHeight + 6);
        bool[] isMarked = Arrays.Flags(answer.Instance.ElementCount, answer.MarkedElements);
        foreach (var job in jobs)
        {
            canvas.Bottom += RowHeight;
            if (isMarked[job.Element])
                DrawMark(canvas);
            DrawJob(canvas, job, answer.LabelOf(job.Element), axis);
        }
        canvas.Bottom += 24;
    }

    private static void DrawMark(Canvas canvas)
    {
        var group = canvas.Use(ShapeGroup.Bottleneck);
        string box = Box(Canvas.Indent, canvas.Bottom - 13, TimeAxis.Left - 30, RowHeight);
        canvas.Add($"""<rect class="{group.Class}" {box} fill="{group.Color}" fill-opacity=".5"/>""");
    }

    private static void DrawJob(Canvas canvas, Job job, string label, TimeAxis axis)
    {
        double baseline = canvas.Bottom;
        string y = Whole(baseline - 4);
        var group = GroupOf(canvas, job.Part);
        string ink = job.IsRejected ? $"fill=\"{group.Color}\"" : "";
        canvas.Add($"""<g class="{group.Class}">{Title(label)}""");
        canvas.Add(Label(TimeAxis.Left - 15, baseline, Words.Plain(label, 28), $"{ink} text-anchor=\"end\""));
        if (job.Window.First <= job.Window.Last)
        {
            string line = $"M{Tenths(axis.StartOf(job.Window.First))} {y}H{Tenths(axis.EndOf(job.Window.Last))}";
            string style =
                $"stroke=\"{group.Color}\" stroke-opacity=\"{(job.IsRejected ? ".55" : ".2")}\" stroke-width=\"12\"";
            canvas.Add($"""<path d="{line}" {style} stroke-linecap="butt"/>""");
        }
        if (!job.IsRejected)
            canvas.Add($"""<circle cx="{Tenths(axis.MiddleOf(job.Day))}" cy="{y}" r="5" fill="{group.Color}"/>""");
        canvas.Add(Label(TimeAxis.Right + 12, baseline, job.IsRejected ? "left out" : job.Schedule.Show(job.Day), ink));
        canvas.Add("</g>");
    }

    private static ShapeGroup GroupOf(Canvas canvas, int part) =>
        part == 0 ? canvas.Use(Rejected) : canvas.UsePartGroup(part);

    /// <summary>Its part is numbered from 1. One that is left out has the part 0, and its deadline for a day.</summary>
    private readonly record struct Job(int Element, int Part, long Day, Stretch Window, IAssignment Schedule)
    {
        public bool IsRejected => Part == 0;
    }
}
