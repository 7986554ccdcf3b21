#include "integer/cuts/aggregation.h"

#include "integer/cuts/paths.h"

namespace certlp::detail::integer {
namespace {

constexpr double kOffBound = 1e-6;
constexpr double kNoTerm = 1e-9;

class Aggregator {
 public:
  Aggregator(Round& round, const VariableBounds& bounds)
      : round_(round),
        f_(round.f),
        x_(round.x),
        bounds_(bounds),
        is_in_sum_(f_.rows.size()),
        supply_(f_.indexed_rows),
        sum_(f_.columns()) {}

  void start_from(int i) {
    const Row& row = f_.rows[i];
    if (row.rounded.size() <= 2 && (row.is_integral || bounds_.has_row(i))) return;
    const bool has_continuous = std::ranges::any_of(
        row.rounded, [this](RoundedTerm t) { return f_.is_integer[t.index] == 0; });
    if (row.has_unit_terms() || round_.mir.slack(i) > 0.1 * row.norm) return;
    restart(i);
    if (!has_continuous) {
      load({});
      round_.try_rounding(MirBuilder::Method::kCover);
      round_.try_rounding(MirBuilder::Method::kSearch);
      return;
    }
    follow_path();
    if (row.lower != row.upper || row.lower == 0) return;
    restart(i);
    grow_cut_set(row.lower > 0 ? 1 : -1);
  }

 private:
  double distance_to_simple_bound(int j) const {
    return std::min(x_[j] - f_.domain.global_lower(j), f_.domain.global_upper(j) - x_[j]);
  }

  double distance_to_any_bound(int j) const {
    return std::min(
        {distance_to_simple_bound(j), bounds_[2 * j].distance, bounds_[2 * j + 1].distance});
  }

  void restart(int i) {
    for (const RoundedTerm& term : path_) is_in_sum_[term.index] = 0;
    path_.clear();
    sum_.clear();
    right_side_ = 0;
    add({i, 1});
  }

  void add(const RoundedTerm& multiple) {
    const auto [i, multiplier] = multiple;
    path_.push_back(multiple);
    is_in_sum_[i] = 1;
    right_side_ += multiplier * round_.mir.activity(i);
    for (const auto [j, value] : f_.rows[i].rounded) sum_.add(j, multiplier * value, 1e-100);
    round_.other_work += 30 + 10 * sum_.count;
  }

  // The sum, with these columns cancelled by their variable bounds, numbered by side_index.
  void load(const std::vector<int>& substituted) {
    round_.mir.clear();
    for (const auto [i, multiplier] : path_) round_.mir.add_row(i, multiplier);
    for (const int k : substituted) {
      const double coefficient = round_.mir.columns().value[k / 2];
      if (coefficient * sum_.value[k / 2] > 0 && std::abs(coefficient) > kNoTerm)
        round_.mir.add_row(bounds_[k].row, -coefficient / bounds_[k].coefficient);
    }
  }

  // Reading the sum as "sign * sum >= ...", a tie goes to the bound whose slack drops out of the
  // cut.
  std::vector<int> nearest_variable_bounds(int sign) const {
    std::vector<int> chosen;
    for (const int j : sum_.pattern()) {
      if (f_.is_integer[j] != 0 || std::abs(sum_.value[j]) < kNoTerm) continue;
      const int harmless = side_index(j, sign * sum_.value[j] > 0 ? -1 : 1);
      const double nearest = distance_to_any_bound(j);
      if (bounds_[harmless].row >= 0 && bounds_[harmless].distance <= nearest + kOffBound) {
        chosen.push_back(harmless);
      } else if (distance_to_simple_bound(j) > nearest + kOffBound) {
        chosen.push_back(harmless ^ 1);
      }
    }
    return chosen;
  }

  void follow_path() {
    constexpr std::size_t kLongestPath = 6;
    for (;;) {
      const std::vector<int> first = nearest_variable_bounds(1);
      const std::vector<int> second = nearest_variable_bounds(-1);
      load(first);
      bool has_found = round_.try_rounding(MirBuilder::Method::kSearch);
      if (second != first) {
        load(second);
        has_found = round_.try_rounding(MirBuilder::Method::kSearch) || has_found;
      }
      if (has_found || path_.size() == kLongestPath || !cancel_farthest_column()) return;
    }
  }

