// One entry of certlp prove: check the stored certificate or solve, then hold the answer against
// the expectation and the solver's result.
#pragma once

#include "batch/manifest.h"

namespace certlp::detail::batch {

// From best to worst.
enum class Ending { kPassed, kUndecided, kUnreadable, kCrashed, kFailed };

const char* ending_name(Ending ending);

struct JobResult {
  std::string model;
  Ending ending = Ending::kPassed;
  std::string status{};     // Empty if nothing was proved.
  std::string objective{};  // Whole, if optimal.
  std::string
      certificate{};  // "checked", "invalid", "missing" or "updated"; empty if none is stored.
  std::vector<std::string> messages{};
  double seconds = 0;
};

// With `update`, a stored certificate that is missing or invalid is replaced.
JobResult run_job(const Job& job, bool update);

}  // namespace certlp::detail::batch
