#include "barrier/dissection.h"

#include <numeric>

#include "barrier/separator.h"

namespace certlp::detail::barrier {
namespace {

struct Part {
  Graph graph;
  std::vector<int> nodes;  // Their numbers in the whole graph.
};

Part side_of(const Part& part, const Cut& cut, int side) {
  Part half;
  std::vector<int> number(cut.side.size());
  for (int v = 0; v < part.graph.size(); ++v) {
    number[v] = static_cast<int>(half.nodes.size());
    if (cut.side[v] == side) half.nodes.push_back(part.nodes[v]);
  }
  for (int v = 0; v < part.graph.size(); ++v) {
    if (cut.side[v] != side) continue;
    for (const int w : part.graph.of(v)) {
      if (cut.side[w] == side) half.graph.neighbour.push_back(number[w]);
    }
    half.graph.close_node();
  }
  return half;
}

}  // namespace

double dissection_work(const Graph& graph) {
  return 150.0 * static_cast<double>(graph.neighbour.size()) + 4000.0 * graph.size();
}

std::vector<int> dissection_stages(const Graph& graph, Meter& meter) {
  // Minimum degree does as well on what is left after these.
  constexpr int kDepth = 7;
  constexpr int kSmallPart = 200;
  meter.charge_shared(dissection_work(graph));
  std::vector<int> stage(graph.size());
  std::vector<Part> parts{{graph, std::vector<int>(graph.size())}};
  std::iota(parts[0].nodes.begin(), parts[0].nodes.end(), 0);
  for (int depth = 0; depth < kDepth; ++depth) {
    std::erase_if(parts, [](const Part& part) { return part.graph.size() <= kSmallPart; });
    const int tries = depth == 0 ? 2 : 1;  // The first cut matters most.
    std::vector<Cut> cuts(tries * parts.size());
    meter.team.run(static_cast<int>(cuts.size()),
                   [&](int k) { cuts[k] = find_separator(parts[k / tries].graph, k, meter); });
    std::vector<Part> halves;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const Cut& cut =
          *std::ranges::min_element(std::span(cuts).subspan(k * tries, tries), {}, &Cut::cost);
      for (int v = 0; v < parts[k].graph.size(); ++v) {
        if (cut.side[v] == kSeparator) stage[parts[k].nodes[v]] = kDepth - depth;
      }
      for (const int side : {0, 1}) halves.push_back(side_of(parts[k], cut, side));
    }
    parts = std::move(halves);
  }
  return stage;
}

}  // namespace certlp::detail::barrier
