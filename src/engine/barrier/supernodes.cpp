#include "barrier/supernodes.h"

#include <algorithm>
#include <utility>

namespace certlp::detail::barrier {
namespace {

// Row i of the factor has its entries on the paths of the tree from its neighbours up to i.
std::vector<int> column_lengths(const Graph& graph, const Ordering& order) {
  std::vector<int> length(graph.size(), 1);
  std::vector<int> last_row(graph.size(), -1);
  for (int i = 0; i < graph.size(); ++i) {
    for (const int node : graph.of(order.node_at[i])) {
      for (int j = order.position_of[node]; j < i && last_row[j] != i; j = order.parent[j]) {
        last_row[j] = i;
        ++length[j];
      }
    }
  }
  return length;
}

// A column joins its last child's supernode unless that would store too many zeros.
std::vector<Supernode> group_columns(const Ordering& order, const std::vector<int>& length) {
  std::vector<Supernode> supernodes;
  double nonzeros = 0;
  for (int j = 0; j < std::ssize(length); ++j) {
    const int width =
        j > 0 && order.parent[j - 1] == j ? supernodes.back().width + 1 : kWidestSupernode + 1;
    const double stored = width * (length[j] + (width - 1) / 2.0);
    const double least_share = width <= 4 ? 0.5 : width <= 16 ? 0.7 : 0.9;
    if (width > kWidestSupernode || nonzeros + length[j] < least_share * stored) {
      supernodes.push_back({j});
      nonzeros = 0;
    }
    ++supernodes.back().width;
    nonzeros += length[j];
  }
  return supernodes;
}

// A supernode has the rows of its own columns in the matrix, and those of its children.
void find_rows(const Graph& graph, const Ordering& order, std::vector<Supernode>& supernodes) {
  std::vector<int> owner;
  for (int s = 0; s < std::ssize(supernodes); ++s)
    owner.insert(owner.end(), supernodes[s].width, s);
  std::vector<int> listed_in(graph.size(), -1);
  for (int s = 0; s < std::ssize(supernodes); ++s) {
    Supernode& node = supernodes[s];
    const auto add = [&](int i) {
      if (i >= node.first && std::exchange(listed_in[i], s) != s) node.rows.push_back(i);
    };
    for (int j = node.first; j < node.first + node.width; ++j) {
      add(j);
      for (const int other : graph.of(order.node_at[j])) add(order.position_of[other]);
    }
    for (const Supernode::Source& source : node.sources) {
      const Supernode& earlier = supernodes[source.supernode];
      if (source.begin == earlier.width) std::ranges::for_each(earlier.rows, add);
    }
    std::ranges::sort(node.rows);
    for (int begin = node.width, end = begin; begin < node.height(); begin = end) {
      const int target = owner[node.rows[begin]];
      while (end < node.height() && owner[node.rows[end]] == target) ++end;
      supernodes[target].sources.push_back({s, begin, end});
    }
  }
}

double products_of(const Supernode& node) {
  const double middle = node.height() - node.width / 2.0;
  return node.width * middle * middle / 2;
}

std::vector<std::pair<int, int>> tasks_of(const Pattern& pattern) {
  const double small = std::max(pattern.products / 256, 1e5);
  const int count = static_cast<int>(pattern.supernodes.size());
  std::vector<double> before{0};
  std::vector<int> subtree_begin(count);
  for (int s = 0; s < count; ++s) {
    const Supernode& node = pattern.supernodes[s];
    before.push_back(before.back() + products_of(node));
    subtree_begin[s] = s;
    for (const Supernode::Source& source : node.sources)
      subtree_begin[s] = std::min(subtree_begin[s], subtree_begin[source.supernode]);
  }
  std::vector<std::pair<int, int>> tasks;
  std::vector<std::pair<int, int>> rest;
  for (int end = count; end > 0;) {
    const int begin = subtree_begin[end - 1];
    const bool is_small = before[end] - before[begin] <= small;
    end = (is_small ? tasks : rest).emplace_back(is_small ? begin : end - 1, end).first;
  }
  tasks.insert(tasks.end(), rest.rbegin(), rest.rend());
  return tasks;
}

}  // namespace

Pattern pattern_of(const Graph& graph, const Ordering& order) {
  Pattern pattern;
  pattern.supernodes = group_columns(order, column_lengths(graph, order));
  find_rows(graph, order, pattern.supernodes);
  for (Supernode& node : pattern.supernodes) {
    node.offset = pattern.entries;
    pattern.entries += node.rows.size() * node.width;
    pattern.products += products_of(node);
  }
  pattern.tasks = tasks_of(pattern);
  return pattern;
}

}  // namespace certlp::detail::barrier
