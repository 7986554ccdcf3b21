#include "barrier/separator.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>
#include <random>
#include <utility>

namespace certlp::detail::barrier {
namespace {

// A node stands for `weight` nodes of the first graph, and an edge for `strength` edges.
struct Level {
  Graph graph;
  std::vector<int> weight;
  std::vector<int> strength;
};

// Each node's partner, or itself. Nodes with few neighbours choose first, and take the edge that is
// strongest for the partner's weight.
std::vector<int> matching_of(const Level& level, int heaviest, std::minstd_rand& random) {
  const Graph& graph = level.graph;
  std::vector<std::pair<std::uint64_t, int>> order(graph.size());
  for (int v = 0; v < graph.size(); ++v) order[v] = {graph.of(v).size() << 32 | random(), v};
  std::ranges::sort(order);
  std::vector<int> partner(graph.size(), -1);
  int lonely = -1;  // The last node without neighbours, if it still waits for another.
  for (const auto& [rank, v] : order) {
    if (partner[v] >= 0) continue;
    int best = v;
    float strongest = 0;
    for (int k = graph.start[v]; k < graph.start[v + 1]; ++k) {
      const int w = graph.neighbour[k];
      if (partner[w] >= 0 || level.weight[v] + level.weight[w] > heaviest) continue;
      const float strength =
          static_cast<float>(level.strength[k]) / std::sqrt(static_cast<float>(level.weight[w]));
      if (strength <= strongest) continue;
      strongest = strength;
      best = w;
    }
    if (graph.of(v).empty() && 2 * level.weight[v] <= heaviest) {
      best = lonely < 0 ? v : lonely;
      lonely = lonely < 0 ? v : -1;
    }
    partner[v] = best;
    partner[best] = v;
  }
  return partner;
}

Level merged(const Level& fine, const std::vector<int>& partner, std::vector<int>& coarse_node) {
  coarse_node.resize(partner.size());
  int count = 0;
  for (int v = 0; v < fine.graph.size(); ++v)
    coarse_node[v] = partner[v] >= v ? count++ : coarse_node[partner[v]];
  Level coarse;
  coarse.graph.neighbour.reserve(fine.strength.size());
  coarse.strength.reserve(fine.strength.size());
  std::vector<int> edge_to(count, -1);
  const auto absorb = [&](int v) {
    coarse.weight.back() += fine.weight[v];
    for (int k = fine.graph.start[v]; k < fine.graph.start[v + 1]; ++k) {
      const int w = coarse_node[fine.graph.neighbour[k]];
      if (edge_to[w] >= coarse.graph.start.back()) {
        coarse.strength[edge_to[w]] += fine.strength[k];
      } else if (w != coarse_node[v]) {
        edge_to[w] = static_cast<int>(coarse.strength.size());
        coarse.graph.neighbour.push_back(w);
        coarse.strength.push_back(fine.strength[k]);
      }
    }
  };
  for (int v = 0; v < fine.graph.size(); ++v) {
    if (partner[v] < v) continue;
    coarse.weight.push_back(0);
    absorb(v);
    if (partner[v] != v) absorb(partner[v]);
    coarse.graph.close_node();
  }
  return coarse;
}

// Moves nodes of the separator to one side, the best first; their neighbours on the other side take
// their place. It goes on through losses for a while, and returns to the best cut that it saw.
class Sweep {
 public:
  Sweep(const Level& level, Cut& cut, std::uint8_t to)
      : level_(level), cut_(cut), to_(to), gain_(cut.side.size()), is_stale_(cut.side.size()) {
    for (int v = 0; v < level.graph.size(); ++v) {
      if (cut.side[v] == kSeparator) rate(v);
    }
  }

  // True if the cut got better.
  bool run(int patience) {
    double best = cut_.cost();
    std::size_t kept = 0;
    for (int losses = 0; losses < patience; ++losses) {
      const int v = best_node();
      if (v < 0 || cut_.weight[to_] > 4 * cut_.weight[1 - to_] + cut_.weight[kSeparator]) break;
      move(v);
      if (cut_.cost() >= best) continue;
      best = cut_.cost();
      kept = history_.size();
      losses = 0;
    }
    for (; history_.size() > kept; history_.pop_back())
      put(history_.back().first, history_.back().second);
    return kept > 0;
  }

 private:
  void put(int v, std::uint8_t side) {
    cut_.weight[cut_.side[v]] -= level_.weight[v];
    cut_.weight[side] += level_.weight[v];
    cut_.side[v] = side;
  }

  void note_change(int v) {
    if (std::exchange(is_stale_[v], 1) == 0) stale_.push_back(v);
  }

  void rate(int v) {
    int gain = level_.weight[v];
    for (const int w : level_.graph.of(v)) gain -= cut_.side[w] == 1 - to_ ? level_.weight[w] : 0;
    gain_[v] = gain;
    note_change(v);
  }

