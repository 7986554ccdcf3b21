// What a search may do, and what it counts.
#pragma once

#include <cstdint>
#include <functional>

namespace certlp::detail::integer {

struct SearchOptions {
  std::int64_t node_limit = INT64_MAX;
  bool cuts = true;
  bool heuristics = true;
  bool presolve = true;
  int threads = 2;
  bool is_proof_compressed = false;         // It then takes longer to write.
  std::int64_t tree_bytes = 1'000'000'000;  // From half of this on, the search goes depth first.
  double visit_delay = 1;      // A factor on the work in the tree before the root gets more cuts.
  bool is_sub_search = false;  // It only looks for points, and spends less at the root.
  // Called now and then after presolve, while all threads rest, with the number of nodes, or what
  // the work would have bought if that is more. It may throw.
  std::function<void(std::int64_t)> between_nodes{};
};

// Work is counted, not timed, so that every run takes the same decisions. A unit is roughly one
// step of an inner loop.
struct Counts {
  std::int64_t work = 0;
  std::int64_t nodes = 0;
  std::int64_t exact_nodes = 0;
  std::int64_t iterations = 0;

  Counts& operator+=(const Counts& other) {
    work += other.work;
    nodes += other.nodes;
    exact_nodes += other.exact_nodes;
    iterations += other.iterations;
    return *this;
  }
};

}  // namespace certlp::detail::integer
