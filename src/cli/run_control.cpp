#include "cli/run_control.h"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <csignal>

#include "model/errors.h"
#include "output/answer_json.h"

namespace certlp::cli {
namespace {

using Clock = simplex::Control::Clock;

struct LastWords {
  std::string on_interrupt;
  std::string on_time_limit;
};

std::atomic<bool> interrupted = false;
std::atomic<const LastWords*> while_reading = nullptr;
bool prints_json = false;
std::optional<Clock::time_point> deadline;

std::string undecided_text(const char* reason) {
  if (!prints_json) return fmt::format("Status:     undecided ({})\n", reason);
  return output::json_text({{"status", "undecided"}, {"reason", reason}, {"verified", false}, {"verdict", "undecided"}});
}

extern "C" void on_signal(int signal) {
  if (const LastWords* words = while_reading.load()) {
    const std::string& text = signal == SIGALRM ? words->on_time_limit : words->on_interrupt;
    _exit(write(STDOUT_FILENO, text.data(), text.size()) < 0 ? kBadInput : kUndecided);
  }
  if (signal != SIGALRM) interrupted = true;
}

void set_alarm(Clock::duration delay) {
  const auto microseconds = std::chrono::duration_cast<std::chrono::microseconds>(delay).count();
  const itimerval timer{{}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

void add_solver_options(CLI::App& command, SolverArguments& arguments) {
  const std::string group = "Solver";
  command
      .add_option_function<double>(
          "--time-limit",
          [&arguments](double seconds) {
            if (!(seconds >= 0)) malformed("--time-limit takes a number of seconds, 0 or more");
            arguments.time_limit = std::min(seconds, 1e9);
          },
          "Give up after this long, with exit code 3")
      ->type_name("SECONDS")
      ->group(group);
  command
      .add_option_function<int>(
          "--threads",
          [&arguments](int threads) {
            if (threads < 1) malformed("--threads takes 1 or more");
            arguments.request.lp.threads = threads;
          },
          "Use at most this many threads (default 2; more are not used)")
      ->type_name("N")
      ->group(group);
  command
      .add_option_function<std::int64_t>(
          "--node-limit",
          [&arguments](std::int64_t nodes) {
            if (nodes < 0) malformed("--node-limit takes 0 or more");
            arguments.request.search.node_limit = nodes;
          },
          "Give up on an integer model after this many nodes, with exit code 3")
      ->type_name("N")
      ->group(group);
  command
      .add_flag_callback(
          "--no-cuts", [&arguments] { arguments.request.search.cuts = false; },
          "Branch without cutting planes")
      ->group(group);
  command
      .add_flag_callback(
          "--no-presolve", [&arguments] { arguments.request.lp.presolve = false; },
          "Give the simplex the model as it is")
      ->group(group);
}

RunControl::RunControl(const SolverArguments& arguments, bool json) {
  prints_json = json;
  const Clock::time_point start = Clock::now();
  if (arguments.time_limit) {
    control_.deadline = start + std::chrono::duration_cast<Clock::duration>(
                                    std::chrono::duration<double>(*arguments.time_limit));
  }
  deadline = control_.deadline;
  control_.cancel = &interrupted;
  for (const int signal : {SIGINT, SIGTERM, SIGALRM}) std::signal(signal, on_signal);
  if (isatty(STDERR_FILENO) == 0) return;
  control_.progress = [this, start](const std::string& line) {
    shows_progress_ = true;
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    fmt::print(stderr, "\r{:5.1f} s  {:.70}\x1b[K", seconds, line);
  };
}

RunControl::~RunControl() {
  clear_progress();
}

void RunControl::clear_progress() {
  if (std::exchange(shows_progress_, false)) std::fputs("\r\x1b[K", stderr);
}

const char* RunControl::stop_reason() {
  return interrupted ? "interrupted" : deadline && Clock::now() >= *deadline ? "time limit" : "node limit";
}

ExitCode RunControl::report_stop() {
  fmt::print("{}", undecided_text(stop_reason()));
  return kUndecided;
}

Model RunControl::read_model(const std::string& path, const ReadOptions& options) const {
  // A short file is always read to its end, so that its faults are reported whatever the limit.
  constexpr std::chrono::milliseconds kLeastReadingTime{100};
  const LastWords words{undecided_text("interrupted"), undecided_text("time limit")};
  const auto disarm = [](const LastWords* /*words*/) { while_reading = nullptr; };
  const std::unique_ptr<const LastWords, decltype(disarm)> armed(&words, disarm);
  while_reading = &words;
  if (control_.deadline) {
    set_alarm(std::max<Clock::duration>(*control_.deadline - Clock::now(), kLeastReadingTime));
  }
  return load_model(path, options);
}

}  // namespace certlp::cli
