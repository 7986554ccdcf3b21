#include "barrier/ordering.h"

#include <camd.h>

#include <algorithm>
#include <array>
#include <future>
#include <new>
#include <thread>
#include <utility>

#include "barrier/dissection.h"

namespace certlp::detail::barrier {
namespace {

// Sorted, which spares AMD a copy. The graph is symmetric, so this is a transposition.
Graph first_nodes(const Graph& graph, int count) {
  Graph part;
  for (int v = 0; v < count; ++v) {
    const auto degree = std::ranges::count_if(graph.of(v), [count](int w) { return w < count; });
    part.start.push_back(part.start.back() + static_cast<int>(degree));
  }
  part.neighbour.resize(part.start.back() + 1);
  std::vector<int> next = part.start;
  for (int v = 0; v < count; ++v) {
    for (const int w : graph.of(v)) {
      if (w < count) part.neighbour[next[w]++] = v;
    }
  }
  return part;
}

Ordering minimum_degree(const Graph& graph, const std::vector<int>& stages) {
  Ordering order;
  if (graph.size() == 0) return order;
  order.node_at.resize(graph.size());
  std::array<double, CAMD_INFO> info{};
  if (camd_order(graph.size(), graph.start.data(), graph.neighbour.data(), order.node_at.data(),
                 nullptr, info.data(), stages.empty() ? nullptr : stages.data()) < 0)
    throw std::bad_alloc();
  order.entries = info[CAMD_LNZ];
  order.products = info[CAMD_NMULTSUBS_LDL];
  return order;
}

// AMD cannot be stopped, and may take seconds. So a large graph goes to a thread that owns it, and
// that is left to end by itself if the order is no longer wanted.
Ordering abandonable_minimum_degree(const Graph& graph, const std::vector<int>& stages,
                                    Meter& meter) {
  constexpr std::size_t kPrompt = 200'000;  // Edges.
  if (graph.neighbour.size() < kPrompt) return minimum_degree(graph, stages);
  const auto task = std::make_shared<std::packaged_task<Ordering()>>(
      [graph, stages] { return minimum_degree(graph, stages); });
  std::future<Ordering> order = task->get_future();
  try {
    std::thread([task] { (*task)(); }).detach();
  } catch (const std::system_error&) {
    (*task)();  // The system has no thread to give.
  }
  while (order.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) meter.check();
  return order.get();
}

// The parent of a column is its first row below the diagonal in the factor (Liu, 1986).
void find_tree(const Graph& graph, Ordering& order) {
  order.position_of.resize(graph.size());
  for (int at = 0; at < graph.size(); ++at) order.position_of[order.node_at[at]] = at;
  order.parent.assign(graph.size(), -1);
  std::vector<int> ancestor(graph.size(), -1);
  for (int at = 0; at < graph.size(); ++at) {
    for (const int node : graph.of(order.node_at[at])) {
      for (int below = order.position_of[node]; below >= 0 && below < at;) {
        if (ancestor[below] < 0) order.parent[below] = at;
        below = std::exchange(ancestor[below], at);
      }
    }
  }
}

// Each node directly after its subtrees, which keep their order. This does not change the fill.
std::vector<int> in_postorder(const Ordering& order) {
  const int size = static_cast<int>(order.parent.size());
  std::vector<int> weight(size + 1, 1);
  const auto parent_of = [&](int at) { return order.parent[at] < 0 ? size : order.parent[at]; };
  for (int at = 0; at < size; ++at) weight[parent_of(at)] += weight[at];
  std::vector<int> end(size + 1, size);  // Of the part of its range that is not yet given out.
  std::vector<int> node_at(size);
  for (int at = size - 1; at >= 0; --at) {
    int& free_end = end[parent_of(at)];
    end[at] = free_end - 1;
    node_at[end[at]] = order.node_at[at];
    free_end -= weight[at];
  }
  return node_at;
}

}  // namespace

Ordering fill_reducing_order(const Graph& graph, int sparse, Meter& meter) {
  const Graph part = first_nodes(graph, sparse);
  Ordering order = abandonable_minimum_degree(part, {}, meter);
  // Over some thirty factorisations, saving a quarter would pay for it.
  if (order.products / kDenseProductsPerUnit > dissection_work(part) / 8) {
    meter.promise(order.products / kDenseProductsPerUnit / 2);
    Ordering nested = abandonable_minimum_degree(part, dissection_stages(part, meter), meter);
    if (nested.products < order.products) order = std::move(nested);
  }
  for (int node = sparse; node < graph.size(); ++node) order.node_at.push_back(node);
  // The last nodes are counted as full rows.
  const double last = graph.size() - sparse;
  order.entries += graph.size() * (last + 1);
  order.products += last * order.entries;
  find_tree(graph, order);
  order.node_at = in_postorder(order);
  find_tree(graph, order);
  return order;
}

}  // namespace certlp::detail::barrier
