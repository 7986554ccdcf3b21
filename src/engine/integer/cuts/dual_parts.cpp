#include "integer/cuts/dual_parts.h"

namespace certlp::detail::integer {

// Parts grow through the columns that are off their bounds; the others do not disturb a rounding.
void separate_dual_parts(Round& round, const std::vector<RoundedTerm>& duals) {
  const Program& f = round.f;
  std::vector<std::vector<int>> duals_at(f.columns());
  const auto is_off_bounds = [&](int j) {
    return std::min(round.x[j] - f.domain.global_lower(j), f.domain.global_upper(j) - round.x[j]) >
           1e-6;
  };
  for (int k = 0; k < std::ssize(duals); ++k) {
    for (const auto [j, value] : f.rows[duals[k].index].rounded) {
      if (is_off_bounds(j)) duals_at[j].push_back(k);
    }
    round.other_work += 10 * std::ssize(f.rows[duals[k].index].rounded);
  }
  std::vector<char> is_taken(duals.size());
  for (int first = 0; first < std::ssize(duals); ++first) {
    round.mir.clear();
    int size = 0;
    for (std::vector<int> waiting{first}; !waiting.empty();) {
      const int k = waiting.back();
      waiting.pop_back();
      if (std::exchange(is_taken[k], 1) != 0) continue;
      ++size;
      round.mir.add_row(duals[k].index, duals[k].value);
      for (const RoundedTerm& term : f.rows[duals[k].index].rounded)
        std::ranges::copy(std::exchange(duals_at[term.index], {}), std::back_inserter(waiting));
    }
    if (size > 1 && round.try_rounding(MirBuilder::Method::kDuals))
      round.found.back().lifts_bound = true;
  }
}

}  // namespace certlp::detail::integer
