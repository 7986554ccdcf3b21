#include "integer/search/team.h"

#include <fmt/core.h>

#include "integer/search/crew.h"
#include "support/doubles.h"
#include "support/stage_timer.h"
#include "support/threads.h"

namespace certlp::detail::integer {
namespace {

using Seconds = std::chrono::duration<double>;
using Stage = BranchAndCut::Stage;

class Team {
 public:
  Team(Formulation& formulation, Incumbent& incumbent, const SearchOptions& options,
       const Control& control)
      : f_(formulation),
        incumbent_(incumbent),
        options_(options),
        control_(control),
        scouts_incumbent_(incumbent),
        main_(formulation, incumbent, options, quiet_),
        scouts_(scouts_incumbent_, quiet_) {
    quiet_.deadline = control.deadline;
    quiet_.cancel = control.cancel;
  }

  SearchEnd run(Statistics& statistics) {
    SearchEnd end;
    try {
      while (!main_.is_over() && !scouts_.has_proof() && (end.limit = limit_reached()) == nullptr) {
        const StageTimer timer(statistics, main_.stage() == Stage::kTree ? "search" : "root");
        control_.poll([this] { return progress(); });
        if (options_.between_nodes && main_.stage() != Stage::kPresolve)
          options_.between_nodes(effort_in_nodes());
        take_turn();
      }
    } catch (const Interrupted&) {
      end.limit = control_.stop_reason();
      incumbent_.offer(scouts_incumbent_);
      if (crew_) crew_->share_points();
    }
    const Counts all = counts();
    statistics.nodes += std::max<std::int64_t>(all.nodes, end.limit == nullptr ? 1 : 0);
    statistics.exact_nodes += all.exact_nodes;
    statistics.iterations += all.iterations;
    statistics.cuts = main_.cuts();
    if (end.limit != nullptr && main_.stage() == Stage::kTree) wind_up();
    end.best = main_.proved();
    if (!main_.is_over() && scouts_.has_proof()) end.best = {*scouts_.take_proof(f_.log)};
    end.fallback = main_.proved_at_root();
    end.is_unbounded = main_.stage() == Stage::kUnbounded;
    return end;
  }

 private:
  static constexpr int kMostThreads = 16;
  static constexpr std::int64_t kLeastTurn = 2'000'000;
  static constexpr std::int64_t kLongestTurn = 30'000'000;

  Counts counts() const {
    Counts all = main_.counts();
    all += dismissed_;
    if (crew_) all += crew_->helpers_counts();
    return all;
  }

  // Bounds that creep can make the root, or a few nodes, cost as much as a large tree.
  std::int64_t effort_in_nodes() const {
    constexpr std::int64_t kWorkOfDearNode = 200'000;
    const Counts all = counts();
    return std::max(all.nodes, std::min(all.work / kWorkOfDearNode, options_.node_limit));
  }

  std::vector<TreeSearch*> searches() {
    std::vector<TreeSearch*> all;
    if (main_.stage() == Stage::kTree) all.push_back(main_.search());
    for (int k = 1; crew_ && !all.empty() && k < crew_->size(); ++k) all.push_back(&(*crew_)[k]);
    return all;
  }

  // Closing an open node and checking that costs about as much as a node has cost the proof so far.
  double seconds_to_finish() {
    std::size_t open = 0;
    for (const TreeSearch* search : searches()) open += search->open_nodes();
    const double share_open = static_cast<double>(open) / static_cast<double>(counts().nodes + 1);
    const double work = static_cast<double>(f_.log.checking_work()) * (1 + 3 * share_open) *
                            (options_.is_proof_compressed ? 2 : 1) +
                        0.3 * share_open * static_cast<double>(counts().work);
    return work * Seconds(Control::Clock::now() - begun_).count() /
           static_cast<double>(turns_work_ + 100'000'000);
  }

  const char* limit_reached() {
    if (main_.stage() != Stage::kTree) return nullptr;
    if (counts().nodes >= options_.node_limit) return "node limit";
    std::int64_t bytes = 0;
    for (const TreeSearch* search : searches()) bytes += search->bytes();
    if (bytes > options_.tree_bytes) return "memory limit";
    const bool is_late =
        control_.deadline &&
        seconds_to_finish() > Seconds(*control_.deadline - Control::Clock::now()).count() + 0.3;
    return is_late ? "time limit" : nullptr;
  }

  // Runs the first here and the others on threads of their own, if there are to be any.
  void run_together(const std::vector<std::function<void()>>& tasks) const {
    std::vector<std::future<void>> others;
    for (std::size_t k = 1; k < tasks.size(); ++k)
      others.push_back(std::async(launch_policy(options_.threads > 1), tasks[k]));
    tasks[0]();
    for (std::future<void>& other : others) other.get();
  }

  // Helpers join once the tree has nodes to spare.
  void share_out_nodes() {
    if (!crew_ && main_.stage() == Stage::kTree && main_.search()->open_nodes() >= 4) {
      const int helpers = std::clamp(options_.threads, 2, kMostThreads) - 1;
      crew_.emplace(*main_.search(), incumbent_, helpers, options_, quiet_);
      crew_start_ = main_.starts();
    }
    if (!crew_) return;
    crew_->balance();
    main_.note_least_elsewhere(crew_->helpers_least_bound());
  }

