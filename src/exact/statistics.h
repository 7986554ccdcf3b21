// Where the time of a solve went. Nothing here influences a result.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace certlp::detail::exact {

struct Statistics {
  struct Stage {
    std::string name;
    double seconds = 0;
  };

  std::vector<Stage> stages;  // In order of first use.
  int presolved_rows = 0;
  int presolved_columns = 0;
  std::string method;  // The one whose basis was taken.
  std::int64_t iterations = 0;
  int liftings = 0;
  int refinements = 0;
  int precision = 53;  // The most bits that the simplex used.
  std::int64_t exact_pivots = 0;

  // Of branch and cut.
  std::int64_t nodes = 0;
  std::int64_t exact_nodes = 0;  // Those at which rounded duals were not enough.
  int cuts = 0;
  std::int64_t proof_steps = 0;
};

// Adds its lifetime to a stage.
class StageTimer {
 public:
  StageTimer(Statistics& statistics, const std::string& name) : stages_(statistics.stages) {
    stage_ = std::ranges::find(stages_, name, &Statistics::Stage::name) - stages_.begin();
    if (stage_ == stages_.size()) stages_.push_back({name});
  }
  StageTimer(const StageTimer&) = delete;
  StageTimer& operator=(const StageTimer&) = delete;
  ~StageTimer() {
    stages_[stage_].seconds += std::chrono::duration<double>(Clock::now() - start_).count();
  }

 private:
  using Clock = std::chrono::steady_clock;
  std::vector<Statistics::Stage>& stages_;
  std::size_t stage_ = 0;
  Clock::time_point start_ = Clock::now();
};

}  // namespace certlp::detail::exact
