// The steps of a proof as the search makes them, and the same steps trimmed for writing.
//
// Steps go into a spool. Trimming reads them last first, and so meets every step after all its
// uses: it keeps those that are wanted, in a second spool, which then yields them first to last.
// Either pass holds only the numbers of the steps that are still to be used.
//
// Each thread writes a branch of the log. Invariant: a branch uses only its own steps and those
// that the trunk had at the time, so the trunk can absorb it at any time.
#pragma once

#include <optional>

#include "integer/proof/fact_table.h"
#include "integer/proof/spool.h"

namespace certlp::detail::integer {

// One side of a bound or a row of the model. Variables are numbered as in support/variables.h.
struct Premise {
  int variable = 0;
  int sense = 0;  // +1 for its lower side, -1 for its upper, 0 if they are equal.
  Rational side;
};

// In the order in which a proof states them, bounds first.
std::vector<Premise> premises_of(const Model& model);

// One case of a split that all later steps may take for granted, since the other case is closed.
struct Proviso {
  Fact granted;
  Fact other;
  Bound closing;  // In the other case.
};

class ProofLog {
 public:
  // A log that keeps nothing, for a search that only looks for points.
  ProofLog() = default;
  explicit ProofLog(Fact premises) : keeps_(true), premises_(premises), next_(premises) {}
  // Makes this new log a branch of the other.
  void branch_from(ProofLog& trunk);
  // Takes over the steps and provisos that the branch has gained.
  void absorb(ProofLog& branch);

  // The sum that the step makes costs as much as `terms_summed` short terms.
  Fact add(const Step& step, std::int64_t terms_summed = 0);
  void grant(Proviso proviso) { provisos_.push_back(std::move(proviso)); }
  const std::vector<Proviso>& provisos() const { return provisos_; }
  std::size_t bytes() const { return all_.size(); }
  // What writing and checking all the steps would take, in the units of the search's work.
  std::int64_t checking_work() const { return checking_work_; }

  // Keeps what `conclusion` needs, and returns the number of steps. They are among the first
  // `bytes` of the log. `poll` is called now and then.
  std::int64_t trim(Fact conclusion, std::size_t bytes = SIZE_MAX,
                    const std::function<void()>& poll = {});

  struct FinalStep {
    Step step;  // Its uses have their final numbers.
    Fact number = 0;
    Fact last_use = -1;
  };
  // The kept steps in order, each valid until the next call; null after the last.
  const FinalStep* next();

 private:
  struct Renumbered {
    Fact number;
    Fact last_use;
  };

  bool keeps_ = false;
  Fact premises_ = 0;
  Fact next_ = 0;
  int branches_ = 0;
  std::int64_t checking_work_ = 0;
  std::vector<Proviso> provisos_;
  std::size_t provisos_in_trunk_ = 0;
  std::string scratch_;
  Spool all_;

  Spool kept_;
  std::optional<RecordReader> kept_reader_;
  std::int64_t kept_count_ = 0;
  std::int64_t given_ = 0;
  FactTable<Renumbered> in_use_;
  FinalStep final_;
  std::vector<Fact> expired_;
};

}  // namespace certlp::detail::integer
