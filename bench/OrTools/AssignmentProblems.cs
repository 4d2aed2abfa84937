using Google.OrTools.Graph;

namespace Matroids.Bench;

/// <summary>The cheapest way to give every worker one task, and every task equally many workers.</summary>
/// <param name="offers">Each from a worker to a task.</param>
internal sealed class AssignmentProblems(Edge[] offers)
{
    private readonly int workerCount = offers.Max(offer => offer.From) + 1;
    private readonly int taskCount = offers.Max(offer => offer.To) + 1;

    /// <summary>There must be as many tasks as workers.</summary>
    public long CostByLinearAssignment()
    {
        using var assignment = new LinearSumAssignment();
        foreach (var offer in offers)
            assignment.AddArcWithCost(offer.From, offer.To, offer.Price);

        var status = assignment.Solve();
        if (status != LinearSumAssignment.Status.OPTIMAL)
            throw new InvalidOperationException($"The assignment is {status}.");
        return assignment.OptimalCost();
    }

    public long CostByFlow()
    {
        // The workers come first, and then the tasks.
        using var network = new MinCostFlow(workerCount + taskCount, offers.Length);
        foreach (var offer in offers)
            network.AddArcWithCapacityAndUnitCost(offer.From, workerCount + offer.To, capacity: 1, offer.Price);
        for (int worker = 0; worker < workerCount; worker++)
            network.SetNodeSupply(worker, 1);
        for (int task = 0; task < taskCount; task++)
            network.SetNodeSupply(workerCount + task, -workerCount / taskCount);

        var status = network.Solve();
        if (status != MinCostFlow.Status.OPTIMAL)
            throw new InvalidOperationException($"The flow is {status}.");
        return network.OptimalCost();
    }
}
