#include "integer/cuts/candidate.h"

#include "integer/cuts/cut_proof.h"

namespace certlp::detail::integer {

double length_of(const std::vector<RoundedTerm>& terms) {
  double squares = 1e-30;
  for (const RoundedTerm& term : terms) squares += term.value * term.value;
  return std::sqrt(squares);
}

bool Round::try_rounding(MirBuilder::Method method) {
  std::optional<SplitCut> cut = mir.cut(method);
  return cut && offer(std::move(*cut));
}

bool Round::offer(SplitCut cut) {
  Candidate candidate{{}, cut.efficacy, {}};
  double largest = 0;
  for (const RoundedTerm& term : cut.terms) largest = std::max(largest, std::abs(term.value));
  for (const RoundedTerm& term : cut.terms) {
    if (std::abs(term.value) > 1e-9 * largest) candidate.terms.push_back(term);
  }
  other_work += 500 + 20 * std::ssize(cut.terms);
  if (candidate.terms.size() > longest) return false;
  candidate.prove = [this, split = std::move(cut)] {
    return prove_cut(split, x, reasoner.f, reasoner.prover);
  };
  found.push_back(std::move(candidate));
  return true;
}

}  // namespace certlp::detail::integer
