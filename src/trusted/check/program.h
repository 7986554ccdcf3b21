// The checker's exit codes, the options that change what a model file means, and the rule that
// every failure ends in a message and a non-zero exit code.
#pragma once

#include <CLI/App.hpp>
#include <functional>

#include "check/expectation.h"
#include "model/read_model.h"

namespace certlp::detail {

enum ExitCode { kProved = 0, kInvalid = 1, kBadInput = 2, kUndecided = 3, kInternalError = 4 };

// Also the options that raise the limits on input.
void add_read_options(CLI::App& command, ReadOptions& options);

void add_expect_option(CLI::App& command, std::optional<Expectation>& expectation);

void print_warnings(const std::vector<std::string>& warnings);

// Lets `declare` set up the command line, parses it, and returns the exit code of `run`, unless
// anything throws or standard output cannot be written.
int run_program(const char* name, int argc, char** argv,
                const std::function<void(CLI::App&)>& declare,
                const std::function<ExitCode()>& run);

}  // namespace certlp::detail
