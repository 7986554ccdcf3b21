#include "integer/relaxation.h"

#include <random>

#include "simplex/crash.h"

namespace certlp::detail::integer {
namespace {

std::vector<int> first_numbers(std::size_t count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

std::vector<int> most_violated(std::vector<std::pair<double, int>> violations, std::size_t most) {
  std::ranges::sort(violations, std::greater<>());
  std::vector<int> rows;
  for (std::size_t k = 0; k < std::min(most, violations.size()); ++k)
    rows.push_back(violations[k].second);
  return rows;
}

}  // namespace

Relaxation::Relaxation(const Program& program, const Control& control, const WarmStart* start)
    : f_(program), control_(control), point_(program.columns()) {
  constexpr double kPerturbation = 1e-7;
  scaling_ = simplex::choose_scaling(unscaled_lp(first_numbers(f_.indexed_rows)));
  std::minstd_rand random;
  for (int j = 0; j < f_.columns(); ++j) {
    column_factor_.push_back(std::ldexp(1, scaling_.variable[j]));
    cost_.push_back(std::ldexp(f_.cost[j], scaling_.of_reduced_cost(j)));
    const bool has_lower = std::isfinite(f_.domain.global_lower(j));
    const bool has_upper = std::isfinite(f_.domain.global_upper(j));
    const int sign =
        has_lower && has_upper ? (cost_[j] < 0 ? -1 : 1) : int{has_lower} - int{has_upper};
    const double size = 1 + static_cast<double>(random() % 1024) / 256;
    perturbation_.push_back(kPerturbation * sign * size * (1 + std::min(std::abs(cost_[j]), 1.0)));
  }
  work_ += 60 * f_.entries;
  reload(
      start != nullptr
          ? *start
          : WarmStart{std::make_shared<std::vector<int>>(first_numbers(f_.rows.size())), {}, {}});
}

double Relaxation::lower(int column) const {
  return f_.is_integer[column] != 0 ? f_.domain.lower(column) : f_.domain.global_lower(column);
}

double Relaxation::upper(int column) const {
  return f_.is_integer[column] != 0 ? f_.domain.upper(column) : f_.domain.global_upper(column);
}

simplex::Lp<double> Relaxation::unscaled_lp(const std::vector<int>& rows) const {
  simplex::Lp<double> lp;
  lp.rows = static_cast<int>(rows.size());
  lp.cost = f_.cost;
  lp.cost.resize(f_.columns() + rows.size());
  lp.lower.reserve(lp.cost.size());
  lp.upper.reserve(lp.cost.size());
  for (int j = 0; j < f_.columns(); ++j) {
    lp.lower.push_back(lower(j));
    lp.upper.push_back(upper(j));
  }
  simplex::SparseMatrix<double> by_rows;
  int entries = 0;
  for (const int i : rows) entries += static_cast<int>(f_.rows[i].rounded.size());
  by_rows.reserve(lp.rows, entries);
  lp.matrix.reserve(static_cast<int>(lp.cost.size()) + 1, entries + lp.rows);
  for (const int i : rows) {
    for (const auto [j, value] : f_.rows[i].rounded) by_rows.add(j, value);
    by_rows.close_line();
    lp.lower.push_back(f_.rows[i].lower);
    lp.upper.push_back(f_.rows[i].upper);
  }
  by_rows.transpose_into(lp.matrix, f_.columns());
  return lp;
}

// The columns keep the scales that suit the model's own rows; a cut is only scaled as a whole.
void Relaxation::scale_new_rows() {
  for (std::size_t i = scaling_.variable.size() - f_.columns(); i < f_.rows.size(); ++i) {
    double largest = f_.rows[i].rounded.empty() ? 1 : 0;
    for (const auto [j, value] : f_.rows[i].rounded)
      largest = std::max(largest, std::abs(value) / column_factor_[j]);
    scaling_.variable.push_back(-std::ilogb(largest));
  }
  last_tight_.resize(f_.rows.size(), solves_);
  returns_.resize(f_.rows.size());
}

void Relaxation::reload(const WarmStart& start) {
  scale_new_rows();
  rows_ = start.rows;
  is_present_.assign(f_.rows.size(), 0);
  simplex::Scaling scaling{{scaling_.variable.begin(), scaling_.variable.begin() + f_.columns()},
                           scaling_.objective};
  for (const int i : *rows_) {
    is_present_[i] = 1;
    scaling.variable.push_back(scaling_.variable[f_.columns() + i]);
  }
  simplex::Lp<double> lp = unscaled_lp(*rows_);
  simplex::apply_scaling(scaling, lp);
  scratch_ = simplex::SparseVector<double>(lp.rows);
  const Basis basis =
      start.basis.empty() ? simplex::crash_basis(lp, simplex::Method::kDual) : start.basis;
  work_ += 5000 + 15 * lp.matrix.entries() + 40 * lp.variables();
  auto next = std::make_unique<simplex::Simplex<double>>(std::move(lp), basis, control_);
  if (simplex_) {
    earlier_iterations_ = iterations();
    work_ = work();
  }
  simplex_ = std::move(next);
  is_warm_ = !start.basis.empty();
  saved_ = nullptr;
  load_costs(true);
  load_edge_weights(start);
}

void Relaxation::load_costs(bool perturbed) {
  simplex::State<double>& state = simplex_->state();
  for (int j = 0; j < f_.columns(); ++j)
    state.lp.cost[j] = cost_[j] + (perturbed ? perturbation_[j] : 0);
  state.has_stale_duals = true;
}

void Relaxation::set_costs(const std::vector<double>& costs) {
  has_other_costs_ = !costs.empty();
  for (int j = 0; j < f_.columns(); ++j) {
    cost_[j] = costs.empty() ? std::ldexp(f_.cost[j], scaling_.of_reduced_cost(j))
                             : costs[j] / column_factor_[j];
  }
  load_costs(true);
  saved_ = nullptr;
  is_warm_ = false;
}

void Relaxation::load_edge_weights(const WarmStart& start) {
  auto weight = start.edge_weights.begin();
  for (const int at : simplex_->state().position) {
    if (at >= 0 && weight != start.edge_weights.end())
      simplex_->dual().edge_weights()[at] = std::max(*weight++, 1e-8F);
  }
}

void Relaxation::load_bounds() {
  simplex::State<double>& state = simplex_->state();
  for (int j = 0; j < f_.columns(); ++j) {
    const double low = lower(j) * column_factor_[j];
    const double high = upper(j) * column_factor_[j];
    if (low != state.lp.lower[j] || high != state.lp.upper[j]) state.set_bounds(j, low, high);
  }
}

Outcome Relaxation::probe(double cutoff, int iterations) {
  constexpr int kTrustedUpdates = 100;  // The proof is the real test.
  is_at_saved_ = false;
  load_bounds();
  simplex::State<double>& state = simplex_->state();
  state.limits = {state.iterations + iterations, nullptr, std::ldexp(cutoff, scaling_.objective),
                  kTrustedUpdates};
  const Outcome outcome = simplex_->reoptimize();
  state.limits = {};
  state.has_stale_duals = state.has_stale_duals || outcome == Outcome::kFailed;
  work_ += 500 + 8 * state.variables;
  return outcome;
}

// Most nodes take a few pivots. Only one that stalls needs the full method.
Outcome Relaxation::solve_present_rows(double cutoff) {
  is_at_saved_ = false;
  load_bounds();
  if (std::exchange(is_warm_, true)) {
    const Outcome outcome = probe(cutoff, 100 + 2 * simplex_->state().rows);
    if (outcome != Outcome::kStopped && outcome != Outcome::kFailed) return outcome;
  }
  return simplex_->solve();
}

Outcome Relaxation::solve(double cutoff) {
  for (;;) {
    const Outcome outcome = solve_present_rows(cutoff);
    std::vector<int> missing;
    if (outcome == Outcome::kOptimal) {
      read_point();
      missing = violated_rows();
    } else if (outcome == Outcome::kUnbounded) {
      missing = first_numbers(f_.indexed_rows);
      std::erase_if(missing, [this](int i) { return is_present_[i] != 0; });
    }
    if (missing.empty()) return outcome;
    add_rows(missing);
  }
}

Outcome Relaxation::polish() {
  saved_ = nullptr;
  load_costs(false);
  is_warm_ = false;
  const Outcome outcome = solve(simplex::kInfinity);
  load_costs(true);
  return outcome;
}

void Relaxation::read_point() {
  const simplex::State<double>& state = simplex_->state();
  for (int j = 0; j < f_.columns(); ++j)
    point_[j] = std::max(lower(j), std::min(state.value_of(j) / column_factor_[j], upper(j)));
  ++solves_;
  for (int k = 0; k < state.rows; ++k) {
    if (state.place[f_.columns() + k] != Place::kBasic) last_tight_[rows()[k]] = solves_;
  }
  work_ += 4 * state.variables;
}

// Among the model's own rows.
std::vector<int> Relaxation::violated_rows() {
  const auto model_rows = is_present_.begin() + f_.indexed_rows;
  if (std::find(is_present_.begin(), model_rows, 0) == model_rows) return {};
  activity_.assign(f_.indexed_rows, 0);
  for (int j = 0; j < f_.columns(); ++j) {
    if (point_[j] == 0) continue;
    for (const auto [i, value] : f_.rows_of_column[j]) activity_[i] += value * point_[j];
    work_ += std::ssize(f_.rows_of_column[j]);
  }
  std::vector<std::pair<double, int>> violations;
  for (int i = 0; i < f_.indexed_rows; ++i) {
    if (is_present_[i] != 0) continue;
    const double violation =
        std::max(f_.rows[i].lower - activity_[i], activity_[i] - f_.rows[i].upper);
    if (violation > 0 && std::ldexp(violation, scaling_.variable[f_.columns() + i]) > 1e-8)
      violations.emplace_back(violation / f_.rows[i].norm, i);
  }
  work_ += 3 * f_.indexed_rows;
  return most_violated(std::move(violations), 100 + rows().size() / 2);
}

std::vector<int> Relaxation::violated_cuts(std::size_t most) {
  constexpr double kWorthReturning = 1e-3;
  std::vector<std::pair<double, int>> violations;
  for (int i = f_.indexed_rows; i < std::ssize(is_present_); ++i) {
    const Row& row = f_.rows[i];
    if (is_present_[i] != 0 || row.rounded.empty()) continue;
    const double activity = row.activity(point_);
    const double efficacy = std::max(row.lower - activity, activity - row.upper) / row.norm;
    if (efficacy > kWorthReturning) violations.emplace_back(efficacy, i);
    work_ += 10 + 2 * std::ssize(row.rounded);
  }
  return most_violated(std::move(violations), most);
}

void Relaxation::add_rows(const std::vector<int>& rows) {
  auto all = std::make_shared<std::vector<int>>(*rows_);
  all->insert(all->end(), rows.begin(), rows.end());
  reload(moved_to(warm_start(), std::move(all)));
  for (const int i : rows) last_tight_[i] = solves_;
}

void Relaxation::drop_idle_rows(int solves, double share, bool is_patient) {
  auto kept = std::make_shared<std::vector<int>>();
  for (int k = 0; k < std::ssize(rows()); ++k) {
    const int i = rows()[k];
    const int patience = solves << (is_patient ? std::min(returns_[i], 8) : 0);
    if (!is_basic(f_.columns() + k) || idle_for(i) < patience ||
        f_.rows[i].lower == f_.rows[i].upper)
      kept->push_back(i);
  }
  if (static_cast<double>(rows().size() - kept->size()) <=
      share * static_cast<double>(rows().size()))
    return;
  const std::shared_ptr<const std::vector<int>> before = rows_;
  reload(moved_to(warm_start(), std::move(kept)));
  for (const int i : *before) returns_[i] += is_patient && is_present_[i] == 0 ? 1 : 0;
}

double Relaxation::objective() const {
  const simplex::State<double>& state = simplex_->state();
  double sum = 0;
  for (const Entry& term : f_.objective) sum += cost_[term.index] * state.value_of(term.index);
  return std::ldexp(sum, -scaling_.objective);
}

double Relaxation::reduced_cost(int column) const {
  return std::ldexp(simplex_->state().reduced_cost[column], -scaling_.of_reduced_cost(column));
}

Basis Relaxation::full_basis() const {
  return moved_to(warm_start(), std::make_shared<std::vector<int>>(first_numbers(f_.rows.size())))
      .basis;
}

WarmStart Relaxation::warm_start() const {
  const simplex::State<double>& state = simplex_->state();
  WarmStart start{rows_, state.place, {}};
  start.edge_weights.reserve(state.rows);
  for (const int at : state.position) {
    if (at >= 0)
      start.edge_weights.push_back(static_cast<float>(simplex_->dual().edge_weights()[at]));
  }
  return start;
}

std::shared_ptr<const WarmStart> Relaxation::save() {
  const simplex::State<double>& state = simplex_->state();
  saved_vertex_ = static_cast<const simplex::Vertex<double>&>(state);
  saved_weights_ = simplex_->dual().edge_weights();
  saved_stale_duals_ = state.has_stale_duals;
  is_at_saved_ = true;
  work_ += 500 + 4 * state.variables + 10 * state.rows;
  return saved_ = std::make_shared<WarmStart>(warm_start());
}

void Relaxation::restore(const std::shared_ptr<const WarmStart>& start) {
  simplex::State<double>& state = simplex_->state();
  if (start == saved_) {
    if (std::exchange(is_at_saved_, true)) return;
    state.return_to(*saved_vertex_);
    state.has_stale_duals = saved_stale_duals_;
    simplex_->dual().edge_weights() = saved_weights_;
    return;
  }
  is_at_saved_ = false;
  std::vector<int> missing;
  for (std::size_t k = 0; start->rows != rows_ && k < start->rows->size(); ++k) {
    const int i = (*start->rows)[k];
    if (start->basis[f_.columns() + k] != Place::kBasic && is_present_[i] == 0)
      missing.push_back(i);
  }
  if (!missing.empty()) {
    for (const int i : missing) last_tight_[i] = solves_;
    missing.insert(missing.begin(), rows().begin(), rows().end());
    return reload(moved_to(*start, std::make_shared<std::vector<int>>(std::move(missing))));
  }
  const WarmStart moved = start->rows == rows_ ? *start : moved_to(*start, rows_);
  load_bounds();
  state.set_basis(moved.basis);
  load_edge_weights(moved);
}

// B'y = scratch_, with y unscaled and then divided by 2^exponent.
std::vector<RoundedTerm> Relaxation::solve_transposed(int exponent) {
  constexpr double kNoise = 1e-12;
  simplex_->state().factor.solve_transposed(scratch_, density_);
  std::vector<RoundedTerm> y;
  y.reserve(scratch_.count);
  for (const int k : scratch_.pattern()) {
    if (std::abs(scratch_.value[k]) <= kNoise) continue;
    const int i = rows()[k];
    y.push_back({i, std::ldexp(scratch_.value[k], scaling_.variable[f_.columns() + i] - exponent)});
  }
  scratch_.clear();
  return y;
}

// +1 if the column has no upper bound worth the name, -1 if no such lower bound; else 0.
int Relaxation::lacking_side(int column) const {
  constexpr double kRemote = 1e9;
  return int{upper(column) > kRemote} - int{lower(column) < -kRemote};
}

bool Relaxation::has_one_sided_basic_column() const {
  return std::ranges::any_of(simplex_->state().basic,
                             [this](int v) { return v < f_.columns() && lacking_side(v) != 0; });
}

std::vector<RoundedTerm> Relaxation::multipliers(Outcome outcome, double nudge) {
  const simplex::State<double>& state = simplex_->state();
  const bool is_farkas = outcome == Outcome::kInfeasible;
  for (int at = 0; at < state.rows; ++at) {
    const int v = state.basic[at];
    if (v >= f_.columns()) continue;
    const double cost = (is_farkas ? 0 : cost_[v]) - nudge * lacking_side(v);
    if (cost != 0) scratch_.set_new(at, cost);
  }
  if (!is_farkas) return solve_transposed(has_other_costs_ ? 0 : scaling_.objective);
  for (const SignedVariable& entry : state.witness) {
    scratch_.add(state.position[entry.variable], entry.sign, state.tolerance.negligible);
  }
  return solve_transposed(0);
}

double Relaxation::infeasibility() const {
  const simplex::State<double>& state = simplex_->state();
  return 0.01 * state.primal_violation(state.position[state.witness.at(0).variable]);
}

std::vector<RoundedTerm> Relaxation::tableau_row(int column) {
  scratch_.set_new(simplex_->state().position[column], 1);
  return solve_transposed(scaling_.variable[column]);
}

}  // namespace certlp::detail::integer
