// A cut that has been found but not yet proved. Only the few that are chosen get their proofs.
#pragma once

#include "integer/cuts/mir.h"
#include "integer/reasoning/reasoner.h"

namespace certlp::detail::integer {

struct Candidate {
  std::vector<RoundedTerm> terms;  // Of "terms >= side".
  double efficacy = 0;             // The distance by which it cuts off the point.
  std::function<std::optional<Row>()> prove;
  bool lifts_bound = false;  // It is made from the duals, and so goes first however shallow.
};

double length_of(const std::vector<RoundedTerm>& terms);

// One round of separation: the point, the rows of its relaxation, and what has been found.
struct Round {
  Round(Reasoner& reasoner_, const std::vector<double>& point, const std::vector<int>& lp_rows)
      : reasoner(reasoner_), f(reasoner_.f), x(point), rows(lp_rows), mir(f, x, rows) {}

  // Rounds the identity that `mir` holds, and says whether that gave a candidate.
  bool try_rounding(MirBuilder::Method method);
  // Says whether it is short enough to be a candidate.
  bool offer(SplitCut cut);
  std::int64_t work() const { return other_work + mir.work(); }

  Reasoner& reasoner;
  const Program& f;
  const std::vector<double> x;
  const std::vector<int> rows;
  MirBuilder mir;
  std::vector<Candidate> found;
  std::size_t longest = SIZE_MAX;  // Dense cuts slow down every node, and every step of its proof.
  std::int64_t other_work = 0;
};

}  // namespace certlp::detail::integer
