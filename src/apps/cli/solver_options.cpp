#include "cli/solver_options.h"

namespace certlp::cli {

void add_solver_options(CLI::App& command, SolveOptions& options) {
  const std::string group = "Solver";
  command
      .add_option_function<double>(
          "--time-limit", [&options](double seconds) { options.time_limit = seconds; },
          "Give up after this long, with exit code 3")
      ->type_name("SECONDS")
      ->group(group);
  command
      .add_option_function<std::int64_t>(
          "--node-limit", [&options](std::int64_t nodes) { options.node_limit = nodes; },
          "Give up on an integer model after this many nodes")
      ->type_name("N")
      ->group(group);
  command
      .add_option("--threads", options.threads,
                  fmt::format("Threads for a model (default {})", options.threads))
      ->type_name("N")
      ->group(group);
  command
      .add_flag_callback(
          "--no-cuts", [&options] { options.cuts = false; }, "Branch without cutting planes")
      ->group(group);
  command
      .add_flag_callback(
          "--no-presolve", [&options] { options.presolve = false; },
          "Solve the model as it is, without reducing it first")
      ->group(group);
}

void add_certificate_option(CLI::App& command, std::optional<std::string>& path) {
  command
      .add_option_function<std::string>(
          "--cert", [&path](const std::string& text) { path = text; },
          "Write the certificate; VIPR for an integer model or a name in .vipr, gzipped for .gz")
      ->type_name("FILE");
}

}  // namespace certlp::cli
