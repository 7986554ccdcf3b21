// The pattern of a symmetric matrix, without its diagonal.
#pragma once

#include <span>
#include <vector>

namespace certlp::detail::barrier {

struct Graph {
  std::vector<int> start{0};
  std::vector<int> neighbour;

  int size() const { return static_cast<int>(start.size()) - 1; }
  std::span<const int> of(int node) const {
    return {neighbour.data() + start[node], neighbour.data() + start[node + 1]};
  }
  void close_node() { start.push_back(static_cast<int>(neighbour.size())); }
};

}  // namespace certlp::detail::barrier
