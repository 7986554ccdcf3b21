#include "integer/search/tree_search.h"

#include "integer/search/cost_fixing.h"
#include "support/doubles.h"

namespace certlp::detail::integer {

TreeSearch::TreeSearch(Formulation& formulation, Incumbent& incumbent, const SearchOptions& options,
                       const Control& control, const WarmStart* start)
    : reasoner(formulation, control),
      bounder(reasoner, incumbent, start),
      brancher(reasoner, bounder),
      diver(reasoner, bounder, brancher.history, incumbent, control),
      separator(reasoner, bounder),
      f_(formulation),
      incumbent_(incumbent),
      options_(options),
      tree_(reasoner) {}

Counts TreeSearch::counts() const {
  return {bounder.work() + separator.work() + 3000 * nodes_, nodes_, bounder.exact_nodes(),
          bounder.iterations()};
}

double TreeSearch::least_bound() const {
  return std::min(open_.least_bound(), node_ ? node_->bound : simplex::kInfinity);
}

// False if all that were open have been closed from above.
bool TreeSearch::take_node() {
  while (!node_ && !open_.empty()) {
    node_ = open_.take(reasoner.goal.cutoff(),
                       bytes() * 2 * std::max(options_.threads, 2) > options_.tree_bytes);
    if (tree_.is_dead(*node_)) node_ = nullptr;
  }
  return node_ != nullptr;
}

void TreeSearch::step() {
  reasoner.aim_at(incumbent_);
  if (!take_node()) return;
  ++nodes_;
  process();
}

// Each pass ends the node, or tightens it so that the relaxation has to be solved again.
void TreeSearch::process() {
  const int first = tree_.activate(node_);
  Observation observation = node_->branch;
  for (bool is_first_visit = true; node_; is_first_visit = false) {
    Finding finding = examine(is_first_visit);
    if (is_first_visit && observation.column >= 0) {
      observation.gain_per_unit = (finding.objective - node_->parent_objective) / node_->distance;
      observation.implied_bounds = f_.domain.size() - first - 1;
      observation.was_closed = finding.kind == Finding::Kind::kClosed;
      brancher.observe(observation);
    }
    switch (finding.kind) {
      case Finding::Kind::kClosed:
        return close(std::move(finding.nogood));
      case Finding::Kind::kExact:
        if (bounder.relaxation() != nullptr) node_->start = bounder.relaxation()->save();
        return split(finding.fractional[0], finding.value.floor(),
                     to_double(finding.value - finding.value.floor()), finding.objective);
      case Finding::Kind::kUnbounded:
        throw std::logic_error("a node's relaxation is unbounded, and the root's is not");
      case Finding::Kind::kFractional:
        if (!(is_first_visit && options_.cuts && separator.cut_in_tree(node_->depth) > 0) &&
            !tighten(finding))
          branch_or_learn(finding);
    }
  }
}

Finding TreeSearch::examine(bool is_first_visit) {
  constexpr int kSolvesBetweenPurges = 64;
  if (std::optional<Nogood> nogood = reasoner.propagate())
    return {Finding::Kind::kClosed, std::move(*nogood), simplex::kInfinity};
  if (Relaxation* relaxation = bounder.relaxation(); relaxation != nullptr && is_first_visit) {
    if (node_->start) relaxation->restore(node_->start);
    if (nodes_ % kSolvesBetweenPurges == 0)
      relaxation->drop_idle_rows(kSolvesBetweenPurges, 0.15, true);
  }
  return bounder.examine();
}

// Rounds, dives and fixes by reduced costs. True if the relaxation's point is out of date.
bool TreeSearch::tighten(const Finding& finding) {
  constexpr double kLeastShareFixed = 0.125;  // Fewer do not repay the exact arithmetic.
  Relaxation& relaxation = *bounder.relaxation();
  node_->start = relaxation.save();
  node_->bound = finding.objective;
  latest_point = relaxation.point();
  if (options_.heuristics && (diver.round(finding) || diver.dive_if_due(node_->start, nodes_))) {
    relaxation.restore(node_->start);
    return true;
  }
  relaxation.restore(node_->start);
  if (!ReducedCosts::is_promising(reasoner, relaxation, kLeastShareFixed)) return false;
  const std::optional<ReducedCosts> costs = ReducedCosts::of(reasoner, bounder);
  if (!costs || costs->fix(reasoner) == 0) return false;
  if (std::optional<Nogood> nogood = reasoner.propagate()) {
    close(std::move(*nogood));
    return true;
  }
  return std::ranges::any_of(finding.fractional, [this](int j) {
    return latest_point[j] <= f_.domain.lower(j) || latest_point[j] >= f_.domain.upper(j);
  });
}

// A branch that is closed on trial needs no node: the other one holds here.
void TreeSearch::branch_or_learn(const Finding& finding) {
  Brancher::Choice choice = brancher.choose(finding, latest_point, node_->start);
  if (!choice.nogood) {
    const double value = latest_point[choice.column];
    split(choice.column, branch_change(choice.column, 0, value).value, value - std::floor(value),
          finding.objective);
  } else if (choice.nogood->literals.empty() || choice.nogood->literals[0] != choice.branch) {
    close(std::move(*choice.nogood));
  } else {
    reasoner.forbid(choice.branch, std::make_shared<Cause>(Cause{std::move(*choice.nogood)}));
    bounder.relaxation()->restore(node_->start);
  }
}

void TreeSearch::split(int column, const Rational& floor, double part, double objective) {
  const int first = part >= 0.3 ? 1 : 0;  // Rounding up tends to imply more.
  tree_.account_for_active();
  for (const int direction : {1 - first, first}) {
    NodePointer child = tree_.make_node(node_);
    Change& decision =
        child->changes.emplace_back(Change{column, 2 * direction - 1, floor + direction});
    decision.rounded = to_double(decision.value);
    child->start = node_->start;
    child->bound = child->parent_objective = objective;
    child->branch = {column, direction};
    child->distance = std::max(direction == 0 ? part : 1 - part, 1e-6);
    open_.add(std::move(child));
  }
  std::exchange(node_, nullptr)->start = nullptr;
}

void TreeSearch::close(Nogood nogood) {
  node_ = nullptr;
  std::optional<Tree::ClosedRoot> root = tree_.close(std::move(nogood));
  if (!root) return;
  roots_.erase(root->job);
  JobResult result{root->job, std::move(root->nogood.bound), {}};
  const Literals& literals = reasoner.literals;
  for (const Literal literal : root->nogood.literals)
    result.assumed.push_back(
        {literals.change(literal), literals.fact(literal), literals.fact(literal ^ 1)});
  results.push_back(std::move(result));
}

// One relaxation then stands for a whole subtree, which the proof can do without.
bool TreeSearch::close_highest_ancestor_that_meets_goal() {
  const double cutoff = reasoner.goal.cutoff();
  NodePointer ancestor = node_;
  while (ancestor->parent && ancestor->parent->bound > cutoff) ancestor = ancestor->parent;
  if (ancestor == node_ || !node_->start) return false;
  tree_.activate(ancestor);
  bounder.relaxation()->restore(node_->start);
  std::optional<Nogood> nogood = bounder.refute(bounder.relaxation()->solve(simplex::kInfinity));
  if (nogood) {
    close(std::move(*nogood));
  } else {
    ancestor->bound = cutoff;  // So that it is not tried again.
  }
  return nogood.has_value();
}

bool TreeSearch::close_one_as_it_is() {
  if (!take_node() || close_highest_ancestor_that_meets_goal()) return true;
  tree_.activate(node_);
  if (node_->start) {
    bounder.relaxation()->restore(node_->start);
    bounder.relaxation()->probe(simplex::kInfinity, 0);
  }
  std::optional<Nogood> nogood = bounder.present_nogood();
  if (nogood) close(std::move(*nogood));
  return nogood.has_value();
}

void TreeSearch::accept(Job job) {
  NodePointer root = tree_.make_node(nullptr);
  root->job = job.number;
  root->changes = std::move(job.bounds);
  root->bound = job.bound;
  root->start = std::move(job.start);
  roots_[job.number] = root;
  open_.add(std::move(root));
}

std::optional<Job> TreeSearch::give_job(int number) {
  NodePointer node = open_.take_least();
  if (tree_.is_dead(*node)) return std::nullopt;
  tree_.activate(node);
  Job job{number, {}, node->bound, node->start};
  if (job.start) job.start = without_rows_from(*job.start, shared_rows);
  for (int j = 0; j < f_.columns(); ++j) {
    for (const int side : {1, -1}) {
      const int at = f_.find_bound(j, side);
      if (at == f_.domain.find_global(j, side)) continue;
      job.bounds.push_back({j, side, f_.domain[at].value});
      job.bounds.back().rounded = f_.domain[at].rounded;
    }
  }
  given_[number] = std::move(node);
  return job;
}

bool TreeSearch::still_needs(int job) const {
  const auto found = given_.find(job);
  return found != given_.end() && !tree_.is_dead(*found->second);
}

void TreeSearch::drop_job(int job) {
  given_.erase(job);
  const auto root = roots_.extract(job);
  if (root.empty()) return;
  tree_.deactivate_all();
  root.mapped()->is_closed = true;
}

// Each of the other thread's assumptions is exchanged for ours by one resolution.
void TreeSearch::take_result(const JobResult& result) {
  const bool is_needed = still_needs(result.number);
  const auto given = given_.extract(result.number);
  if (!is_needed) return;
  Nogood nogood{result.bound};
  for (const auto& [bound, fact, negation] : result.assumed) {
    nogood.literals.push_back(reasoner.literals.of(bound));
    const Bound otherwise = reasoner.explainer.crossing(nogood.literals.back(), negation);
    nogood.bound = reasoner.prover.join(nogood.bound, fact, otherwise, negation);
  }
  if (node_) open_.add(std::exchange(node_, nullptr));
  tree_.activate(given.mapped());
  close(std::move(nogood));
}

}  // namespace certlp::detail::integer
