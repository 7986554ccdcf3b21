// Threads that share loops too short to start a thread for.
//
// The owner posts numbered tasks and takes them from the front; helpers take them from the back, so
// that each tends to get the same ones every time. Nobody waits for a helper that has taken
// nothing, so helpers may come and go. Invariant: the tasks do not depend on who is there, and so
// neither do the results.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <future>
#include <vector>

namespace certlp::detail::barrier {

class Team {
 public:
  // It starts its own helpers when they are first needed. Guests call help_while().
  explicit Team(int helpers, int guests = 0) : helpers_(helpers), size_(1 + helpers + guests) {}
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;
  ~Team() { is_open_ = false; }

  int size() const { return size_; }

  // task(0), ..., task(count - 1). What one throws is thrown again when all have ended.
  template <class Task>
  void run(int count, const Task& task) {
    if (count > 1 && size_ > 1) return share(count, std::cref(task));
    for (int k = 0; k < count; ++k) task(k);
  }

  void help_while(const std::function<bool()>& is_free);

 private:
  void share(int count, const std::function<void(int)>& task);
  bool do_a_task(bool from_front);

  int helpers_;
  int size_;
  const std::function<void(int)>* task_ = nullptr;
  std::atomic<std::uint64_t> untaken_ = 0;  // The end of their range, then its begin.
  std::atomic<int> unfinished_ = 0;
  std::vector<std::exception_ptr> failures_;  // By task.
  std::atomic<bool> is_open_ = true;
  std::vector<std::future<void>> threads_;
};

// Spins, and then yields, until another thread has set the flag.
void wait_for(const std::atomic<bool>& flag);

}  // namespace certlp::detail::barrier
