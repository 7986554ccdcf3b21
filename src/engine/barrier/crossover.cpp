#include "barrier/crossover.h"

#include <fmt/core.h>

#include "simplex/independent_columns.h"

namespace certlp::detail::barrier {
namespace {

constexpr double kLeastPivot = 1e-5;
constexpr double kSlack = 1e-8;  // By which a bound or a sign may be passed for a larger pivot.

// Harris's two passes: among those that block first, give or take the slack, the largest rate.
// room(k) and rate(k) are how far entry k is from blocking, and how fast it comes nearer.
template <class Room, class Rate>
int blocking_entry(int count, const Room& room, const Rate& rate, double& step) {
  double longest = step;
  for (int k = 0; k < count; ++k) {
    if (const double speed = rate(k); speed > kLeastPivot)
      longest = std::min(longest, (room(k) + kSlack) / speed);
  }
  if (longest >= step) return -1;
  int chosen = -1;
  double fastest = kLeastPivot;
  for (int k = 0; k < count; ++k) {
    const double speed = rate(k);
    if (speed <= fastest || room(k) > longest * speed) continue;
    fastest = speed;
    chosen = k;
  }
  if (chosen >= 0) step = room(chosen) / fastest;
  return chosen;
}

// The variables by the ratio of gap to reduced cost, the likeliest to be basic first.
std::vector<int> by_likelihood(simplex::State<double>& state, const NearOptimum& point) {
  std::vector<double> ratio(state.variables);
  for (int v = 0; v < state.variables; ++v) {
    const double gap = std::min(point.value[v] - state.lower[v], state.upper[v] - point.value[v]);
    ratio[v] = std::max(gap, 0.0) / (std::abs(point.reduced_cost[v]) + 1e-30);
  }
  std::vector<int> order(state.variables);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](int v) { return ratio[v]; });
  state.other_work += 100 * std::int64_t{state.variables};
  return order;
}

class Crossover {
 public:
  Crossover(simplex::State<double>& state, NearOptimum point)
      : s_(state),
        order_(by_likelihood(state, point)),
        inverse_row_(state.rows),
        column_(state.rows),
        pivot_row_(state.variables) {
    point.make_complementary(state.lp);
    x_ = std::move(point.value);
    cost_ = std::move(point.reduced_cost);
  }

