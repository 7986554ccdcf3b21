#include "integer/solve_integer.h"

#include "check/lp_rules.h"
#include "check/vipr_model.h"
#include "exact/solve_lp.h"
#include "integer/lattice/lattice_search.h"
#include "integer/presolve/tightening.h"
#include "integer/proof/safe_bounds.h"
#include "integer/proof/vipr_writer.h"
#include "integer/search/team.h"
#include "support/common_measure.h"

namespace certlp::detail::integer {
namespace {

// Even the shortest proof restates the model, and the checker matches each line with it.
Control::Clock::duration time_to_restate(const Model& model) {
  using std::chrono::nanoseconds;
  constexpr nanoseconds kPerLine{4000};
  constexpr nanoseconds kPerEntry{300};
  nanoseconds time = kPerLine * (model.row_count() + model.column_count());
  for (const Column& column : model.columns) time += kPerEntry * std::ssize(column.entries);
  return time;
}

// One proof about a model, from its premises to the checked text.
class ProofSession {
 public:
  ProofSession(const Model& model, const ProofOptions& options, Statistics& statistics)
      : model_(model),
        with_constant_(model.constant.is_zero() ? std::nullopt
                                                : std::optional(vipr::with_constant_column(model))),
        stated_(with_constant_ ? *with_constant_ : model),
        options_(options),
        statistics_(statistics),
        f_(stated_),
        incumbent_(stated_, options.gap) {}

  Answer by_branch_and_cut(const Control& control) {
    if (options_.start_point != nullptr) offer(*options_.start_point);
    const SearchEnd end = search_in_time(f_, incumbent_, control);
    Answer answer =
        end.is_unbounded ? search_for_any_point(control) : conclude_in_time(end, control);
    if (answer.proved.status == Status::kUndecided && *answer.stop_reason == 0)
      answer.stop_reason = end.limit != nullptr ? end.limit : kGapLimit;
    return answer;
  }

  Answer by_lattice(lattice::Effort effort) {
    Prover prover(f_);
    lattice::SearchEnd end = lattice::search(f_, prover, incumbent_, effort);
    if (end.ray) return unbounded(*incumbent_.point(), std::move(*end.ray));
    return conclude({std::move(end.bound)}, options_.vipr);
  }

  void restate(const Certificate& certificate) {
    conclude({bound_from(certificate)}, options_.vipr);
  }

 private:
  void offer(ScaledVector x) {
    x.values.resize(stated_.columns.size(), x.denominator);  // The constant's column is 1.
    incumbent_.offer(x);
  }

  SearchEnd search_in_time(Formulation& f, Incumbent& incumbent, const Control& control) {
    Control sooner;
    if (control.deadline) sooner.deadline = *control.deadline - time_to_restate(model_);
    sooner.cancel = control.cancel;
    sooner.progress = control.progress;
    return search(f, incumbent, options_.search, sooner, statistics_);
  }

  // For a model whose relaxation is unbounded, only feasibility is in question.
  Answer search_for_any_point(const Control& control) {
    Model without_objective = stated_;
    for (Column& column : without_objective.columns) column.cost = 0;
    Formulation f(without_objective);
    Incumbent incumbent(without_objective);
    const SearchEnd end = search_in_time(f, incumbent, control);
    const char* limit = end.limit;
    try {
      if (incumbent.point()) {
        Statistics ignored;
        return unbounded(*incumbent.point(),
                         exact::solve_lp(relaxed(stated_), {}, control, ignored).certificate.ray);
      }
    } catch (const Interrupted&) {
      limit = control.stop_reason();
    }
    const bool is_infeasible =
        !incumbent.point() && end.best.bound.fact != kNoFact && !end.best.bound.value;
    Answer answer = write({&stated_, {is_infeasible, {}}, std::nullopt, &f.log},
                          is_infeasible ? end.best : Checkpoint(), options_.vipr, {});
    if (!is_infeasible) answer.stop_reason = limit;
    return answer;
  }

  Bound bound_from(const Certificate& certificate) {
    Prover prover(f_);
    if (certificate.status == Status::kOptimal) {
      offer(certificate.primal);
      Multipliers duals = multipliers_of(certificate.dual);
      for (Entry& dual : duals.rows) dual.value *= model_.sense();
      return prover.conclude_bound(prover.combine(f_.objective, duals).value(), incumbent_.value());
    }
    std::optional<Combination> sum = prover.combine({}, multipliers_of(certificate.farkas));
    if (sum && sum->value.sign() > 0) return {prover.conclude_absurd(std::move(*sum))};
    return {tighten(f_, Control()).contradiction};  // Two sides cross.
  }

