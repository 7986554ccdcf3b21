// The pool of cuts, and rounds of separation. Every cut holds under the global bounds, wherever in
// the tree it was found, and stays among the formulation's rows until it is forgotten.
#pragma once

#include "integer/cuts/cliques.h"
#include "integer/search/bounder.h"

namespace certlp::detail::integer {

// The relaxation must be at its optimum. Cuts that are added go into it, and are counted.
class Separator {
 public:
  Separator(Reasoner& reasoner, Bounder& bounder)
      : reasoner_(reasoner), f_(reasoner.f), bounder_(bounder), cliques_(reasoner) {}

  // These three where there is no decision. A thorough round also solves linear programs.
  int cut_at_root(bool is_thorough);
  bool cut_whole_costs();
  // Adds none unless they lift the bound above `needed`. Returns its work.
  std::int64_t cut_by_blocks(double needed, std::int64_t most_work);
  // Takes violated cuts from the pool, and within a share of the work looks for new ones.
  int cut_in_tree(int depth);
  // Empties the cuts that have been outside the relaxation for so long, from row `first` on. No
  // warm start may have them.
  void forget_cuts(int idle_solves, int first = 0);
  bool cliques_are_deep() const { return cliques_.greatest_violation() > 0.3; }
  std::int64_t work() const { return work_; }

 private:
  int add_to_pool(Row row);
  void separate_gomory(Round& round, std::size_t most);
  std::vector<int> prove_best(Round& round, std::size_t most);

  Reasoner& reasoner_;
  Formulation& f_;
  Bounder& bounder_;
  CliqueSeparator cliques_;
  std::size_t rounds_ = 0;
  std::size_t next_conflict_round_ = 0;
  std::size_t conflict_pause_ = 0;  // It grows while the search for conflicts finds none.
  std::int64_t pool_entries_ = 0;
  std::int64_t work_ = 0;
  std::int64_t work_in_tree_ = 0;
  std::int64_t visits_ = 0;
};

}  // namespace certlp::detail::integer