  // Gains only grow, so a node's latest entry comes up first.
  int best_node() {
    for (const int v : stale_) {
      queue_.emplace(gain_[v], v);
      is_stale_[v] = 0;
    }
    stale_.clear();
    while (!queue_.empty() && cut_.side[queue_.top().second] != kSeparator) queue_.pop();
    return queue_.empty() ? -1 : queue_.top().second;
  }

  void move(int v) {
    history_.emplace_back(v, kSeparator);
    put(v, to_);
    for (const int w : level_.graph.of(v)) {
      if (cut_.side[w] != 1 - to_) continue;
      history_.emplace_back(w, cut_.side[w]);
      put(w, kSeparator);
      rate(w);
      for (const int other : level_.graph.of(w)) {
        if (cut_.side[other] != kSeparator) continue;
        gain_[other] += level_.weight[w];
        note_change(other);
      }
    }
  }

  const Level& level_;
  Cut& cut_;
  std::uint8_t to_;
  std::vector<int> gain_;
  std::vector<std::uint8_t> is_stale_;  // Its gain is not yet in the queue.
  std::vector<int> stale_;
  std::priority_queue<std::pair<int, int>> queue_;
  std::vector<std::pair<int, std::uint8_t>> history_;  // Nodes, and where they were.
};

void improve(const Level& level, Cut& cut) {
  constexpr int kMostSweeps = 16;
  constexpr int kPatience = 300;
  std::uint8_t to = cut.weight[0] < cut.weight[1] ? 0 : 1;
  for (int sweep = 0, failures = 0; sweep < kMostSweeps && failures < 2; ++sweep, to ^= 1)
    failures = Sweep(level, cut, to).run(kPatience) ? 0 : failures + 1;
}

// Side 0 grows breadth first from a random node, and from others if that runs out.
Cut grown_cut(const Level& level, std::minstd_rand& random) {
  const int size = level.graph.size();
  Cut cut{std::vector<std::uint8_t>(size, 1)};
  cut.weight[1] = std::accumulate(level.weight.begin(), level.weight.end(), 0);
  std::vector<int> reached;
  const auto reach = [&](int v) {
    if (cut.side[v] != 1) return;
    cut.side[v] = kSeparator;
    cut.weight[1] -= level.weight[v];
    cut.weight[kSeparator] += level.weight[v];
    reached.push_back(v);
  };
  int seed = static_cast<int>(random() % size);
  for (std::size_t next = 0; cut.weight[0] < cut.weight[1]; ++next) {
    for (; next == reached.size(); seed = (seed + 1) % size) reach(seed);
    const int v = reached[next];
    cut.side[v] = 0;
    cut.weight[kSeparator] -= level.weight[v];
    cut.weight[0] += level.weight[v];
    std::ranges::for_each(level.graph.of(v), reach);
  }
  return cut;
}

template <class Make>
Cut best_of(int tries, const Make& make) {
  Cut best = make();
  while (--tries > 0) {
    if (Cut cut = make(); cut.cost() < best.cost()) best = std::move(cut);
  }
  return best;
}

// Small levels are cheap, so once the graph has shrunk to `fork` nodes the rest is tried
// repeatedly.
Cut cut_of(const Level& level, int fork, std::minstd_rand& random, const Meter& meter) {
  constexpr int kCoarsest = 100;
  meter.check();
  const int size = level.graph.size();
  if (size <= fork) return best_of(3, [&] { return cut_of(level, 0, random, meter); });
  std::vector<int> coarse_node;
  Level coarse;
  if (size > kCoarsest) {
    const int total = std::accumulate(level.weight.begin(), level.weight.end(), 0);
    coarse = merged(level, matching_of(level, 2 + 2 * total / kCoarsest, random), coarse_node);
  }
  if (size <= kCoarsest || 20 * coarse.graph.size() > 19 * size) {
    return best_of(4, [&] {
      Cut cut = grown_cut(level, random);
      improve(level, cut);
      return cut;
    });
  }
  const Cut above = cut_of(coarse, fork, random, meter);
  Cut cut{std::vector<std::uint8_t>(size), above.weight};
  for (int v = 0; v < size; ++v) cut.side[v] = above.side[coarse_node[v]];
  improve(level, cut);
  return cut;
}

}  // namespace

double Cut::cost() const {
  const double total = weight[0] + weight[1] + weight[kSeparator];
  const double excess = std::max(std::max(weight[0], weight[1]) / total - 0.65, 0.0);
  const double uneven = std::abs(weight[0] - weight[1]) / total;
  return weight[kSeparator] * (1 + 0.5 * uneven) + 2 * total * excess;
}

Cut find_separator(const Graph& graph, unsigned seed, const Meter& meter) {
  std::minstd_rand random(seed + 1);
  const Level level{graph, std::vector<int>(graph.size(), 1),
                    std::vector<int>(graph.neighbour.size(), 1)};
  return cut_of(level, graph.size() / 30, random, meter);
}

}  // namespace certlp::detail::barrier
