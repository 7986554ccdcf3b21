#include "integer/heuristics/local_search.h"

#include <algorithm>

#include "support/doubles.h"

namespace certlp::detail::integer {
namespace {

constexpr double kTolerated = 1e-9;

}  // namespace

LocalSearch::LocalSearch(const Program& program, Incumbent& incumbent, const Control& control)
    : f_(program),
      incumbent_(incumbent),
      control_(control),
      columns_(program.rows_of_column),
      frozen_until_(2 * program.columns()) {
  constexpr double kNoLimit = std::numeric_limits<double>::infinity();
  for (int j = 0; j < f_.columns(); ++j) {
    lower_.push_back(f_.domain.global_lower(j));
    upper_.push_back(f_.domain.global_upper(j));
    if (f_.cost[j] == 0) continue;
    objective_.push_back({j, f_.cost[j]});
    columns_[j].push_back({f_.indexed_rows, f_.cost[j]});
  }
  for (int i = 0; i <= f_.indexed_rows; ++i) {
    double sum = 1e-9;
    for (const RoundedTerm& term : terms_of(i)) sum += std::abs(term.value);
    const double unit = sum / static_cast<double>(std::max<std::size_t>(terms_of(i).size(), 1));
    constraints_.push_back(i < f_.indexed_rows
                               ? Constraint{f_.rows[i].lower, f_.rows[i].upper, unit}
                               : Constraint{-kNoLimit, kNoLimit, unit});
  }
  start_from(std::vector<double>(f_.columns()));
}

const std::vector<RoundedTerm>& LocalSearch::terms_of(int constraint) const {
  return constraint < f_.indexed_rows ? f_.rows[constraint].rounded : objective_;
}

void LocalSearch::start_from(std::vector<double> x) {
  x_ = std::move(x);
  for (int j = 0; j < f_.columns(); ++j) x_[j] = std::max(lower_[j], std::min(x_[j], upper_[j]));
  for (int c = 0; c < std::ssize(constraints_); ++c) {
    constraints_[c].activity = 0;
    for (const auto [j, value] : terms_of(c)) constraints_[c].activity += value * x_[j];
    note_activity(c);
  }
  work_ += 3 * f_.entries;
}

void LocalSearch::ask_for_better_than(double objective) {
  const double step = std::max(f_.has_whole_objective ? 1 : 1e-6, 1e-5 * std::abs(objective));
  constraints_.back().upper = objective - step;
  note_activity(f_.indexed_rows);
}

void LocalSearch::note_activity(int c) {
  Constraint& constraint = constraints_[c];
  const bool is_violated = constraint.violation(constraint.activity) > kTolerated;
  if (is_violated == (constraint.place >= 0)) return;
  if (is_violated) {
    constraint.place = static_cast<int>(violated_.size());
    violated_.push_back(c);
    return;
  }
  violated_[constraint.place] = violated_.back();
  constraints_[violated_.back()].place = constraint.place;
  violated_.pop_back();
  constraint.place = -1;
}

LocalSearch::Move LocalSearch::mending(int c, const RoundedTerm& term) {
  const Constraint& mended = constraints_[c];
  const int j = term.index;
  double shift =
      ((mended.activity < mended.lower ? mended.lower : mended.upper) - mended.activity) /
      term.value;
  if (f_.is_integer[j] != 0) shift = std::copysign(std::ceil(std::abs(shift) - kTolerated), shift);
  Move move{j, std::max(lower_[j], std::min(x_[j] + shift, upper_[j])), 0};
  shift = move.value - x_[j];
  work_ += 15;
  if (shift == 0 || !(std::abs(move.value) < 1e12) ||
      frozen_until_[side_index(j, shift > 0 ? 1 : -1)] > steps_)
    return {};
  for (const auto [other, value] : columns_[j]) {
    const Constraint& constraint = constraints_[other];
    move.gain += constraint.weight * (constraint.violation(constraint.activity) -
                                      constraint.violation(constraint.activity + value * shift));
  }
  work_ += 6 * std::ssize(columns_[j]);
  return move;
}

void LocalSearch::make(const Move& move) {
  const double shift = move.value - std::exchange(x_[move.column], move.value);
  frozen_until_[side_index(move.column, shift > 0 ? -1 : 1)] =
      steps_ + 3 + static_cast<int>(random_() % 8);
  for (const auto [c, value] : columns_[move.column]) {
    constraints_[c].activity += value * shift;
    note_activity(c);
  }
  work_ += 8 * std::ssize(columns_[move.column]);
}

void LocalSearch::step() {
  constexpr std::size_t kRowsTried = 3;
  constexpr std::size_t kColumnsTried = 40;
  ++steps_;
  Move best;
  for (std::size_t tried = 0; tried < std::min(kRowsTried, violated_.size()); ++tried) {
    const int c = violated_[random_() % violated_.size()];
    const std::vector<RoundedTerm>& terms = terms_of(c);
    const std::size_t first = random_();
    for (std::size_t k = 0; k < std::min(kColumnsTried, terms.size()); ++k) {
      const Move move =
          mending(c, terms[(terms.size() > kColumnsTried ? random_() : first + k) % terms.size()]);
      if (move.gain > best.gain) best = move;
    }
  }
  work_ += 100;
  if (best.gain <= 0) {
    for (const int c : violated_)
      constraints_[c].weight += c == f_.indexed_rows && violated_.size() > 1 ? 0 : 1;
    work_ += 2 * std::ssize(violated_);
  }
  if (best.column >= 0 && (best.gain > 0 || violated_.size() == 1 || random_() % 4 == 0))
    make(best);
}

// Only the last of the points that it finds is verified.
bool LocalSearch::run(std::int64_t work) {
  if (incumbent_.point() != followed_) {
    start_from(incumbent_.point_in(f_));
    ask_for_better_than(to_double(f_.own_value(incumbent_.value())));
  }
  std::vector<double> found;
  for (const std::int64_t end = work_ + work;
       work_ < end && !(objective_.empty() && !found.empty());) {
    control_.poll();
    if (violated_.empty()) {
      found = x_;
      work_ += f_.columns() + 100;
      ask_for_better_than(constraints_.back().activity);
    } else {
      step();
    }
  }
  const bool has_improved = !found.empty() && incumbent_.offer_rounded(f_, found, false, control_);
  if (!has_improved) followed_ = incumbent_.point();
  return has_improved;
}

}  // namespace certlp::detail::integer
