// Branch and cut on one thread, in steps that can be taken a few at a time: presolve, rounds of
// cuts and dives at the root, and then the tree. When the incumbent lets the root's duals fix many
// columns, it starts again with what is left; so it does when more cuts at the root overtake the
// tree.
#pragma once

#include "integer/search/cost_fixing.h"
#include "integer/search/tree_search.h"

namespace certlp::detail::integer {

// A bound without provisos, and how much of the log its proof lies in.
struct Checkpoint {
  Bound bound;
  std::size_t bytes = SIZE_MAX;
};

class BranchAndCut {
 public:
  enum class Stage { kPresolve, kCuts, kDives, kTree, kClosed, kUnbounded };

  BranchAndCut(Formulation& formulation, Incumbent& incumbent, const SearchOptions& options,
               const Control& control)
      : f_(formulation), incumbent_(incumbent), options_(options), control_(control) {}

  // Takes steps until the work is done, the nodes are used up, or there is no node at hand.
  // Cuts and heuristics at the root are part of a node; without one, the root is only bounded.
  void run(std::int64_t work, std::int64_t nodes);
  // Call after the tree search has been given a result.
  void look_for_closed_root();
  // The least bound of the nodes that other threads have.
  void note_least_elsewhere(double bound) { root_.least_elsewhere = bound; }

  Stage stage() const { return stage_; }
  bool is_over() const { return stage_ == Stage::kClosed || stage_ == Stage::kUnbounded; }
  int starts() const { return starts_; }
  // Null before presolve is done. It is a new one after every start.
  TreeSearch* search() { return search_ ? &*search_ : nullptr; }
  // The best bound that is proved for the root; without a fact if there is none.
  const Checkpoint& proved() const { return proved_; }
  // The same without a tree, so that its proof lies in the start of the log.
  const Checkpoint& proved_at_root() const { return proved_at_root_; }
  // How far the search seems to have got, in the stated objective.
  double estimated_bound() const;
  // Whether the relaxation at the root has been proved to be bounded.
  bool is_bounded() const { return is_bounded_; }
  Counts counts() const;
  int cuts() const { return cuts_; }

 private:
  void step();
  void start();
  std::optional<Finding> solve_root(bool rounds = true);
  void cut();
  bool should_go_on_cutting(double objective);
  void dive();
  void enter_tree();
  void revisit_root();
  double cut_until(double bound, std::int64_t work);
  double least_open_bound() const {
    return std::min(search_->least_bound(), root_.least_elsewhere);
  }
  bool has_come_far() const;
  bool restart_if_worthwhile();
  void restart();
  void note_root_bound();
  void close(const Bound& bound);

  Formulation& f_;
  Incumbent& incumbent_;
  const SearchOptions& options_;
  const Control& control_;
  Stage stage_ = Stage::kPresolve;
  std::optional<TreeSearch> search_;
  Checkpoint proved_;
  Checkpoint proved_at_root_;
  bool is_bounded_ = false;
  Counts earlier_;
  int starts_ = 0;
  int cuts_ = 0;
  bool is_hard_ = false;  // More cuts have overtaken a tree, so the root deserves patience.

  // Of the present start.
  struct Root {
    std::vector<double> bounds;  // After each round of cuts.
    int dives = 0;
    bool has_pumped = false;
    std::optional<ReducedCosts> costs;
    double cutoff_seen = simplex::kInfinity;
    double least_elsewhere = simplex::kInfinity;
    std::shared_ptr<const WarmStart> optimum;
    std::int64_t next_visit = INT64_MAX;  // In work.
  } root_;
};

}  // namespace certlp::detail::integer
