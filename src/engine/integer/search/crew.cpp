#include "integer/search/crew.h"

namespace certlp::detail::integer {
namespace {

constexpr std::size_t kEnoughNodes = 4;

bool has_much_better_nodes(const TreeSearch& rich, const TreeSearch& poor) {
  const double gap = rich.reasoner.goal.cutoff() - rich.least_bound();
  return poor.least_bound() - rich.least_bound() > 0.1 * gap;
}

}  // namespace

Crew::Helper::Helper(TreeSearch& leader, const Incumbent& best, const SearchOptions& options,
                     const Control& control)
    : f(leader.reasoner.f, &leader.reasoner.f.log),
      incumbent(best),
      search(f, incumbent, options, control,
             leader.bounder.relaxation() != nullptr ? leader.bounder.relaxation()->save().get()
                                                    : nullptr) {
  search.brancher.history = leader.brancher.history;
  search.shared_rows = static_cast<int>(f.rows.size());
}

Crew::Crew(TreeSearch& leader, Incumbent& incumbent, int helpers, const SearchOptions& options,
           const Control& control)
    : incumbent_(incumbent), members_{&leader} {
  leader.brancher.news.clear();
  leader.shared_rows = static_cast<int>(leader.reasoner.f.rows.size());
  for (int k = 0; k < helpers; ++k)
    members_.push_back(&helpers_.emplace_back(leader, incumbent, options, control).search);
}

Counts Crew::helpers_counts() const {
  Counts counts;
  for (const Helper& helper : helpers_) counts += helper.search.counts();
  return counts;
}

double Crew::helpers_least_bound() const {
  double least = simplex::kInfinity;
  for (const Helper& helper : helpers_) least = std::min(least, helper.search.least_bound());
  return least;
}

bool Crew::is_held_up() const {
  return members_[1]->open_nodes() <= kEnoughNodes + 1 &&
         has_much_better_nodes(*members_[1], *members_[0]);
}

void Crew::share_points() {
  for (const Helper& helper : helpers_) incumbent_.offer(helper.incumbent);
  for (Helper& helper : helpers_) helper.incumbent.offer(incumbent_);
}

void Crew::exchange() {
  share_points();
  share_history();
  while (deliver_results()) continue;
  std::erase_if(loans_, [this](const auto& numbered) {
    const auto& [number, loan] = numbered;
    if (members_[loan.giver]->still_needs(number)) return false;
    for (const int k : {loan.giver, loan.taker}) members_[k]->drop_job(number);
    return true;
  });
}

void Crew::share_history() {
  for (TreeSearch* observer : members_) {
    for (const Observation& observation : observer->brancher.news) {
      for (TreeSearch* other : members_) {
        if (other != observer) other->brancher.history.record(observation);
      }
    }
    observer->brancher.news.clear();
  }
}

// A result may close the root of another job. Its steps reach the trunk before anything uses them.
bool Crew::deliver_results() {
  for (Helper& helper : helpers_) members_[0]->reasoner.f.log.absorb(helper.f.log);
  std::vector<JobResult> results;
  for (TreeSearch* member : members_) {
    std::ranges::copy_if(member->results, std::back_inserter(results),
                         [](const JobResult& r) { return r.number >= 0; });
    std::erase_if(member->results, [](const JobResult& r) { return r.number >= 0; });
  }
  for (const JobResult& result : results) {
    if (const auto loan = loans_.extract(result.number))
      members_[loan.mapped().giver]->take_result(result);
  }
  return !results.empty();
}

void Crew::lend(int giver, int taker) {
  std::optional<Job> job = members_[giver]->give_job(jobs_);
  if (!job) return;
  loans_[jobs_++] = {giver, taker};
  members_[taker]->accept(std::move(*job));
}

void Crew::balance() {
  constexpr int kMostJobs = 4;
  for (int taker = 0; taker < size(); ++taker) {
    const TreeSearch& poor = *members_[taker];
    const auto richest = std::ranges::min_element(members_, {}, [&](const TreeSearch* member) {
      return member == &poor || member->open_nodes() < 2 ? simplex::kInfinity
                                                         : member->least_bound();
    });
    const TreeSearch& rich = **richest;
    if (&rich == &poor) continue;
    if (poor.open_nodes() >= kEnoughNodes && !has_much_better_nodes(rich, poor)) continue;
    for (int k = 0;
         k < kMostJobs && rich.open_nodes() > std::min(poor.open_nodes(), kEnoughNodes) + 1; ++k)
      lend(static_cast<int>(richest - members_.begin()), taker);
  }
}

}  // namespace certlp::detail::integer
