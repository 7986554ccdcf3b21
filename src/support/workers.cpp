#include "support/workers.h"

#include <algorithm>

#include "support/threads.h"

namespace certlp::detail {

class Workers::Loop {
 public:
  Loop(const Workers& workers, int count, const std::function<void(int)>& turn)
      : workers_(workers), count_(count), turn_(turn) {}

  void run(bool is_long) {
    const Clock::time_point worth_help = Clock::now() + (is_long ? 0 : 1) * kThreadStart;
    work([&](Clock::time_point now) {
      if (now >= worth_help) take_help();
    });
    ++workers_.spare_;
    for (std::future<void>& helper : helpers_) helper.wait();
    --workers_.spare_;
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  using Clock = Control::Clock;
  static constexpr std::chrono::microseconds kThreadStart{200};

  // Short turns are taken several at a time, since the clock would cost more than they do.
  template <class BeforeBatch>
  void work(const BeforeBatch& before_batch) {
    constexpr int kLargestBatch = 64;
    try {
      Clock::time_point start = Clock::now();
      for (int batch = 1, first = next_++; first < count_; first = next_.fetch_add(batch)) {
        before_batch(start);
        for (int k = first; k < std::min(first + batch, count_); ++k) turn_(k);
        const Clock::time_point now = Clock::now();
        const bool is_short = now - std::exchange(start, now) < kThreadStart / 4;
        batch = is_short ? std::min(2 * batch, kLargestBatch) : (batch + 1) / 2;
        workers_.control_.poll([this] { return workers_.stage_; });
      }
    } catch (...) {
      next_ = count_;
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  void take_help() {
    for (int spare = workers_.spare_; spare > 0 && std::ssize(helpers_) < count_ - next_;) {
      if (!workers_.spare_.compare_exchange_weak(spare, spare - 1)) continue;
      helpers_.push_back(std::async(launch_policy(true), [this] {
        work([](Clock::time_point) {});
        ++workers_.spare_;
      }));
      spare = workers_.spare_;
    }
  }

  const Workers& workers_;
  const int count_;
  const std::function<void(int)>& turn_;
  std::atomic<int> next_ = 0;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
  std::vector<std::future<void>> helpers_;
};

void Workers::for_each(int count, const std::function<void(int)>& turn, bool is_long) const {
  if (count == 1) return turn(0);
  Loop(*this, count, turn).run(is_long);
}

}  // namespace certlp::detail
