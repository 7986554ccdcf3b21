#include "integer/search/clause_search.h"

#include <bit>

namespace certlp::detail::integer {
namespace {

// 1, 1, 2, 1, 1, 2, 4, ...
std::int64_t luby(std::uint64_t k) {
  while (!std::has_single_bit(k + 1)) k -= std::bit_floor(k) - 1;
  return static_cast<std::int64_t>(k + 1) / 2;
}

}  // namespace

bool ClauseSearch::suits(const Program& program) {
  for (int j = 0; j < program.columns(); ++j) {
    const double size = std::max(-program.domain.global_lower(j), program.domain.global_upper(j));
    if (program.is_integer[j] != 0 && !(size < 1e9)) return false;
  }
  return program.fits_doubles && program.columns() > 0;
}

// At first, columns in many rows come first, and take their cheaper bound.
ClauseSearch::ClauseSearch(Formulation& formulation, Incumbent& incumbent, const Control& control)
    : f_(formulation),
      incumbent_(incumbent),
      reasoner_(formulation, control),
      is_queued_(f_.columns()) {
  for (int j = 0; j < f_.columns(); ++j) {
    activity_.push_back(1e-6 * static_cast<double>(f_.rows_of_column[j].size()));
    preferred_.push_back(f_.cost[j] < 0 ? f_.domain.upper(j) : f_.domain.lower(j));
    enqueue(j);
  }
  reasoner_.propagator.wake_all();
}

void ClauseSearch::enqueue(int column) {
  if (f_.is_integer[column] == 0 || std::exchange(is_queued_[column], 1) != 0) return;
  queue_.emplace(activity_[column], column);
  work_ += 40;
}

void ClauseSearch::follow_incumbent() {
  if (incumbent_.point() == followed_) return;
  followed_ = incumbent_.point();
  jump_back(0);
  reasoner_.aim_at(incumbent_);
  preferred_ = guide_ = incumbent_.point_in(f_);
}

// A column will next be given the value that it had.
void ClauseSearch::jump_back(std::size_t levels) {
  if (levels >= level_starts_.size()) return;
  for (int at = level_starts_[levels]; at < f_.domain.size(); ++at) {
    const int j = f_.domain[at].column;
    if (f_.domain.is_fixed(j)) preferred_[j] = f_.domain.lower(j);
    enqueue(j);
  }
  reasoner_.propagator.backtrack(level_starts_[levels]);
  level_starts_.resize(levels);
}

std::size_t ClauseSearch::level_of(Literal literal) const {
  return std::ranges::upper_bound(level_starts_, reasoner_.literals.position(literal)) -
         level_starts_.begin();
}

// These columns have changes on the trail, and are queued again when those are undone.
void ClauseSearch::bump(const std::vector<int>& columns) {
  constexpr double kDecay = 0.95;
  for (const int j : columns) {
    activity_[j] += bump_;
    is_queued_[j] = 0;
    if (!f_.domain.is_fixed(j)) enqueue(j);
  }
  if ((bump_ /= kDecay) < 1e20) return;
  queue_ = {};
  for (int j = 0; j < f_.columns(); ++j) {
    activity_[j] /= bump_;
    is_queued_[j] = 0;
    enqueue(j);
  }
  bump_ = 1;
}

// Towards the preferred value; a wide range that lacks it is halved.
std::optional<Change> ClauseSearch::next_decision() {
  for (; !queue_.empty(); queue_.pop()) {
    const auto [activity, j] = queue_.top();
    work_ += 60;
    if (activity != activity_[j]) continue;
    if (f_.domain.is_fixed(j)) {
      is_queued_[j] = 0;
      continue;
    }
    const double lower = f_.domain.lower(j);
    const double upper = f_.domain.upper(j);
    const double middle = std::floor((lower + upper) / 2);
    const auto change = [j = j](int side, double value) {
      return Change{j, side, static_cast<std::int64_t>(value)};
    };
    if (preferred_[j] < lower) return change(-1, middle);
    if (preferred_[j] > upper) return change(1, middle + 1);
    return preferred_[j] < upper ? change(-1, preferred_[j]) : change(1, upper);
  }
  return std::nullopt;
}

// All integer columns are fixed, so the relaxation is the model, and its bound closes the case.
Nogood ClauseSearch::complete() {
  if (std::ranges::count(f_.is_integer, 0) == 0) {
    std::vector<Rational> x;
    x.reserve(f_.columns());
    for (int j = 0; j < f_.columns(); ++j) x.push_back(f_.domain[f_.domain.find(j, 1)].value);
    work_ += 20 * f_.entries + 200 * f_.columns();
    if (incumbent_.offer_exact(f_, std::move(x))) {
      reasoner_.aim_at(incumbent_);
      return reasoner_.explainer.nogood_of(reasoner_.prover.combine(f_.objective, {}).value(),
                                           Target::kObjective);
    }
  }
  if (!bounder_) bounder_.emplace(reasoner_, incumbent_);
  Finding finding = bounder_->examine();
  if (finding.kind != Finding::Kind::kClosed) throw std::logic_error("a fixed point is left open");
  return std::move(finding.nogood);
}

// Resolves until one literal of the latest level is left, and jumps back to where that is
// forbidden.
std::optional<Bound> ClauseSearch::learn(Nogood nogood) {
  ++conflicts_;
  Resolver& resolver = reasoner_.resolver;
  nogood = resolver.reduce(nogood, f_.domain.size());
  for (;;) {
    const std::size_t level = nogood.literals.empty() ? 0 : level_of(nogood.literals[0]);
    if (level == 0) return reasoner_.close_globally(nogood);
    nogood = resolver.reduce(nogood, level_starts_[level - 1], Resolver::Until::kOneLeft);
    if (!nogood.literals.empty() && level_of(nogood.literals[0]) == level) break;
  }
  mean_length_ += 0.005 * (static_cast<double>(nogood.literals.size()) - mean_length_);
  bump(resolver.columns_met());
  work_ += 1000 + 60 * std::ssize(resolver.columns_met());
  jump_back(nogood.literals.size() > 1 ? level_of(nogood.literals[1]) : 0);
  const auto cause = std::make_shared<Cause>(Cause{std::move(nogood)});
  if (!level_starts_.empty()) reasoner_.nogoods.add(cause);
  reasoner_.forbid(cause->nogood.literals[0], cause);
  return std::nullopt;
}

std::optional<Bound> ClauseSearch::run(std::int64_t amount) {
  constexpr std::int64_t kConflictsPerRestart = 50;
  for (const std::int64_t end = work() + amount; work() < end;) {
    reasoner_.control.poll();
    follow_incumbent();
    std::optional<Nogood> nogood;
    if (!level_starts_.empty()) {
      nogood = reasoner_.propagate();
    } else if (std::optional<Bound> bound = reasoner_.propagate_globally()) {
      return bound;
    }
    if (!nogood && conflicts_ >= next_restart_) {
      next_restart_ = conflicts_ + kConflictsPerRestart * luby(++restarts_);
      jump_back(0);
      if (!guide_.empty()) preferred_ = guide_;
    }
    if (!nogood) {
      if (std::optional<Change> decision = next_decision()) {
        level_starts_.push_back(f_.domain.size());
        f_.domain.push(std::move(*decision));
        continue;
      }
      nogood = complete();
    }
    if (std::optional<Bound> bound = learn(std::move(*nogood))) return bound;
  }
  return std::nullopt;
}

}  // namespace certlp::detail::integer
