// The limits of one run of the program: --time-limit, Ctrl-C, and progress on a terminal.
//
// The solver polls for these. Reading cannot, for it may be waiting on a pipe, so while a model is
// read a limit ends the process from the signal handler; nothing has been written by then.
#pragma once

#include "check/program.h"
#include "integer/solve.h"

namespace certlp::cli {

struct SolverArguments {
  integer::Request request;
  std::optional<double> time_limit;
};

void add_solver_options(CLI::App& command, SolverArguments& arguments);

class RunControl {
 public:
  RunControl(const SolverArguments& arguments, bool json);
  RunControl(const RunControl&) = delete;
  RunControl& operator=(const RunControl&) = delete;
  ~RunControl();

  Model read_model(const std::string& path, const ReadOptions& options) const;
  const simplex::Control& control() const { return control_; }
  // Why a run that is undecided stopped: "interrupted", "time limit" or "node limit".
  static const char* stop_reason();
  // Prints that the run is undecided, for one that stops with nothing else to show.
  static ExitCode report_stop();
  // Call before printing results.
  void clear_progress();

 private:
  simplex::Control control_;
  bool shows_progress_ = false;
};

}  // namespace certlp::cli