  Crossing run(double patience) {
    choose_basis();
    for (int v = 0; v < s_.variables; ++v)
      due_ += (s_.place[v] == Place::kBasic ? cost_[v] != 0 : is_inside(v)) ? 1 : 0;
    // The least likely to be basic leave first, and the most likely enter first.
    for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
      if (s_.place[*v] == Place::kBasic && cost_[*v] != 0 && !push(&Crossover::push_cost, *v))
        return Crossing::kStopped;
    }
    if (const Crossing end = push_values(patience); end != Crossing::kDone) return end;
    for (int v = 0; v < s_.variables; ++v) {
      if (s_.place[v] != Place::kBasic) s_.set_nonbasic(v, nearer_side(v));
    }
    return Crossing::kDone;
  }

 private:
  Crossing push_values(double patience) {
    constexpr int kBetweenLooks = 1000;
    std::erase_if(order_, [this](int v) { return s_.place[v] == Place::kBasic || !is_inside(v); });
    std::int64_t work_at_look = s_.work();
    for (std::size_t k = 1; k <= order_.size(); ++k) {
      const int v = order_[k - 1];
      if (s_.place[v] != Place::kBasic && !push(&Crossover::push_value, v))
        return Crossing::kStopped;
      if (k % kBetweenLooks != 0) continue;
      const auto spent = static_cast<double>(s_.work() - work_at_look);
      work_at_look = s_.work();
      if (spent / kBetweenLooks * static_cast<double>(order_.size() - k) > patience)
        return Crossing::kTooSlow;
    }
    return Crossing::kDone;
  }

  bool is_inside(int v) const { return s_.lower[v] < x_[v] && x_[v] < s_.upper[v]; }
  Place nearer_side(int v) const {
    return s_.upper[v] - x_[v] < x_[v] - s_.lower[v] ? Place::kUpper : Place::kLower;
  }

  // Of the variables inside their bounds, logicals come first: they keep the factors sparse.
  void choose_basis() {
    std::vector<int> wanted;
    std::ranges::copy_if(order_, std::back_inserter(wanted),
                         [this](int v) { return is_inside(v); });
    std::stable_partition(wanted.begin(), wanted.end(), [this](int v) { return v >= s_.columns; });
    s_.set_basis(
        simplex::basis_from(s_, std::move(wanted), Basis(s_.variables, Place::kLower), 1e-3));
  }

  bool push(void (Crossover::*kind)(int), int v) {
    if (++pushes_ % 16 == 1)
      s_.control.poll([this] { return fmt::format("crossover: {} of {} pushes", pushes_, due_); });
    if (s_.is_over_limit()) return false;
    if (s_.refactor_is_due()) s_.refactor();
    (this->*kind)(v);
    return true;
  }

  void solve_row(int at) {
    inverse_row_.clear();
    inverse_row_.set_new(at, 1);
    s_.factor.solve_transposed(inverse_row_, row_density_, true);
  }

  void solve_column(int v) {
    s_.load_column(v, column_);
    s_.factor.solve(column_, column_density_, true);
  }

  // Moves the duals along the row of a basic variable until its reduced cost is 0. If another would
  // first take a sign that its place forbids, that one becomes basic instead.
  void push_cost(int leaving) {
    const int at = s_.position[leaving];
    if (at == s_.kNonbasic) return;  // It has given way in a repair of the factors.
    solve_row(at);
    s_.other_work +=
        s_.pricer.multiply(inverse_row_, pivot_row_) + 6 * std::int64_t{pivot_row_.count};
    const double sign = cost_[leaving] > 0 ? 1 : -1;
    const auto rate = [&](int k) {
      const int v = pivot_row_.index[k];
      const double fall = sign * pivot_row_.value[k];
      return x_[v] == s_.lower[v] ? fall : x_[v] == s_.upper[v] ? -fall : std::abs(fall);
    };
    double step = std::abs(cost_[leaving]);
    const int blocking = blocking_entry(
        pivot_row_.count, [&](int k) { return std::abs(cost_[pivot_row_.index[k]]); }, rate, step);
    for (int k = 0; k < pivot_row_.count && step > 0; ++k) {
      const int v = pivot_row_.index[k];
      const double cost = cost_[v] - sign * step * pivot_row_.value[k];
      cost_[v] = x_[v] == (cost > 0 ? s_.lower : s_.upper)[v] ? cost : 0;
    }
    cost_[leaving] -= sign * step;
    if (blocking < 0) return;
    const int entering = pivot_row_.index[blocking];
    cost_[entering] = 0;
    solve_column(entering);
    exchange(entering, at, pivot_row_.value[blocking]);
  }

  // Moves a nonbasic variable to its nearer bound, or a free one to 0. If a basic one would first
  // pass its bound, the two change places.
  void push_value(int entering) {
    solve_column(entering);
    s_.other_work += 8 * std::int64_t{column_.count};
    const double bound = (nearer_side(entering) == Place::kUpper ? s_.upper : s_.lower)[entering];
    const double goal = std::isfinite(bound) ? bound : 0;
    const double sign = goal > x_[entering] ? 1 : -1;
    const auto fall = [&](int k) { return sign * column_.value[column_.index[k]]; };
    const auto end_of = [&](int k) {
      return (fall(k) > 0 ? s_.basic_lower : s_.basic_upper)[column_.index[k]];
    };
    const auto room = [&](int k) { return std::abs(x_[s_.basic[column_.index[k]]] - end_of(k)); };
    double step = std::abs(goal - x_[entering]);
    const int blocking = blocking_entry(
        column_.count, room, [&](int k) { return std::abs(fall(k)); }, step);
    for (const int at : column_.pattern()) {
      double& value = x_[s_.basic[at]];
      value = std::clamp(value - sign * step * column_.value[at], s_.basic_lower[at],
                         s_.basic_upper[at]);
    }
    x_[entering] = blocking < 0 ? goal : x_[entering] + sign * step;
    if (blocking < 0) return;
    const int at = column_.index[blocking];
    x_[s_.basic[at]] = end_of(blocking);
    solve_row(at);
    double pivot_by_row = 0;
    for (int k = s_.lp.matrix.start[entering]; k < s_.lp.matrix.start[entering + 1]; ++k)
      pivot_by_row += inverse_row_.value[s_.lp.matrix.index[k]] * s_.lp.matrix.value[k];
    exchange(entering, at, pivot_by_row);
  }

  // If the pivot came out otherwise by row than by column, the factors have decayed.
  void exchange(int entering, int at, double pivot_by_row) {
    const double pivot = column_.value[at];
    if (pivot * pivot_by_row > 0) s_.exchange(entering, at, Place::kLower, pivot);
    if (std::abs(pivot - pivot_by_row) <= s_.tolerance.perturbation * std::abs(pivot)) return;
    s_.factor.demand_stabler_pivots();
    s_.refactor();
  }

  simplex::State<double>& s_;
  std::vector<int> order_;
  std::vector<double> x_;
  std::vector<double> cost_;  // Reduced.
  simplex::SparseVector<double> inverse_row_;
  simplex::SparseVector<double> column_;
  simplex::PackedVector<double> pivot_row_;
  int pushes_ = 0;
  int due_ = 0;
  simplex::Density row_density_;
  simplex::Density column_density_;
};

}  // namespace

Crossing cross_over(simplex::State<double>& state, NearOptimum point, double patience) {
  return Crossover(state, std::move(point)).run(patience);
}

}  // namespace certlp::detail::barrier
