#include "cli/run_control.h"

#include <fmt/core.h>
#include <sys/time.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <utility>

namespace certlp::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kReportInterval{250};
constexpr std::chrono::milliseconds kGrace{750};

struct LastWords {
  int descriptor;
  std::string on_interrupt;
  std::string on_time_limit;
  bool waits = false;  // Whether the work gets a moment to notice Ctrl-C by itself.
};

std::atomic<bool> interrupted = false;
std::atomic<const LastWords*> last_words = nullptr;
bool prints_json = false;

std::string undecided_text(const std::string& reason) {
  if (!prints_json) return fmt::format("Status:     undecided ({})\n", reason);
  return show(json_view({{"status", "undecided"},
                         {"reason", reason},
                         {"verified", false},
                         {"verdict", "undecided"}}),
              Format::kJson);
}

bool is_long_file(const std::string& path) {
  constexpr std::uintmax_t kLong = 20 << 20;
  std::error_code is_stream;
  const std::uintmax_t size = std::filesystem::file_size(path, is_stream);
  return !is_stream && size >= kLong;
}

void set_alarm(Clock::duration delay) {
  const auto microseconds = std::chrono::duration_cast<std::chrono::microseconds>(delay).count();
  const itimerval timer{{}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

extern "C" void on_signal(int signal) {
  const bool was_interrupted = signal == SIGALRM ? interrupted.load() : interrupted.exchange(true);
  const LastWords* words = last_words.load();
  if (words == nullptr) return;
  if (words->waits && signal != SIGALRM) {
    if (!was_interrupted) set_alarm(kGrace);
    return;
  }
  const std::string& text = interrupted ? words->on_interrupt : words->on_time_limit;
  _exit(::write(words->descriptor, text.data(), text.size()) < 0 ? kBadInput : kUndecided);
}

// While this lives, a limit ends the process; the time limit not before `least` has passed.
class AbruptEnd {
 public:
  AbruptEnd(LastWords words, std::optional<Clock::time_point> deadline, Clock::duration least)
      : words_(std::move(words)) {
    last_words = &words_;
    if (deadline) set_alarm(std::max(*deadline - Clock::now(), least));
  }
  AbruptEnd(const AbruptEnd&) = delete;
  AbruptEnd& operator=(const AbruptEnd&) = delete;
  ~AbruptEnd() {
    set_alarm({});
    last_words = nullptr;
  }

 private:
  LastWords words_;
};

}  // namespace

RunControl::RunControl(const SolveOptions& options, bool json) : options_(watched(options)) {
  prints_json = json;
  options.validate();
  if (options.time_limit) {
    const std::chrono::duration<double> limit(std::min(*options.time_limit, 1e9));
    deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(limit);
  }
  for (const int signal : {SIGINT, SIGTERM, SIGALRM}) std::signal(signal, on_signal);
}

SolveOptions RunControl::watched(SolveOptions options) {
  options.cancel = &interrupted;
  options.keep_proof = false;
  if (isatty(STDERR_FILENO) == 0) return options;
  options.progress = [this, start = Clock::now()](const std::string& line) {
    shows_progress_ = true;
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    fmt::print(stderr, "\r{:5.1f} s  {:.70}\x1b[K", seconds, line);
  };
  return options;
}

SolveOptions RunControl::options() const {
  SolveOptions options = options_;
  if (deadline_)
    options.time_limit =
        std::max(std::chrono::duration<double>(*deadline_ - Clock::now()).count(), 0.0);
  return options;
}

RunControl::~RunControl() {
  clear_progress();
}

void RunControl::clear_progress() {
  if (std::exchange(shows_progress_, false)) std::fputs("\r\x1b[K", stderr);
}

ExitCode RunControl::report_stop(const std::string& reason) {
  fmt::print("{}", undecided_text(reason));
  return kUndecided;
}

Model RunControl::read_model(const Reading& reading, const std::string& path) const {
  // A short file is always read to its end, so that its faults are reported whatever the limit.
  constexpr std::chrono::milliseconds kLeastReadingTime{100};
  const AbruptEnd end({STDOUT_FILENO, undecided_text("interrupted"), undecided_text("time limit")},
                      deadline_, kLeastReadingTime);
  if (options_.progress && is_long_file(path)) options_.progress("reading the model");
  return reading.read(path);
}

Result RunControl::within_limits(const Model& model, const std::function<Result()>& solve) const {
  if (model.has_integers()) return solve();  // It has a range to prove once it has stopped.
  const AbruptEnd end({options_.certificate_path == "-" ? STDERR_FILENO : STDOUT_FILENO,
                       undecided_text("interrupted"), undecided_text("time limit"), true},
                      deadline_ ? std::optional(*deadline_ + kGrace) : std::nullopt, kGrace);
  return solve();
}

void RunControl::print(const Presentation& presentation, const View& view, bool is_late) {
  clear_progress();
  const auto cut_short = [](const char* reason) {
    return fmt::format("\ncertlp: {} while printing, so the output is cut short\n", reason);
  };
  const AbruptEnd end({STDERR_FILENO, cut_short("interrupted"), cut_short("time limit")},
                      is_late ? std::nullopt : deadline_, kGrace);
  // On the terminal that shows the output, progress would be in its way.
  const bool reports = options_.progress && isatty(STDOUT_FILENO) == 0;
  Clock::time_point next_report = Clock::now() + kReportInterval;
  std::size_t printed = 0;
  ShowOptions options = presentation.options;
  options.threads = options_.threads;
  show(view, presentation.format, options, [&](std::string_view piece) {
    if (std::fwrite(piece.data(), 1, piece.size(), stdout) < piece.size())
      throw std::system_error(errno, std::generic_category(), "cannot write standard output");
    printed += piece.size();
    if (!reports || Clock::now() < next_report) return;
    next_report = Clock::now() + kReportInterval;
    options_.progress(fmt::format("printing: {} MB", printed >> 20));
  });
  std::fflush(stdout);
  clear_progress();
}

}  // namespace certlp::cli
