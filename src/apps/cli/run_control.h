// The limits of one run of the program: --time-limit, Ctrl-C, and progress on a terminal.
//
// The solver polls for these. Reading and printing cannot, for they may be waiting on a pipe, so
// there a limit ends the process from the signal handler. A file that is being written has no name
// yet, so none is left behind.
#pragma once

#include <chrono>

#include "cli/presentation.h"
#include "cli/reading.h"

namespace certlp::cli {

class RunControl {
 public:
  RunControl(const SolveOptions& options, bool json);
  RunControl(const RunControl&) = delete;
  RunControl& operator=(const RunControl&) = delete;
  ~RunControl();

  Model read_model(const Reading& reading, const std::string& path) const;
  // For a call of the library that starts now, with the time that is left.
  SolveOptions options() const;
  // Calls `solve`. One step on an LP, such as a gcd of millions of digits, can take too long to
  // wait for, so shortly after a limit this too ends the process.
  Result within_limits(const Model& model, const std::function<Result()>& solve) const;
  // Clears the progress first. An undecided result is what a limit leaves, so `is_late` lets it
  // be printed whole whatever the time.
  void print(const Presentation& presentation, const View& view, bool is_late = false);
  // Call before printing anything else.
  void clear_progress();

  // Prints that the run is undecided, for one that stops with nothing else to show.
  static ExitCode report_stop(const std::string& reason);

 private:
  SolveOptions watched(SolveOptions options);

  bool shows_progress_ = false;
  SolveOptions options_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
};

}  // namespace certlp::cli
