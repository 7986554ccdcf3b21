// Loops whose turns are independent, shared among a fixed number of threads.
//
// Loops may be nested. A thread that has run out of work gives its place to any loop that is still
// going, so that the longer of two unequal jobs gets every core in the end. A loop only takes on
// help once it has run for longer than starting a thread does. So the clock decides who does a
// turn, and a result must not depend on that.
//
// Invariant: spare_ is the number of threads allowed, less those at work.
#pragma once

#include <atomic>
#include <functional>

#include "support/control.h"

namespace certlp::detail {

class Workers {
 public:
  // `stage` is shown as progress. The control must outlive this.
  Workers(int threads, const Control& control, const char* stage)
      : control_(control), stage_(stage), spare_(threads - 1) {}

  const Control& control() const { return control_; }

  // turn(0), ..., turn(count - 1), in any order. With `is_long`, the first turn is not waited for
  // before help is taken. Throws Interrupted at the control's limits, or what a turn threw.
  void for_each(int count, const std::function<void(int)>& turn, bool is_long = false) const;

 private:
  class Loop;

  const Control& control_;
  const char* stage_;
  mutable std::atomic<int> spare_;
};

}  // namespace certlp::detail
