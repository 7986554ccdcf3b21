// The work of the methods in this folder, counted in the simplex's units so that they can race it.
//
// Work that the team shares can be given a discount. The simplex keeps pace with the meter, and so
// spends the difference as a helper.
#pragma once

#include <atomic>
#include <cstdint>

#include "barrier/team.h"
#include "support/control.h"

namespace certlp::detail::barrier {

// A rival has finished with less work.
struct Outpaced : std::exception {};

// A dense kernel does this many multiplications in the time of one unit, and a sparse one about 1.
inline constexpr double kDenseProductsPerUnit = 16;

inline std::int64_t as_work(double estimate) {
  return static_cast<std::int64_t>(std::min(estimate, 1e17));
}

class Meter {
 public:
  // Another thread may lower the limit.
  Meter(const Control& limits, Team& workers, const std::atomic<std::int64_t>& limit)
      : control(limits), team(workers), limit_(limit) {}

  const Control& control;
  Team& team;

  std::int64_t work() const { return work_; }
  const std::atomic<std::int64_t>& limit() const { return limit_; }
  // No run on this meter counts as ending sooner.
  std::int64_t promised() const { return std::max<std::int64_t>(work_, promised_); }
  bool should_stop() const { return promised() > limit_ || control.should_stop(); }

  // Call before the work is done. Throws Outpaced or Interrupted.
  void charge(double work) {
    work_ += as_work(work);
    wants_help_ = false;
    check();
  }
  void charge_shared(double work) {
    constexpr double kDiscount = 8;
    const double at_full_price = std::clamp(discount_from_ - static_cast<double>(work_), 0.0, work);
    work_ += as_work(at_full_price + (work - at_full_price) / kDiscount);
    wants_help_ = at_full_price < work;
    check();
  }
  // So much more is to come. A race that is lost then ends at once, and keeps no winner waiting.
  void promise(double work) {
    promised_ = std::max(promised_, work_ + as_work(work));
    check();
  }
  void check() const {
    control.poll();
    if (promised() > limit_) throw Outpaced();
  }

  void discount_from(double work) { discount_from_ = work; }
  // For the thread of a rival that has done so much work: helps until the meter has caught up.
  void lend_thread(std::int64_t work) {
    team.help_while([&] { return wants_help_ && work_ < work; });
  }
  void dismiss_helpers() { wants_help_ = false; }

 private:
  const std::atomic<std::int64_t>& limit_;
  std::atomic<std::int64_t> work_ = 0;
  std::int64_t promised_ = 0;
  std::atomic<bool> wants_help_ = false;
  double discount_from_ = 1e30;
};

}  // namespace certlp::detail::barrier