  // With its tightest other row.
  bool cancel_farthest_column() {
    constexpr std::size_t kLongestRow = 200;
    RoundedTerm best{-1, 0};
    std::pair<double, double> best_rank{kOffBound, 0};
    for (const int j : sum_.pattern()) {
      if (f_.is_integer[j] != 0 || std::abs(sum_.value[j]) < kNoTerm) continue;
      const double distance = distance_to_any_bound(j);
      if (distance < best_rank.first) continue;
      round_.other_work += 8 * std::ssize(f_.rows_of_column[j]);
      for (const auto [i, value] : f_.rows_of_column[j]) {
        const std::size_t length = f_.rows[i].rounded.size();
        const double slack = round_.mir.slack(i) / std::abs(value);
        const std::pair rank{distance, -slack - 1e-7 * static_cast<double>(length)};
        if (rank <= best_rank || slack >= distance || bounds_.has_row(i) || is_in_sum_[i] != 0 ||
            length > kLongestRow)
          continue;
        best_rank = rank;
        best = {i, -sum_.value[j] / value};
      }
    }
    if (best.index >= 0) add(best);
    return best.index >= 0;
  }

  // An arc into the set supplies its flow, but no more than the demand times its switch.
  void grow_cut_set(int sign) {
    constexpr std::size_t kLargestSet = 60;
    constexpr int kMostCuts = 3;
    for (int cuts = 0;
         sign * right_side_ > kOffBound && path_.size() < kLargestSet && cuts < kMostCuts;) {
      const double demand = sign * right_side_;
      double supplied = 0;
      std::vector<int> switched;
      for (const int j : sum_.pattern()) {
        const double coefficient = sign * sum_.value[j];
        if (coefficient < kNoTerm) continue;
        const VariableBound& bound = bounds_[side_index(j, -1)];
        double supply = coefficient * x_[j];
        if (const double allowed = std::min(coefficient * bound.capacity, demand) * bound.steps;
            bound.row >= 0 && allowed <= supply + kOffBound) {
          supply = allowed;
          switched.push_back(side_index(j, -1));
        }
        supplied += supply;
        if (f_.is_integer[j] == 0 && supply > kOffBound) credit_neighbours(j, supply);
      }
      if (supplied < 0.995 * demand) {
        load(switched);
        cuts += round_.try_rounding(MirBuilder::Method::kFromBelow) ? 1 : 0;
      }
      if (!add_best_neighbour()) return;
    }
  }

  void credit_neighbours(int j, double supply) {
    round_.other_work += 5 * std::ssize(f_.rows_of_column[j]);
    for (const auto [i, value] : f_.rows_of_column[j]) {
      if (is_in_sum_[i] != 0 || f_.rows[i].lower != f_.rows[i].upper) continue;
      if (supply_[i] == 0) neighbours_.push_back({i, -sum_.value[j] / value});
      supply_[i] += supply;
    }
  }

  bool add_best_neighbour() {
    if (neighbours_.empty()) return false;
    add(std::ranges::max(neighbours_, {},
                         [this](const RoundedTerm& row) { return supply_[row.index]; }));
    for (const RoundedTerm& row : neighbours_) supply_[row.index] = 0;
    neighbours_.clear();
    return true;
  }

  Round& round_;
  const Program& f_;
  const std::vector<double>& x_;
  const VariableBounds& bounds_;
  std::vector<char> is_in_sum_;  // By row, as is the next.
  std::vector<double> supply_;
  std::vector<RoundedTerm> neighbours_;  // With the multipliers that cancel their arcs.
  std::vector<RoundedTerm> path_;
  simplex::SparseVector<double> sum_;
  double right_side_ = 0;
};

}  // namespace

void separate_aggregations(Round& round, std::size_t first, std::int64_t most_work) {
  const VariableBounds bounds(round);
  separate_paths(round, bounds, first, most_work / 2);
  Aggregator aggregator(round, bounds);
  const std::int64_t end = round.work() + most_work;
  std::vector<int> starts;
  std::ranges::copy_if(round.rows, std::back_inserter(starts),
                       [&](int i) { return !round.f.rows[i].is_cut; });
  for (std::size_t k = 0; k < starts.size() && round.work() < end; ++k)
    aggregator.start_from(starts[(first + k) % starts.size()]);
}

}  // namespace certlp::detail::integer
