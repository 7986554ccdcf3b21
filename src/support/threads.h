// When work gets a thread of its own.
#pragma once

#include <future>
#include <string>
#include <thread>
#include <utility>
#include <vector>

namespace certlp::detail {

// Work that is worth a thread is done by its caller if the system has none to give.
inline std::launch launch_policy(bool is_worth_a_thread) {
  return is_worth_a_thread ? std::launch::async | std::launch::deferred : std::launch::deferred;
}

// Runs `work` on this thread and on count - 1 others. It must take its tasks from a shared list,
// since a thread that cannot be started has its turn only after this one.
template <class Work>
void on_threads(int count, const Work& work) {
  std::vector<std::future<void>> helpers;
  for (int k = 1; k < count; ++k)
    helpers.push_back(std::async(launch_policy(true), std::cref(work)));
  work();
  for (std::future<void>& helper : helpers) helper.get();
}

// sink(make(0)), sink(make(1)), ... The pieces are made on several threads, a few at a time, so
// that a long text is never all in memory. Meanwhile this thread gives the last few to the sink.
template <class Make, class Sink>
void make_in_order(std::size_t count, int threads, const Make& make, const Sink& sink) {
  const std::size_t window = threads == 1 ? 1 : 4 * static_cast<std::size_t>(threads);
  const std::thread::id caller = std::this_thread::get_id();
  std::vector<std::string> ready;
  for (std::size_t first = 0; first < count; first += window) {
    std::vector<std::string> pieces(std::min(window, count - first));
    std::atomic<std::size_t> next = 0;
    on_threads(static_cast<int>(std::min<std::size_t>(threads, pieces.size())), [&] {
      if (std::this_thread::get_id() == caller) {
        for (const std::string& piece : std::exchange(ready, {})) sink(piece);
      }
      for (std::size_t k = next++; k < pieces.size(); k = next++) pieces[k] = make(first + k);
    });
    ready = std::move(pieces);
  }
  for (const std::string& piece : ready) sink(piece);
}

}  // namespace certlp::detail