  // One task to a thread. The second thread either scouts or works in the tree.
  std::vector<std::function<void()>> plan_turn(std::int64_t work) {
    const int members = crew_ ? crew_->size() : 1;
    int first_busy = 0;
    while (first_busy + 1 < members && !(*crew_)[first_busy].has_open_nodes()) ++first_busy;
    const std::int64_t nodes = options_.node_limit - counts().nodes;
    const auto nodes_for = [=](int k) {
      return nodes / members + (k == first_busy ? nodes % members : 0);
    };

    std::vector<std::function<void()>> tasks{[=, this] { main_.run(work, nodes_for(0)); }};
    const bool is_second_idle = !crew_ || !(*crew_)[1].has_open_nodes();
    was_held_up_ = !was_held_up_ && crew_ && crew_->is_held_up();
    if (options_.heuristics && nodes > 0 && first_busy != 1 && !was_held_up_ &&
        scouts_.plan(main_, f_, is_second_idle)) {
      // A step at the root can be much longer than a turn, and the next is likely to be as long.
      const std::int64_t length =
          main_.stage() == Stage::kTree ? work : std::max(work, last_turn_ * 3 / 4);
      tasks.emplace_back([=, this] { scouts_.run(length); });
    }
    for (int k = static_cast<int>(tasks.size()); k < members; ++k)
      tasks.emplace_back([=, this] { search_for((*crew_)[k], work, nodes_for(k)); });
    return tasks;
  }

  void take_turn() {
    const std::int64_t before = main_.counts().work;
    const std::int64_t work = std::clamp(before / 64, kLeastTurn, kLongestTurn);
    share_out_nodes();
    const std::vector<std::function<void()>> tasks = plan_turn(work);
    run_together(tasks);
    last_turn_ = main_.counts().work - before;
    turns_work_ += std::max(work, last_turn_) * (options_.threads > 1 ? 1 : std::ssize(tasks));
    exchange();
  }

  void search_for(TreeSearch& search, std::int64_t work, std::int64_t nodes) const {
    for (const Counts before = search.counts(); search.has_open_nodes() &&
                                                search.counts().work - before.work < work &&
                                                search.counts().nodes - before.nodes < nodes;) {
      quiet_.poll();
      search.step();
    }
  }

  // After a restart, the helpers have only their points to give.
  void exchange() {
    incumbent_.offer(scouts_incumbent_);
    if (crew_ && (main_.stage() != Stage::kTree || main_.starts() != crew_start_)) {
      crew_->share_points();
      dismissed_ += crew_->helpers_counts();
      crew_.reset();
    }
    if (crew_) crew_->exchange();
    if (!crew_ && main_.search() != nullptr) main_.search()->brancher.news.clear();
    main_.look_for_closed_root();
    scouts_incumbent_.offer(incumbent_);
  }

  // A little less than every open node seems able to prove; empty if the root has proved as much.
  std::optional<Rational> common_bound() {
    double least = simplex::kInfinity;
    for (const TreeSearch* search : searches()) least = std::min(least, search->least_bound());
    if (!(std::abs(least) < 1e15)) return std::nullopt;
    const auto on_grid = static_cast<Int128>(std::floor((least - 2e-6 * std::abs(least)) * 0x1p20));
    const Rational bound = Rational::fraction(on_grid - 1, 1 << 20);
    if (f_.stated_value(f_.has_whole_objective ? bound.ceil() : bound) <=
        main_.proved().bound.value)
      return std::nullopt;
    return bound;
  }

  // Winding up may overrun a limit by a moment. False if that cannot be enough.
  bool allow_a_moment() {
    const Control::Clock::time_point soon = Control::Clock::now() + std::chrono::milliseconds(400);
    if (quiet_.deadline) quiet_.deadline = std::max(soon, *quiet_.deadline);
    if (quiet_.cancel == nullptr || !*quiet_.cancel) return true;
    quiet_.cancel = nullptr;
    quiet_.deadline = soon;
    return seconds_to_finish() < 1.5;
  }

  // Lowers the goal to what every open node can prove, and closes them all.
  void wind_up() {
    if (crew_ && main_.starts() != crew_start_) return;
    const std::optional<Rational> target = common_bound();
    if (!target || !allow_a_moment()) return;
    std::vector<std::function<void()>> tasks;
    for (TreeSearch* search : searches()) {
      tasks.emplace_back([this, search, &target] {
        if (Relaxation* relaxation = search->bounder.relaxation()) relaxation->recover();
        search->reasoner.aim_at(*target);
        do quiet_.poll();
        while (search->has_open_nodes() && search->close_one_as_it_is());
      });
    }
    try {
      run_together(tasks);
    } catch (const Interrupted&) {
      return;
    }
    exchange();
  }

  std::string progress() {
    const int sense = f_.maximize ? -1 : 1;
    const double bound = main_.estimated_bound();
    std::size_t open = 0;
    for (const TreeSearch* search : searches()) open += search->open_nodes();
    const std::string text =
        fmt::format("{} nodes, {} open, bound {:.7g}", counts().nodes, open, sense * bound);
    if (!incumbent_.point()) return text + ", no point yet";
    const double best = to_double(incumbent_.value());
    return text + fmt::format(", best {:.7g}, gap {:.2f}%", sense * best,
                              100 * (best - bound) / std::max(std::abs(best), 1e-9));
  }

  Formulation& f_;
  Incumbent& incumbent_;
  const SearchOptions& options_;
  const Control& control_;
  Control quiet_;  // The same limits, without progress.
  Incumbent scouts_incumbent_;
  BranchAndCut main_;
  Scouts scouts_;
  std::optional<Crew> crew_;
  int crew_start_ = 0;  // The start of the main search to which it belongs.
  Counts dismissed_;
  const Control::Clock::time_point begun_ = Control::Clock::now();
  std::int64_t turns_work_ = 0;
  std::int64_t last_turn_ = 0;
  bool was_held_up_ = false;  // The scouts then give way, but not twice running.
};

}  // namespace

SearchEnd search(Formulation& formulation, Incumbent& incumbent, const SearchOptions& options,
                 const Control& control, Statistics& statistics) {
  return Team(formulation, incumbent, options, control).run(statistics);
}

}  // namespace certlp::detail::integer
