namespace Matroids.Tests;

/// <summary>The problems that have a method of their own, each on a small case.</summary>
public class NamedProblemTests
{
    private const long FarDay = 1_000_000_000_000;

    // The first three jobs share two days.
    private static readonly (long First, long Last)[] Windows = [(1, 1), (1, 2), (1, 2), (FarDay, FarDay)];

    [Fact]
    public void A_scheduled_forest_gives_each_edge_its_day()
    {
        var graph = Graph.FromEdges([(0, 1), (0, 1), (0, 1), (1, 2)]);

        var (forest, days) = graph.ScheduleForest(Windows);

        Assert.Equal(2, forest.Count);
        Assert.Equal(FarDay, days[1]);
    }

    [Fact]
    public void Jobs_on_two_machines_get_days_of_their_own()
    {
        (long First, long Last)[] secondWindows = [(5, 5), (6, 6), (6, 6), (5, 7)];

        var (jobs, _, secondDays) = Assignments.OnTwoMachines(Windows, secondWindows);

        Assert.Equal(3, jobs.Count);
        Assert.Equal(3, secondDays.Distinct().Count());
    }

    [Fact]
    public void Days_come_in_the_order_of_the_jobs()
    {
        var days = Assignments.Days(Windows, jobs: [1, 0]);

        Assert.Equal<long>([2, 1], days);
    }

    [Fact]
    public void Jobs_that_do_not_fit_are_refused() =>
        Assert.Throws<ArgumentException>(() => Assignments.Days(Windows, jobs: [0, 1, 2]));

    [Fact]
    public void Each_element_gets_an_option_of_its_own()
    {
        int[][] optionsOf =
        [
            [7, 900_000],
            [900_000],
        ];

        var chosen = Assignments.Options(optionsOf, elements: [0, 1]);

        Assert.Equal<int>([7, 900_000], chosen);
    }

    [Fact]
    public void A_common_forest_has_no_cycle_in_either_graph()
    {
        var path = Graph.FromEdges([(0, 1), (1, 2), (2, 3)]);
        var triangle = Graph.FromEdges([(0, 1), (1, 2), (2, 0)]);

        var forest = path.CommonForest(triangle);

        Assert.Equal(2, forest.Count);
    }
}
