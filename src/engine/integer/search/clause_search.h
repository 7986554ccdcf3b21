// A search without a relaxation, as in a SAT solver: decide, propagate, learn a nogood from each
// conflict, jump back, and restart now and then. It decides on the columns that recent conflicts
// met, and gives them the incumbent's values.
//
// Where the relaxation is weak, as in scheduling, it finds points and whole proofs far sooner than
// branch and cut. The relaxation is only solved once all integer columns are fixed.
#pragma once

#include <queue>

#include "integer/search/bounder.h"

namespace certlp::detail::integer {

class ClauseSearch {
 public:
  // Whether every integer column has short bounds, and the model fits doubles.
  static bool suits(const Program& program);

  ClauseSearch(Formulation& formulation, Incumbent& incumbent, const Control& control);

  // Returns the bound for the whole formulation, once it has one that meets the goal.
  std::optional<Bound> run(std::int64_t work);
  // Of recent nogoods. The shorter they are, the better it is doing.
  double mean_length() const { return mean_length_; }

 private:
  std::int64_t work() const { return work_ + (bounder_ ? bounder_->work() : reasoner_.work()); }
  void follow_incumbent();
  void jump_back(std::size_t levels);
  std::size_t level_of(Literal literal) const;
  void bump(const std::vector<int>& columns);
  void enqueue(int column);
  std::optional<Change> next_decision();
  Nogood complete();
  std::optional<Bound> learn(Nogood nogood);

  Formulation& f_;
  Incumbent& incumbent_;
  Reasoner reasoner_;
  std::optional<Bounder> bounder_;
  std::vector<int> level_starts_;  // Where each decision is on the trail.

  std::vector<double> activity_;
  double bump_ = 1;
  std::priority_queue<std::pair<double, int>> queue_;  // With entries that are out of date.
  std::vector<char> is_queued_;
  std::vector<double> preferred_;
  std::vector<double> guide_;
  std::shared_ptr<const std::vector<Rational>> followed_;

  std::int64_t conflicts_ = 0;
  double mean_length_ = 0;
  std::int64_t restarts_ = 0;
  std::int64_t next_restart_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace certlp::detail::integer
