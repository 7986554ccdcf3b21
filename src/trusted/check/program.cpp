#include "check/program.h"

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>
#include <cstdio>
#include <new>

#include "model/limits.h"
#include "model/memory.h"
#include "model/text.h"

namespace certlp::detail {
namespace {

std::optional<Rational> parse_infinity(const std::string& text) {
  if (text == "none") return std::nullopt;
  std::optional<Rational> threshold = parse_number(text);
  if (!threshold || threshold->sign() <= 0) malformed("--infinity takes a positive number or none");
  return threshold;
}

int fail(const char* program, ExitCode code, const std::string& message) {
  std::fputs(fmt::format("{}: {}\n", program, printable(message)).c_str(), stderr);
  return code;
}

void add_limit_options(CLI::App& command) {
  const auto add = [&command](const char* name, std::int64_t& limit, std::int64_t most,
                              const char* what) {
    command.add_option(name, limit, fmt::format("{} (default {})", what, limit))
        ->check(CLI::Range(std::int64_t{1}, most).description(""))
        ->type_name("N")
        ->group("Limits on input");
  };
  add("--max-exponent", input_limits.exponent, InputLimits::kMost, "The largest exponent");
  add("--max-digits", input_limits.digits, InputLimits::kMost, "The most digits in a number");
  add("--max-nesting", input_limits.nesting, InputLimits::kMostNesting, "The deepest brackets");
  add("--max-unpacked", input_limits.unpacked, InputLimits::kMost,
      "MiB that any gzipped file may unpack to");
}

}  // namespace

void add_read_options(CLI::App& command, ReadOptions& options) {
  const std::string group = "What the model file means";
  command.add_flag("--relax", options.relax, "Drop integrality")->group(group);
  CLI::Option* maximize = command.add_flag_callback(
      "--maximize", [&options] { options.maximize = true; }, "Maximise, whatever the file says");
  CLI::Option* minimize = command.add_flag_callback(
      "--minimize", [&options] { options.maximize = false; }, "Minimise, whatever the file says");
  maximize->group(group)->excludes(minimize->group(group));
  command
      .add_option_function<std::string>(
          "--infinity",
          [&options](const std::string& text) { options.infinity = parse_infinity(text); },
          "A bound written with an exponent is infinite from this size on (default 1e30)")
      ->type_name("NUMBER|none")
      ->group(group);
  command
      .add_option_function<std::string>(
          "--numbers",
          [&options](const std::string& text) {
            if (text != "exact" && text != "double") malformed("--numbers takes exact or double");
            options.numbers_as_doubles = text == "double";
          },
          "Read each number as it is spelled (default), or as the nearest double")
      ->type_name("exact|double")
      ->group(group);
  add_limit_options(command);
}

void add_expect_option(CLI::App& command, std::optional<Expectation>& expectation) {
  command
      .add_option_function<std::string>(
          "--expect", [&expectation](const std::string& text) { expectation.emplace(text); },
          "Exit with 1 unless this is proved: 280, '<=300', optimal, infeasible or unbounded")
      ->type_name("ANSWER");
}

void print_warnings(const std::vector<std::string>& warnings) {
  constexpr std::size_t kMostWarnings = 10;
  for (std::size_t k = 0; k < std::min(warnings.size(), kMostWarnings); ++k)
    fmt::print(stderr, "warning: {}\n", warnings[k]);
  if (warnings.size() > kMostWarnings)
    fmt::print(stderr, "warning: and {} more\n", warnings.size() - kMostWarnings);
}

int run_program(const char* name, int argc, char** argv,
                const std::function<void(CLI::App&)>& declare,
                const std::function<ExitCode()>& run) {
  // A closed pipe or a file size limit is then a write error like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  exit_when_out_of_memory();
  CLI::App app("", name);
  try {
    app.set_version_flag("--version", std::string(name) + " " CERTLP_VERSION);
    declare(app);
    int code = kProved;
    try {
      app.parse(argc, argv);
      code = run();
    } catch (const CLI::Success& request) {
      app.exit(request);  // Prints the help or the version.
    }
    std::fflush(stdout);
    if (std::ferror(stdout) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot write standard output");
    }
    return code;
  } catch (const CLI::ParseError& error) {
    return fail(name, kBadInput, error.what() + std::string(" (see --help)"));
  } catch (const Error& error) {
    return fail(name, kBadInput, error.what());
  } catch (const std::system_error& error) {
    return fail(name, kBadInput, error.what());
  } catch (const std::bad_alloc&) {
    out_of_memory();
  } catch (const std::exception& error) {
    return fail(name, kInternalError, std::string("internal error: ") + error.what());
  }
}

}  // namespace certlp::detail
