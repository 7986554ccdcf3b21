// One thread's share of the tree search: take a node, propagate, bound it, and close or split it.
//
// An open node can be handed to another thread as a job, which is the list of its bounds. That
// thread makes it the root of a tree of its own, and hands back a nogood of those bounds.
#pragma once

#include "integer/cuts/separation.h"
#include "integer/heuristics/diving.h"
#include "integer/search/open_nodes.h"
#include "integer/search/options.h"

namespace certlp::detail::integer {

struct Job {
  int number = -1;
  std::vector<Change> bounds;
  double bound = -simplex::kInfinity;
  std::shared_ptr<const WarmStart> start;
};

struct JobResult {
  struct Assumed {
    Change bound;
    Fact fact;
    Fact negation;
  };

  int number = -1;
  Bound bound;
  std::vector<Assumed> assumed;  // Each thread has its own assumptions for the same bound.
};

class TreeSearch {
 public:
  TreeSearch(Formulation& formulation, Incumbent& incumbent, const SearchOptions& options,
             const Control& control, const WarmStart* start = nullptr);

  // Call once the global bounds are final.
  void accept(Job job);
  bool has_open_nodes() const { return node_ || !open_.empty(); }
  // Takes all decisions off the trail, until the next step.
  void leave_tree() { tree_.deactivate_all(); }
  // Closes or splits one node.
  void step();
  // Closes one node without branching: from above, or else with whatever bound its parent's basis
  // gives. False if it gives none.
  bool close_one_as_it_is();

  // The open node with the least bound, if that is still needed.
  std::optional<Job> give_job(int number);
  void take_result(const JobResult& result);
  bool still_needs(int job) const;
  void drop_job(int job);
  std::vector<JobResult> results;  // Of its jobs; the receiver clears it.

  std::size_t open_nodes() const { return open_.size() + (node_ ? 1 : 0); }
  double least_bound() const;
  std::int64_t bytes() const {
    return tree_.bytes() + 200 * std::int64_t{reasoner.literals.size()};
  }
  Counts counts() const;

  Reasoner reasoner;
  Bounder bounder;
  Brancher brancher;
  Diver diver;
  Separator separator;
  std::vector<double> latest_point;  // Of the relaxation at some node.
  int shared_rows = 0;               // Later cuts are known to this thread only.

 private:
  bool take_node();
  void process();
  Finding examine(bool is_first_visit);
  bool tighten(const Finding& finding);
  void branch_or_learn(const Finding& finding);
  void split(int column, const Rational& floor, double part, double objective);
  void close(Nogood nogood);
  bool close_highest_ancestor_that_meets_goal();

  Formulation& f_;
  Incumbent& incumbent_;
  const SearchOptions& options_;
  Tree tree_;
  OpenNodes open_;
  NodePointer node_;  // Null once it is closed or split.
  std::map<int, NodePointer> given_;
  std::map<int, NodePointer> roots_;
  std::int64_t nodes_ = 0;
};

}  // namespace certlp::detail::integer
