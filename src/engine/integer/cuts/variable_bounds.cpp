#include "integer/cuts/variable_bounds.h"

namespace certlp::detail::integer {

VariableBounds::VariableBounds(Round& round)
    : nearest_(2 * round.f.columns()), is_bound_(round.f.rows.size()) {
  for (int i = 0; i < round.f.indexed_rows; ++i) note(round, i);
  round.other_work += 5 * round.f.entries;
}

void VariableBounds::note(const Round& round, int i) {
  const Program& f = round.f;
  const Row& row = f.rows[i];
  const auto is_integer = [&f](const RoundedTerm& term) { return f.is_integer[term.index] != 0; };
  if (row.lower == row.upper || std::ranges::count_if(row.rounded, is_integer) != 1) return;
  const auto [y, y_value] = *std::ranges::find_if(row.rounded, is_integer);
  const int sign = round.mir.nearer_side(i);
  // Several continuous columns may share one capacity.
  if (row.rounded.size() > 2 && std::ranges::any_of(row.rounded, [&](const RoundedTerm& term) {
        return !is_integer(term) && sign * term.value > 0;
      }))
    return;
  is_bound_[i] = 1;
  const RoundedTerm opening{y, sign * y_value > 0 ? 1.0 : -1.0};
  const double steps = opening.value > 0 ? round.x[y] - f.domain.global_lower(y)
                                         : f.domain.global_upper(y) - round.x[y];
  for (const auto [j, value] : row.rounded) {
    if (j == y) continue;
    VariableBound& bound = nearest_[side_index(j, sign * value > 0 ? 1 : -1)];
    const double distance = round.mir.slack(i) / std::abs(value);
    if (distance < bound.distance)
      bound = {i, value, distance, opening, std::abs(y_value / value), steps};
  }
}

}  // namespace certlp::detail::integer
