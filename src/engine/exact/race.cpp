#include "exact/race.h"

#include <condition_variable>

#include "barrier/interior_point.h"
#include "barrier/pdhg.h"
#include "support/threads.h"

namespace certlp::detail::exact {
namespace {

using barrier::as_work;
using barrier::Meter;
using barrier::Plan;
using Problem = simplex::Lp<double>;

constexpr double kWorkPerSecond = 8e8;  // Roughly. It only says how long to sleep.
constexpr double kLeastForBarrier = 7e6;
constexpr double kWithoutPlan = 1e12;  // The work that a factor too large for memory stands for.

void lower_to(WorkLimit& limit, std::int64_t work) {
  for (std::int64_t old = limit; work < old && !limit.compare_exchange_weak(old, work);) {
  }
}

double expected_work(const Problem& lp, const std::optional<Plan>& plan) {
  return plan ? barrier::expected_work(lp, *plan) : kWithoutPlan;
}

Finish by_barrier(const Problem& lp, const std::optional<Plan>& plan, Meter& meter) {
  return plan ? run_barrier(lp, *plan, meter) : Finish();
}

// Where the factor is dear, many first-order steps cost a fraction of it, and so are tried first.
Finish by_pdhg_instead(const Problem& lp, const std::optional<Plan>& plan, Meter& meter) {
  constexpr double kFewestUsefulSteps = 1500;
  const double most_steps = expected_work(lp, plan) / barrier::pdhg_step_work(lp) / 3;
  return most_steps >= kFewestUsefulSteps ? run_pdhg(lp, most_steps, plan ? &*plan : nullptr, meter)
                                          : Finish();
}

// The method that was asked for, or else the dual simplex.
Finish by_choice(const Problem& lp, LpMethod method, Meter& meter) {
  constexpr double kMostSteps = 1e6;
  Finish finish = method == LpMethod::kPdhg ? run_pdhg(lp, kMostSteps, nullptr, meter)
                                            : by_barrier(lp, cheapest_plan(lp, meter), meter);
  if (finish.has_concluded()) return finish;
  return SimplexRun(lp, LpMethod::kDual, meter.control).go(meter.limit());
}

// The simplex gets a good share of what the others should take, so that no method costs many times
// what the best one would have.
Finish in_turns(const Problem& lp, Meter& meter) {
  const auto has_ended = [](const Finish& finish) {
    return finish.claim.outcome != simplex::Outcome::kStopped;
  };
  SimplexRun dual(lp, LpMethod::kDual, meter.control);
  WorkLimit limit = as_work(8 * kLeastForBarrier + barrier::least_work(lp));
  if (Finish finish = dual.go(limit); has_ended(finish)) return finish;
  const std::optional<Plan> plan = cheapest_plan(lp, meter);
  const double expected = expected_work(lp, plan);
  limit += as_work(std::min(expected / 2, 4 * barrier::least_work(lp)));
  if (Finish finish = dual.go(limit); has_ended(finish)) return finish;
  Finish finish = by_pdhg_instead(lp, plan, meter);
  if (!finish.has_concluded()) finish = by_barrier(lp, plan, meter);
  return finish.has_concluded() ? finish : dual.go(meter.limit());
}

class Race {
 public:
  Race(const Problem& lp, int threads, const Control& control)
      : lp_(lp), team_(threads - 2, 1), meter_(control, team_, limit_) {
    dual_control_.deadline = control.deadline;
    dual_control_.cancel = control.cancel;
    // An iterative method's error says more about how far there is to go.
    if (!control.progress) return;
    dual_control_.progress = [this](const std::string& line) {
      if (!is_iterating_) meter_.control.poll([&] { return line; });
    };
  }

  Finish run() {
    std::future<Finish> rival =
        std::async(launch_policy(true), [this] { return report(run_rivals()); });
    Finish dual;
    try {
      dual = report(
          SimplexRun(lp_, LpMethod::kDual, dual_control_).go(limit_, [this](std::int64_t work) {
            meter_.lend_thread(work);
          }));
    } catch (...) {
      stop_at(0);  // Or the rival would run to its end.
      throw;
    }
    meter_.lend_thread(dual.work);
    Finish other = rival.get();
    return other.work < dual.work ? std::move(other) : std::move(dual);
  }