  // A long proof gives way to a short one at a limit. Unless the sink can take it back, it is
  // therefore held back until it has been checked, which is only worth while under a deadline.
  Answer conclude_in_time(const SearchEnd& end, const Control& control) {
    constexpr std::chrono::milliseconds kGrace{600};
    const bool holds_back = options_.vipr && !options_.take_back_vipr;
    if ((holds_back && !control.deadline) || f_.log.checking_work() < options_.prompt_work ||
        end.best.bound.fact == end.fallback.bound.fact)
      return conclude(end.best, options_.vipr);
    Control with_grace;
    if (control.deadline) with_grace.deadline = *control.deadline + kGrace;
    if (control.cancel != nullptr && !*control.cancel) with_grace.cancel = control.cancel;
    Spool text;
    try {
      const auto sink = [&](std::string_view piece) {
        with_grace.poll();
        if (holds_back) return text.append(piece);
        if (options_.vipr) options_.vipr(piece);
      };
      Answer answer = conclude(end.best, sink, [&] { with_grace.poll(); });
      if (holds_back) text.drain(options_.vipr);
      return answer;
    } catch (const Interrupted&) {
      if (options_.take_back_vipr) options_.take_back_vipr();
      Answer answer = conclude(end.fallback, options_.vipr);
      if (answer.proved.status == Status::kUndecided) answer.stop_reason = with_grace.stop_reason();
      return answer;
    }
  }

  Answer conclude(Checkpoint last, const TextSink& sink, const std::function<void()>& poll = {}) {
    FinishedProof proof{&stated_, {}, std::nullopt, &f_.log};
    Interval range;  // As a minimisation.
    if (incumbent_.point()) {
      proof.solution = *incumbent_.point();
      range.upper = incumbent_.value();
      // A contradiction then only says that no point is better.
      if (last.bound.fact != kNoFact && !last.bound.value)
        last = {bound_from_contradiction(last.bound.fact)};
    }
    if (last.bound.value)
      range.lower = std::min(*last.bound.value, range.upper.value_or(*last.bound.value));
    proof.claim.infeasible = last.bound.fact != kNoFact && !last.bound.value;
    if (range.lower)
      (model_.maximize ? proof.claim.range.upper : proof.claim.range.lower) =
          *range.lower * model_.sense();
    if (range.upper)
      (model_.maximize ? proof.claim.range.lower : proof.claim.range.upper) =
          *range.upper * model_.sense();
    return write(std::move(proof), last, sink, poll);
  }

  Bound bound_from_contradiction(Fact contradiction) {
    Prover prover(f_);
    Combination sum;
    sum.use(contradiction, 1);
    return {
        prover.conclude_as_stated(std::move(sum), prover.objective_at_least(incumbent_.value())),
        incumbent_.value()};
  }

  Answer write(FinishedProof proof, const Checkpoint& last, const TextSink& sink,
               const std::function<void()>& poll) {
    const StageTimer timer(statistics_, "writing and checking");
    statistics_.proof_steps = proof.steps = proof.log->trim(last.bound.fact, last.bytes, poll);
    Answer answer{
        Proved::by(write_and_check(proof, model_, sink, options_.search.threads)), {}, {}, true};
    if (proof.solution) answer.point = users_vector(*proof.solution);
    return answer;
  }

  ScaledVector users_vector(std::vector<Rational> values) const {
    values.resize(model_.columns.size());
    return {std::move(values)};
  }

  // With whole steps along the ray, every point on the way is integral.
  Answer unbounded(const std::vector<Rational>& point, ScaledVector ray) const {
    std::vector<Entry> entries = multipliers_of(ray).rows;
    const Rational measure = common_measure(entries);
    for (Rational& value : ray.values) value /= measure;
    Certificate certificate;
    certificate.status = Status::kUnbounded;
    certificate.primal = users_vector(point);
    certificate.ray = users_vector(std::move(ray.values));
    if (const Verdict fault = check_certificate(model_, certificate)) {
      throw std::logic_error("the checker rejected our ray: " + fault->reason());
    }
    return {Proved::by(certificate), certificate.primal, {}, false};
  }

  const Model& model_;
  const std::optional<Model> with_constant_;
  const Model& stated_;
  const ProofOptions& options_;
  Statistics& statistics_;
  Formulation f_;
  Incumbent incumbent_;
};

}  // namespace

void restate_as_vipr(const Model& model, const Certificate& certificate,
                     const ProofOptions& options, Statistics& statistics) {
  ProofSession(model, options, statistics).restate(certificate);
}

std::optional<Answer> solve_by_lattice(const Model& model, const ProofOptions& options,
                                       std::int64_t linear_programs, const Control& control,
                                       Statistics& statistics) try {
  const StageTimer timer(statistics, "lattice");
  return ProofSession(model, options, statistics).by_lattice({linear_programs, control});
} catch (const lattice::OutOfEffort&) {
  return std::nullopt;
}

Answer solve_integer(const Model& model, const ProofOptions& options, const Control& control,
                     Statistics& statistics) {
  return ProofSession(model, options, statistics).by_branch_and_cut(control);
}

}  // namespace certlp::detail::integer
