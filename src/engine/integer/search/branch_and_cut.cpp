#include "integer/search/branch_and_cut.h"

#include "integer/heuristics/pump.h"
#include "integer/presolve/presolve.h"
#include "support/doubles.h"

namespace certlp::detail::integer {

namespace {

constexpr int kMostStarts = 10;
constexpr int kIdleRounds = 2;
constexpr std::size_t kPatientRounds = 8;

}  // namespace

Counts BranchAndCut::counts() const {
  Counts counts = earlier_;
  if (search_) counts += search_->counts();
  return counts;
}

double BranchAndCut::estimated_bound() const {
  double bound = root_.bounds.empty() ? -simplex::kInfinity : root_.bounds.back();
  if (stage_ == Stage::kTree && std::isfinite(least_open_bound()))
    bound = std::max(bound, least_open_bound());
  return std::max(bound / to_double(f_.scale) + to_double(f_.offset),
                  proved_.bound.value ? to_double(*proved_.bound.value) : -simplex::kInfinity);
}

void BranchAndCut::run(std::int64_t work, std::int64_t nodes) {
  for (const Counts before = counts(); !is_over() && counts().work - before.work < work;) {
    if (stage_ == Stage::kTree &&
        (counts().nodes - before.nodes >= nodes || !search_->has_open_nodes()))
      return;
    control_.poll();
    if (nodes <= 0 && stage_ != Stage::kPresolve) {
      if (solve_root(false)) enter_tree();
    } else {
      step();
    }
  }
}

void BranchAndCut::step() {
  if (stage_ == Stage::kPresolve) return start();
  if (stage_ == Stage::kCuts) return cut();
  if (stage_ == Stage::kDives) return dive();
  search_->reasoner.aim_at(incumbent_);
  if (proved_.bound.value && incumbent_.point() && *proved_.bound.value >= incumbent_.target()) {
    stage_ = Stage::kClosed;
  } else if (search_->counts().work >= root_.next_visit) {
    revisit_root();
  } else if (!restart_if_worthwhile()) {
    search_->step();
    look_for_closed_root();
  }
}

// Results of jobs from other threads have numbers; the root has none.
void BranchAndCut::look_for_closed_root() {
  if (stage_ != Stage::kTree) return;
  const auto root = std::ranges::find(search_->results, -1, &JobResult::number);
  if (root != search_->results.end()) close(root->bound);
}

// Under a gap, an earlier bound may be better than the one that closes the search.
void BranchAndCut::close(const Bound& bound) {
  stage_ = Stage::kClosed;
  Bound last = Prover(f_).discharge(bound);
  if (!proved_.bound.value || !last.value || last.value > proved_.bound.value)
    proved_ = {std::move(last)};
}

void BranchAndCut::start() {
  earlier_ = counts();
  search_.reset();
  root_ = {};
  ++starts_;
  const Thoroughness thoroughness = !options_.presolve       ? Thoroughness::kLeast
                                    : options_.is_sub_search ? Thoroughness::kQuick
                                                             : Thoroughness::kFull;
  const Reduction reduction = presolve(f_, thoroughness, control_);
  earlier_.work += reduction.work;
  if (reduction.contradiction != kNoFact) return close({reduction.contradiction});
  search_.emplace(f_, incumbent_, options_, control_);
  stage_ = Stage::kCuts;
}

// Propagates, solves and fixes until the relaxation is at an optimum within the global bounds.
// Empty if the search has moved on to another stage.
std::optional<Finding> BranchAndCut::solve_root(bool rounds) {
  Reasoner& reasoner = search_->reasoner;
  Bounder& bounder = search_->bounder;
  for (;;) {
    reasoner.aim_at(incumbent_);
    if (const std::optional<Bound> bound = reasoner.propagate_globally()) {
      close(*bound);
      return std::nullopt;
    }
    Finding finding = bounder.examine();
    if (finding.kind == Finding::Kind::kUnbounded) stage_ = Stage::kUnbounded;
    if (finding.kind == Finding::Kind::kClosed) close(reasoner.close_globally(finding.nogood));
    if (is_over()) return std::nullopt;
    if (finding.kind == Finding::Kind::kExact) {
      enter_tree();
      return std::nullopt;
    }
    search_->latest_point = bounder.relaxation()->point();
    if (rounds && options_.heuristics && search_->diver.round(finding)) continue;
    if (!ReducedCosts::is_promising(reasoner, *bounder.relaxation(), 0)) return finding;
    const std::optional<ReducedCosts> costs = ReducedCosts::of(reasoner, bounder);
    if (!costs || costs->fix(reasoner) == 0) return finding;
  }
}

// The last few rounds must have gained a fair share of what all have, and of what is left to gain.
// The longer they have taken, the greater the share.
bool BranchAndCut::should_go_on_cutting(double objective) {
  const std::size_t rounds_judged = is_hard_ ? kPatientRounds : 3;
  constexpr double kWorkForCliques = 4e7;
  const std::size_t most_rounds = options_.is_sub_search ? 5 : 60;
  std::vector<double>& bounds = root_.bounds;
  bounds.push_back(objective);
  if (!options_.cuts || bounds.size() > most_rounds) return false;
  if (bounds.size() <= rounds_judged) return true;
  const double gain = objective - bounds[bounds.size() - 1 - rounds_judged];
  const double gap = search_->reasoner.goal.cutoff() - objective;
  const auto work = static_cast<double>(search_->counts().work);
  // Among interchangeable colours or bins, the bound only moves once each has had its cliques.
  if (search_->separator.cliques_are_deep() && work < kWorkForCliques) return true;
  const double share_of_gain = (0.004 + 3e-10 * work) * std::min(objective - bounds[0], gap);
  const double share_of_gap = std::isinf(gap) ? 0 : 1e-10 * work * gap;
  return gain > std::max({1e-7 * (1 + std::abs(objective)), share_of_gain, share_of_gap});
}

void BranchAndCut::cut() {
  constexpr int kForgottenAfter = 15;
  const std::optional<Finding> finding = solve_root();
  if (!finding) return;
  if (root_.bounds.empty()) note_root_bound();  // Something to show if the cuts are interrupted.
  if (is_over() || restart_if_worthwhile()) return;
  Separator& separator = search_->separator;
  if ((should_go_on_cutting(finding->objective) && separator.cut_at_root(is_hard_) > 0) ||
      (options_.cuts && !options_.is_sub_search && separator.cut_whole_costs())) {
    if (solve_root()) search_->bounder.relaxation()->drop_idle_rows(kIdleRounds + 1, 0.05);
    separator.forget_cuts(kForgottenAfter);
    return;
  }
  search_->bounder.relaxation()->drop_idle_rows(1, 0);
  stage_ = Stage::kDives;
}

// Each rule once, and the pump if none of them finds a point.
void BranchAndCut::dive() {
  if (!solve_root() || restart_if_worthwhile()) return;
  const int dives = !options_.heuristics                    ? 0
                    : options_.is_sub_search || starts_ > 1 ? 1
                                                            : Diver::kRules;
  const int done = root_.dives++;
  // With a point in hand, the other heuristics do better for their work.
  const std::int64_t budget = incumbent_.point() ? 4'000'000 + search_->counts().work / 5
                                                 : 10'000'000 + search_->counts().work / 2;
  const std::int64_t allowance = budget - search_->diver.work();
  Relaxation& relaxation = *search_->bounder.relaxation();
  const std::shared_ptr<const WarmStart> optimum = relaxation.save();
  if (done < dives && allowance > budget / 4) {
    search_->diver.dive(optimum, allowance);
  } else if (dives == Diver::kRules && !incumbent_.point() &&
             !std::exchange(root_.has_pumped, true)) {
    pump(search_->reasoner, search_->bounder, budget / 2);
  } else {
    root_.costs = ReducedCosts::of(search_->reasoner, search_->bounder);
    return enter_tree();
  }
  relaxation.restore(optimum);
}

void BranchAndCut::enter_tree() {
  note_root_bound();
  if (is_over()) return;
  Job root;
  if (Relaxation* relaxation = search_->bounder.relaxation()) {
    root.start = root_.optimum = relaxation->save();
    const std::int64_t work = search_->counts().work;
    if (options_.cuts && !options_.is_sub_search && root_.costs)
      root_.next_visit = work + static_cast<std::int64_t>(options_.visit_delay *
                                                          (static_cast<double>(work) + 1e8));
    cuts_ = static_cast<int>(
        std::ranges::count_if(relaxation->rows(), [this](int i) { return f_.rows[i].is_cut; }));
  }
  search_->accept(std::move(root));
  stage_ = Stage::kTree;
}

void BranchAndCut::note_root_bound() {
  if (options_.is_sub_search) return;
  const std::optional<Nogood> nogood = search_->bounder.present_nogood();
  // Doubles can miss a ray along which the objective falls very slowly.
  is_bounded_ = nogood.has_value();
  if (!nogood) {
    stage_ = Stage::kUnbounded;
    return;
  }
  Bound bound = search_->reasoner.prover.discharge(search_->reasoner.close_globally(*nogood));
  if (bound.value && bound.value > proved_.bound.value)
    proved_at_root_ = proved_ = {std::move(bound), f_.log.bytes()};
}

// In a degenerate relaxation the bound may only move after many rounds, which an easy model should
// not pay for. So they are made up for once the tree has proved hard, and if they overtake it, the
// search starts again. Otherwise the tree goes on as it was.
void BranchAndCut::revisit_root() {
  const std::int64_t work = search_->counts().work;
  root_.next_visit = 4 * work;
  if (starts_ >= kMostStarts || has_come_far()) return;
  Relaxation& relaxation = *search_->bounder.relaxation();
  const std::shared_ptr<const WarmStart> in_tree = relaxation.save();
  const int first_cut = static_cast<int>(f_.rows.size());
  const double least = least_open_bound();
  const double gap = std::min(search_->reasoner.goal.cutoff() - least, 1 + std::abs(least));
  const double enough = least + 0.05 * gap;
  search_->leave_tree();
  relaxation.reload(*root_.optimum);
  const std::int64_t on_blocks = search_->separator.cut_by_blocks(enough, work / 2);
  const double reached = cut_until(enough, work + on_blocks + work / 2);
  if (reached > enough) {
    is_hard_ = true;
    return restart();
  }
  const bool is_left_behind = least - reached > reached - root_.bounds.back() + 1e-6 * gap;
  if (is_left_behind) root_.next_visit = INT64_MAX;
  root_.optimum = relaxation.save();
  search_->separator.forget_cuts(0, first_cut);
  relaxation.reload(*in_tree);
}

// Rounds of cuts that fix nothing, so that a tree stays valid. Returns the estimated bound.
double BranchAndCut::cut_until(double bound, std::int64_t work) {
  Relaxation& relaxation = *search_->bounder.relaxation();
  double reached = root_.bounds.back();
  for (std::size_t stalled = 0;; ++stalled) {
    Outcome outcome = relaxation.solve(simplex::kInfinity);
    if (outcome == Outcome::kOptimal) {
      relaxation.drop_idle_rows(kIdleRounds + 1, 0.05);
      outcome = relaxation.solve(simplex::kInfinity);
    }
    if (outcome == Outcome::kInfeasible) return simplex::kInfinity;
    if (outcome != Outcome::kOptimal) return reached;
    if (relaxation.objective() > reached + 1e-3 * (bound - reached)) stalled = 0;
    reached = relaxation.objective();
    if (reached > bound || stalled == kPatientRounds || search_->counts().work > work ||
        search_->separator.cut_at_root(true) == 0)
      return reached;
  }
}

// Whether the tree has closed much of the gap that the root left.
bool BranchAndCut::has_come_far() const {
  constexpr double kShareOfGap = 0.5;
  const double root = root_.bounds.back();
  return least_open_bound() - root > kShareOfGap * (search_->reasoner.goal.cutoff() - root);
}

bool BranchAndCut::restart_if_worthwhile() {
  constexpr double kShareAtRoot = 0.2;
  constexpr double kShareInTree = 0.4;  // The tree is lost.
  Reasoner& reasoner = search_->reasoner;
  const bool is_in_tree = stage_ == Stage::kTree;
  if (!options_.presolve || starts_ >= kMostStarts) return false;
  if (is_in_tree && (!root_.costs || std::exchange(root_.cutoff_seen, reasoner.goal.cutoff()) ==
                                         reasoner.goal.cutoff()))
    return false;
  if (is_in_tree && has_come_far()) return false;
  int integers = 0;
  int fixed = 0;
  for (int j = 0; j < f_.columns(); ++j) {
    integers += f_.is_integer[j];
    fixed +=
        f_.is_integer[j] != 0 && f_.domain.global_lower(j) == f_.domain.global_upper(j) ? 1 : 0;
  }
  if (is_in_tree) fixed = std::max(fixed, root_.costs->count_fixable(reasoner));
  if (fixed <= (is_in_tree ? kShareInTree : kShareAtRoot) * integers) return false;
  restart();
  return true;
}

void BranchAndCut::restart() {
  if (std::exchange(stage_, Stage::kPresolve) == Stage::kTree) {
    search_->leave_tree();
    root_.costs->fix(search_->reasoner);
    if (const std::optional<Bound> bound = search_->reasoner.propagate_globally()) close(*bound);
  }
  search_->separator.forget_cuts(0);
}

}  // namespace certlp::detail::integer
