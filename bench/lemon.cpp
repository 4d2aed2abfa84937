// lemon METHOD FILE: prints LEMON's least total and its seconds for rows "u v price". The time starts from the rows in
// memory.
//
// network-simplex and cost-scaling give every worker u one task v, and every task equally many workers. arborescence
// spans the arcs from u to v out of vertex 0.

#include <lemon/cost_scaling.h>
#include <lemon/min_cost_arborescence.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Digraph = lemon::SmartDigraph;
using Prices = Digraph::ArcMap<std::int64_t>;

struct Row {
  int u;
  int v;
  int price;
};

struct Instance {
  std::vector<Row> rows;
  int u_count = 0;
  int v_count = 0;
};

Instance Read(const char* path) {
  Instance instance;
  std::ifstream file(path);
  Row row;
  while (file >> row.u >> row.v >> row.price) {
    instance.rows.push_back(row);
    instance.u_count = std::max(instance.u_count, row.u + 1);
    instance.v_count = std::max(instance.v_count, row.v + 1);
  }
  return instance;
}

// Adds an arc for each row, from node u to node first_v + v, so that an arc's id is its row's number.
void AddRows(const Instance& instance, int first_v, Digraph& digraph) {
  const int node_count = std::max(instance.u_count, first_v + instance.v_count);
  digraph.reserveNode(node_count);
  digraph.reserveArc(instance.rows.size());
  for (int node = 0; node < node_count; node++) digraph.addNode();
  for (const Row& row : instance.rows) digraph.addArc(Digraph::nodeFromId(row.u), Digraph::nodeFromId(first_v + row.v));
}

void SetPrices(const Instance& instance, Prices& prices) {
  for (std::size_t arc = 0; arc < instance.rows.size(); arc++) {
    prices[Digraph::arcFromId(arc)] = instance.rows[arc].price;
  }
}

template <typename Solver>
std::int64_t AssignmentCost(const Instance& instance) {
  Digraph digraph;
  AddRows(instance, /*first_v=*/instance.u_count, digraph);
  Prices prices(digraph);
  SetPrices(instance, prices);

  const int workers_per_task = instance.u_count / instance.v_count;
  Digraph::NodeMap<int> supplies(digraph, -workers_per_task);
  for (int worker = 0; worker < instance.u_count; worker++) supplies[Digraph::nodeFromId(worker)] = 1;

  Solver solver(digraph);
  solver.upperMap(lemon::constMap<Digraph::Arc>(1)).costMap(prices).supplyMap(supplies);
  if (solver.run() != Solver::OPTIMAL) throw std::runtime_error("there is no assignment");
  return solver.totalCost();
}

std::int64_t ArborescenceCost(const Instance& instance) {
  Digraph digraph;
  AddRows(instance, /*first_v=*/0, digraph);
  Prices prices(digraph);
  SetPrices(instance, prices);

  lemon::MinCostArborescence<Digraph, Prices> solver(digraph, prices);
  solver.run(Digraph::nodeFromId(0));
  return solver.arborescenceCost();
}

const std::map<std::string, std::int64_t (*)(const Instance&)> kMethods = {
    {"network-simplex", AssignmentCost<lemon::NetworkSimplex<Digraph, int, std::int64_t>>},
    {"cost-scaling", AssignmentCost<lemon::CostScaling<Digraph, int, std::int64_t>>},
    {"arborescence", ArborescenceCost},
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3 || kMethods.count(argv[1]) == 0) {
    std::cerr << "usage: lemon network-simplex|cost-scaling|arborescence FILE\n";
    return 2;
  }
  const auto solve = kMethods.at(argv[1]);
  const Instance instance = Read(argv[2]);

  const auto start = std::chrono::steady_clock::now();
  const std::int64_t total = solve(instance);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::cout << total << ' ' << seconds.count() << '\n';
}
