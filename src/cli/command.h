// A subcommand of certlp. Each has its own file and holds no mathematics.
#pragma once

#include <memory>

#include "check/program.h"

namespace certlp::cli {

class Command {
 public:
  Command() = default;
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  // Adds the subcommand, with options that point into this object, and returns it.
  virtual CLI::App* declare(CLI::App& app) = 0;
  virtual ExitCode run() = 0;
};

void add_certificate_option(CLI::App& command, std::optional<std::string>& path);

// Refuses an output that would overwrite an input, or share standard output with the result.
void require_separate_output(const std::optional<std::string>& output,
                             const std::vector<std::string>& inputs, bool prints_result);

std::unique_ptr<Command> solve_command();
std::unique_ptr<Command> certify_command();

}  // namespace certlp::cli
