using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>Draws a schedule. Each job is a row, with its window as a bar and its day as a dot.</summary>
internal static class Timeline
{
    private const int MostJobs = 200;
    private const int RowHeight = 20;
    private const int AxisLeft = 240;
    private const double AxisLength = Canvas.Width - 360;

    /// <summary>A column without days draws nothing.</summary>
    public static void Draw(Canvas canvas, Answer answer, AssignedColumn column)
    {
        var all = JobsOf(answer.Solution.Parts, column).OrderBy(job => job.Day).ToList();
        if (all.Count == 0)
            return;
        var jobs = all[..Math.Min(all.Count, MostJobs)];
        string share = all.Count > MostJobs ? $", first {MostJobs} of {Words.Number(all.Count)}" : "";
        canvas.AddCaption($"The schedule ({column.Name}){share}: a bar is a window, and a dot its day.");

        var axis = AxisOf(jobs);
        foreach (var job in jobs)
            DrawJob(canvas, job, Words.Plain(answer.LabelOf(job.Element), 30), axis);
        canvas.Bottom += 24;
    }

    private static IEnumerable<Job> JobsOf(ImmutableArray<ImmutableArray<int>> parts, AssignedColumn column)
    {
        for (int part = 0; part < parts.Length; part++)
        {
            if (column.AssignerOf[part] is not { } assigner)
                continue;
            foreach (var (element, day) in parts[part].Zip(column.Given[part]))
            {
                if (assigner.WindowOf(element) is { } window)
                    yield return new(element, part + 1, day, window, assigner);
            }
        }
    }

    /// <summary>It runs past the last dot towards the last deadline, by half a day for each job at most.</summary>
    private static Axis AxisOf(List<Job> jobs)
    {
        long lastDot = jobs[^1].Day;
        long lastDeadline = jobs.Max(job => job.Window.Last);
        return new(jobs[0].Day, Math.Max(lastDot, Math.Min(lastDeadline, lastDot + jobs.Count / 2)));
    }

    private static void DrawJob(Canvas canvas, Job job, string label, Axis axis)
    {
        canvas.Bottom += RowHeight;
        double baseline = canvas.Bottom;
        string y = Whole(baseline - 4);
        var group = canvas.UsePartGroup(job.Part);

        string name = Label(AxisLeft - 15, baseline, label, "text-anchor=\"end\"");
        string line = $"M{axis.X(job.Window.First)} {y}H{axis.X(job.Window.Last)}";
        canvas.Add(
            $"""<g class="{group.Class}">{name}<path d="{line}" stroke="{Palette.BandColor}" stroke-width="14"/>"""
        );

        string day = Label(Canvas.Width - 100, baseline, job.Schedule.Show(job.Day));
        canvas.Add($"""<circle cx="{axis.X(job.Day)}" cy="{y}" r="5" fill="{group.Color}"/>{day}</g>""");
    }

    /// <summary>A row of the timeline. Its part is numbered from 1.</summary>
    private readonly record struct Job(int Element, int Part, long Day, Stretch Window, IAssignment Schedule);

    private readonly record struct Axis(long First, long Last)
    {
        /// <summary>A day beyond an end is drawn at that end.</summary>
        public string X(long day) =>
            Tenths(AxisLeft + AxisLength * (Math.Clamp(day, First, Last) - First) / Math.Max(Last - First, 1));
    }
}
