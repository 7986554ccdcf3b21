// Time limits, cancellation, progress and threads. Long loops poll a Control, which throws
// Interrupted.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <mutex>
#include <optional>
#include <string>

namespace certlp::detail::simplex {

struct Interrupted : std::exception {
  const char* what() const noexcept override { return "interrupted"; }
};

// Work that is worth a thread is done by its caller if the system has none to give.
inline std::launch launch_policy(bool is_worth_a_thread) {
  return is_worth_a_thread ? std::launch::async | std::launch::deferred : std::launch::deferred;
}

class Control {
 public:
  using Clock = std::chrono::steady_clock;

  std::optional<Clock::time_point> deadline;
  const std::atomic<bool>* cancel = nullptr;
  // Gets a line of progress a few times a second, from one thread at a time.
  std::function<void(const std::string&)> progress;

  bool should_stop() const {
    return (cancel != nullptr && cancel->load(std::memory_order_relaxed)) ||
           (deadline && Clock::now() >= *deadline);
  }
  void poll() const {
    if (should_stop()) throw Interrupted();
  }
  // `describe` is only called when a line is due.
  template <class Describe>
  void poll(const Describe& describe) const {
    poll();
    if (!progress) return;
    const std::scoped_lock lock(mutex_);
    if (Clock::now() < next_report_) return;
    next_report_ = Clock::now() + kReportInterval;
    progress(describe());
  }

 private:
  static constexpr std::chrono::milliseconds kReportInterval{250};
  mutable std::mutex mutex_;
  mutable Clock::time_point next_report_ = Clock::now() + 2 * kReportInterval;
};

}  // namespace certlp::detail::simplex
