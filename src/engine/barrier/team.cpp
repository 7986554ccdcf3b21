#include "barrier/team.h"

#include <thread>

#include "support/threads.h"

namespace certlp::detail::barrier {
namespace {

// The longer a wait has been, the less of the processor it takes.
void bide(int& rounds) {
  constexpr int kSpins = 2000;
  constexpr int kYields = 1000;
  rounds = std::min(rounds + 1, kSpins + kYields);
  if (rounds == kSpins + kYields)
    return std::this_thread::sleep_for(std::chrono::microseconds(100));
  if (rounds > kSpins) return std::this_thread::yield();
#ifdef __x86_64__
  __builtin_ia32_pause();
#endif
}

}  // namespace

void wait_for(const std::atomic<bool>& flag) {
  for (int rounds = 0; !flag.load(std::memory_order_acquire);) bide(rounds);
}

void Team::share(int count, const std::function<void(int)>& task) {
  while (std::ssize(threads_) < helpers_) {
    threads_.push_back(std::async(launch_policy(true),
                                  [this] { help_while([this] { return is_open_.load(); }); }));
  }
  task_ = &task;
  failures_.assign(count, nullptr);
  unfinished_ = count;
  untaken_ = static_cast<std::uint64_t>(count) << 32;
  while (do_a_task(true)) {
  }
  for (int rounds = 0; unfinished_ > 0;) bide(rounds);
  for (const std::exception_ptr& failure : failures_) {
    if (failure) std::rethrow_exception(failure);
  }
}

// task_ is only read while one of its tasks is unfinished, so it is the right one.
bool Team::do_a_task(bool from_front) {
  for (std::uint64_t range = untaken_;;) {
    const auto begin = static_cast<int>(range & UINT32_MAX);
    const auto end = static_cast<int>(range >> 32);
    if (begin == end) return false;
    const std::uint64_t rest = from_front ? range + 1 : range - (std::uint64_t{1} << 32);
    if (!untaken_.compare_exchange_weak(range, rest)) continue;
    const int k = from_front ? begin : end - 1;
    try {
      (*task_)(k);
    } catch (...) {
      failures_[k] = std::current_exception();
    }
    --unfinished_;
    return true;
  }
}

void Team::help_while(const std::function<bool()>& is_free) {
  for (int rounds = 0; is_free();) {
    if (do_a_task(false)) {
      rounds = 0;
    } else {
      bide(rounds);
    }
  }
}

}  // namespace certlp::detail::barrier
