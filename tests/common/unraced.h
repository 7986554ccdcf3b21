// A meter with no rival and no limit.
#pragma once

#include "barrier/meter.h"

namespace certlp::detail::test {

struct Unraced {
  explicit Unraced(int threads) : team(threads - 1) {}

  Control control;
  std::atomic<std::int64_t> limit = INT64_MAX;
  barrier::Team team;
  barrier::Meter meter{control, team, limit};
};

}  // namespace certlp::detail::test
