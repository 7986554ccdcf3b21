// Where the factor has entries. A supernode is a range of columns that share their rows below the
// diagonal, or so nearly that a few stored zeros are worth it; it is kept as one dense block.
//
// Rows and columns are numbered by their position in the order of elimination.
#pragma once

#include "barrier/ordering.h"

namespace certlp::detail::barrier {

// A packed tile of this depth stays in the first-level cache.
inline constexpr int kWidestSupernode = 128;

struct Supernode {
  // The rows [begin, end) of an earlier supernode are columns of this one.
  struct Source {
    int supernode;
    int begin;
    int end;
  };

  int first = 0;
  int width = 0;
  std::vector<int> rows{};  // Ascending, its own columns first.
  std::vector<Source> sources{};
  std::size_t offset = 0;  // Of its block among all values.

  int height() const { return static_cast<int>(rows.size()); }
};

struct Pattern {
  std::vector<Supernode> supernodes;
  // Ranges [first, second) of supernodes: small subtrees, which need nothing from outside, and then
  // the rest one by one. None needs a later one.
  std::vector<std::pair<int, int>> tasks;
  std::size_t entries = 0;
  double products = 0;
};

Pattern pattern_of(const Graph& graph, const Ordering& order);

}  // namespace certlp::detail::barrier
