#include "integer/warm_start.h"

#include <algorithm>

namespace certlp::detail::integer {

std::shared_ptr<const WarmStart> without_rows_from(const WarmStart& start, int end) {
  const std::size_t columns = start.basis.size() - start.rows->size();
  auto rows = std::make_shared<std::vector<int>>();
  auto part = std::make_shared<WarmStart>(WarmStart{rows, {}, {}});
  auto weight = start.edge_weights.begin();
  for (std::size_t v = 0; v < start.basis.size(); ++v) {
    const float edge_weight = start.basis[v] == Place::kBasic ? *weight++ : 0;
    if (v >= columns && (*start.rows)[v - columns] >= end) continue;
    if (v >= columns) rows->push_back((*start.rows)[v - columns]);
    part->basis.push_back(start.basis[v]);
    if (start.basis[v] == Place::kBasic) part->edge_weights.push_back(edge_weight);
  }
  return part;
}

WarmStart with_rows(const WarmStart& start, std::shared_ptr<const std::vector<int>> rows,
                    std::size_t all_rows) {
  const auto n = std::ssize(start.basis) - std::ssize(*start.rows);
  WarmStart moved{std::move(rows), {start.basis.begin(), start.basis.begin() + n}, {}};
  auto weight = start.edge_weights.begin() + std::ranges::count(moved.basis, Place::kBasic);
  moved.edge_weights.assign(start.edge_weights.begin(), weight);
  std::vector<std::pair<Place, float>> of_row(all_rows, {Place::kBasic, 1});
  for (std::size_t k = 0; k < start.rows->size(); ++k) {
    const Place place = start.basis[n + k];
    of_row[(*start.rows)[k]] = {place, place == Place::kBasic ? *weight++ : 0};
  }
  for (const int i : *moved.rows) {
    moved.basis.push_back(of_row[i].first);
    if (of_row[i].first == Place::kBasic) moved.edge_weights.push_back(of_row[i].second);
  }
  return moved;
}

}  // namespace certlp::detail::integer