 private:
  void stop_at(std::int64_t work) {
    lower_to(limit_, work);
    lower_to(primal_limit_, work);
    const std::scoped_lock lock(mutex_);
    has_report_ = true;
    reported_.notify_all();
  }

  Finish report(Finish finish) {
    stop_at(finish.work);
    return finish;
  }

  Finish run_rivals() {
    Finish finish;
    try {
      finish = rivals_in_order();
    } catch (const barrier::Outpaced&) {  // The simplex has won,
    } catch (const std::bad_alloc&) {     // or may yet, with far less memory.
    } catch (...) {
      leave();
      throw;
    }
    leave();
    return finish;
  }

  void leave() {
    is_iterating_ = false;
    meter_.dismiss_helpers();
  }

  Finish rivals_in_order() {
    // The primal simplex seldom wins unless the matrix is large and wide, and then soon.
    const bool is_wide = lp_.matrix.entries() >= 20000 && lp_.columns() >= 6 * lp_.rows;
    const double least = barrier::least_work(lp_);
    if (is_wide) {
      const std::int64_t allowed = as_work(3 * kLeastForBarrier + least / 5);
      lower_to(primal_limit_, allowed);
      Finish primal = SimplexRun(lp_, LpMethod::kPrimal, meter_.control).go(primal_limit_);
      if (primal.work <= allowed) return primal;
      meter_.charge(static_cast<double>(allowed));
    } else {
      stay_idle(kLeastForBarrier);
    }
    meter_.promise(least / 2);
    const std::optional<Plan> plan = cheapest_plan(lp_, meter_);
    const double expected = expected_work(lp_, plan);
    // From then on the simplex is unlikely to win, and its thread is better spent helping.
    meter_.discount_from(expected / 3);
    is_iterating_ = true;
    Finish finish = by_pdhg_instead(lp_, plan, meter_);
    if (!finish.has_concluded() && plan) {
      is_iterating_ = false;
      stay_idle(expected / 12 - static_cast<double>(meter_.work()));
      is_iterating_ = true;
      finish = run_barrier(lp_, *plan, meter_);
    }
    is_iterating_ = false;
    // They fail on an infeasible model, which the primal simplex often ends first.
    if (!finish.has_concluded()) finish = run_primal(lp_, meter_);
    finish.work = std::max(finish.work, meter_.promised());
    return finish;
  }

  // A busy thread slows the other down, so this one sleeps through the work that it is charged.
  void stay_idle(double work) {
    if (work <= 0) return;
    meter_.charge(work);
    std::unique_lock lock(mutex_);
    reported_.wait_for(lock, std::chrono::duration<double>(work / kWorkPerSecond),
                       [this] { return has_report_; });
    meter_.check();
  }

  const Problem& lp_;
  WorkLimit limit_ = INT64_MAX;
  WorkLimit primal_limit_ = INT64_MAX;
  barrier::Team team_;
  Meter meter_;
  Control dual_control_;
  std::atomic<bool> is_iterating_ = false;
  std::mutex mutex_;
  std::condition_variable reported_;
  bool has_report_ = false;
};

}  // namespace

Finish race(const Problem& lp, LpMethod method, int threads, const Control& control) {
  constexpr int kWorthAThread = 4000;  // Entries. With fewer, the simplex is done before it starts.
  const WorkLimit unlimited = INT64_MAX;
  if (method == LpMethod::kDual || method == LpMethod::kPrimal)
    return SimplexRun(lp, method, control).go(unlimited);
  if (method == LpMethod::kAutomatic && threads > 1 && lp.matrix.entries() >= kWorthAThread)
    return Race(lp, threads, control).run();
  barrier::Team team(threads - 1);
  Meter meter(control, team, unlimited);
  return method == LpMethod::kAutomatic ? in_turns(lp, meter) : by_choice(lp, method, meter);
}

}  // namespace certlp::detail::exact
