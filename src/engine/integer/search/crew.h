// The threads' shares of one tree, and what passes between them while they rest.
#pragma once

#include <deque>

#include "integer/search/tree_search.h"

namespace certlp::detail::integer {

class Crew {
 public:
  // Each helper has its own copy of the leader's formulation and incumbent, and a branch of its
  // log.
  Crew(TreeSearch& leader, Incumbent& incumbent, int helpers, const SearchOptions& options,
       const Control& control);

  int size() const { return static_cast<int>(members_.size()); }
  // The leader is number 0.
  TreeSearch& operator[](int k) const { return *members_[k]; }
  Counts helpers_counts() const;
  double helpers_least_bound() const;
  // Whether the first helper has the best nodes by far, and too few to give any away.
  bool is_held_up() const;

  void share_points();
  // Shares proof steps, points and branching history, and delivers the results of jobs.
  void exchange();
  // Moves the best open nodes to those who have none, or only much worse ones.
  void balance();

 private:
  struct Helper {
    Helper(TreeSearch& leader, const Incumbent& best, const SearchOptions& options,
           const Control& control);

    Formulation f;
    Incumbent incumbent;
    TreeSearch search;
  };
  struct Loan {
    int giver;
    int taker;
  };

  void share_history();
  bool deliver_results();
  void lend(int giver, int taker);

  Incumbent& incumbent_;
  std::deque<Helper> helpers_;
  std::vector<TreeSearch*> members_;
  std::map<int, Loan> loans_;  // By the number of the job.
  int jobs_ = 0;
};

}  // namespace certlp::detail::integer
