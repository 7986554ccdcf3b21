// A small set of nodes that cuts a graph in two, by the multilevel scheme (Karypis and Kumar,
// 1998).
//
// Matched neighbours are merged until few nodes are left. A separator of those is grown from a
// seed, and improved by moves of single nodes on each level on the way back. Invariant: no edge
// joins the two sides.
//
// METIS is not used because it replaces the process's handler of SIGTERM and reseeds rand(), and
// cannot be stopped.
#pragma once

#include <array>
#include <cstdint>

#include "barrier/graph.h"
#include "barrier/meter.h"

namespace certlp::detail::barrier {

inline constexpr std::uint8_t kSeparator = 2;

struct Cut {
  std::vector<std::uint8_t> side;  // By node: 0, 1 or kSeparator.
  std::array<int, 3> weight{};     // Of those.

  // The separator's weight, and more the less even the sides are.
  double cost() const;
};

// It only checks the meter, so several threads may call it.
Cut find_separator(const Graph& graph, unsigned seed, const Meter& meter);

}  // namespace certlp::detail::barrier
