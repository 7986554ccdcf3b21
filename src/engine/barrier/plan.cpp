#include "barrier/plan.h"

#include <array>
#include <utility>

namespace certlp::detail::barrier {
namespace {

constexpr double kWorkPerPair = 12;  // Of finding and ordering one entry of the pattern.

// What the lengths of a side's lines tell.
struct Outlook {
  bool eliminates_columns;
  int kept;
  std::vector<int> long_lines{};
  double pairs = 0;  // Of entries in one short line.
  double least_products = 0;

  double work() const { return pairs + kWorkPerPair * std::min(pairs, 1.0 * kept * kept); }
};

// A line of length l costs l^3 / 6 products as a clique, and k long lines cost k^2 kept / 2.
Outlook outlook_of(const std::vector<int>& lengths, int kept, bool eliminates_columns) {
  const auto clique = [](double length) { return length * length * length / 6; };
  std::vector<int> candidates;
  double cliques = 0;
  for (int line = 0; line < std::ssize(lengths); ++line) {
    cliques += clique(lengths[line]);
    if (lengths[line] > 40) candidates.push_back(line);
  }
  std::ranges::stable_sort(candidates, std::greater(), [&](int line) { return lengths[line]; });
  double best =
      std::min(cliques, clique(kept)) / 2;  // Long lines cost accuracy, so they must pay well.
  std::size_t count = 0;
  for (std::size_t k = 1; k <= candidates.size(); ++k) {
    cliques -= clique(lengths[candidates[k - 1]]);
    const double cost = std::min(cliques, clique(kept)) + static_cast<double>(k * k) * kept / 2;
    if (cost >= best) continue;
    best = cost;
    count = k;
  }
  Outlook outlook{eliminates_columns, kept};
  outlook.least_products = count < candidates.size() ? clique(lengths[candidates[count]]) : 0;
  candidates.resize(count);
  for (const int length : lengths) outlook.pairs += 1.0 * length * length;
  for (const int line : candidates) outlook.pairs -= lengths[line] * (lengths[line] - 2.0);
  outlook.long_lines = std::move(candidates);
  return outlook;
}

// The more promising first.
std::array<Outlook, 2> outlooks_of(const simplex::Lp<double>& lp) {
  std::vector<int> of_columns(lp.columns());
  std::vector<int> of_rows(lp.rows);
  for (int j = 0; j < lp.columns(); ++j) of_columns[j] = lp.matrix.length(j);
  for (const int i : lp.matrix.index) ++of_rows[i];
  std::array outlooks{outlook_of(of_columns, lp.rows, true),
                      outlook_of(of_rows, lp.columns(), false)};
  // An equation is a row with almost no diagonal, and so is poor to eliminate.
  if (2 * outlooks[1].work() < outlooks[0].work()) std::swap(outlooks[0], outlooks[1]);
  return outlooks;
}

// Two unknowns are joined if a short line holds both, and a long line is joined to those it holds.
Graph graph_of(const Plan& plan, const Matrix& crossing, Meter& meter) {
  std::vector<int> node_of_line(plan.lines.lines(), -1);
  for (int k = 0; k < std::ssize(plan.long_lines); ++k)
    node_of_line[plan.long_lines[k]] = plan.kept + k;
  const auto entries_of = [](const Matrix& matrix, int line) {
    return std::span(matrix.index).subspan(matrix.start[line], matrix.length(line));
  };
  Graph graph;
  std::vector<int> seen_from(plan.kept, -1);
  for (int node = 0; node < plan.kept; ++node) {
    if (node % 256 == 0) meter.check();
    seen_from[node] = node;
    for (const int line : entries_of(crossing, node)) {
      if (node_of_line[line] >= 0) {
        graph.neighbour.push_back(node_of_line[line]);
        continue;
      }
      for (const int other : entries_of(plan.lines, line)) {
        if (std::exchange(seen_from[other], node) != node) graph.neighbour.push_back(other);
      }
    }
    graph.close_node();
  }
  for (const int line : plan.long_lines) {
    std::ranges::copy(entries_of(plan.lines, line), std::back_inserter(graph.neighbour));
    graph.close_node();
  }
  return graph;
}

Plan plan_for(const simplex::Lp<double>& lp, const Outlook& outlook, Meter& meter) {
  meter.charge(outlook.work());
  Plan plan{outlook.eliminates_columns, lp.matrix, outlook.kept, outlook.long_lines, {}, {}};
  Matrix crossing;
  lp.matrix.transpose_into(crossing, lp.rows);
  if (!plan.eliminates_columns) std::swap(plan.lines, crossing);
  plan.graph = graph_of(plan, crossing, meter);
  plan.order = fill_reducing_order(plan.graph, plan.kept, meter);
  return plan;
}

}  // namespace

double planning_work(const simplex::Lp<double>& lp) {
  return outlooks_of(lp)[0].work();
}

std::optional<Plan> cheapest_plan(const simplex::Lp<double>& lp, Meter& meter) {
  constexpr double kMostEntries = 3e8;  // Of the factor, at eight bytes each.
  std::optional<Plan> best;
  for (const Outlook& outlook : outlooks_of(lp)) {
    if (std::min(outlook.pairs, 1.0 * outlook.kept * outlook.kept) > kMostEntries / 2) continue;
    // The second is only worth a look if that costs less than one factorisation by the first.
    if (best && (outlook.work() * kDenseProductsPerUnit > best->order.products ||
                 outlook.kept > 2 * best->kept || outlook.least_products > best->order.products)) {
      break;
    }
    Plan plan = plan_for(lp, outlook, meter);
    if (plan.order.entries > kMostEntries) continue;
    const double margin = plan.eliminates_columns ? 1 : 2;
    if (!best || margin * plan.order.products < best->order.products) best = std::move(plan);
  }
  return best;
}

}  // namespace certlp::detail::barrier
