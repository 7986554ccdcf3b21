// All that a search knows of the current node without its linear program: the trail, what follows
// from it, and the nogoods that explain it. Every thread has its own.
#pragma once

#include "integer/reasoning/resolver.h"

namespace certlp::detail::integer {

class Incumbent;

struct Reasoner {
  // The formulation's bounds must all be global.
  Reasoner(Formulation& formulation, const Control& limits);

  // Lowers the goal to what the incumbent asks for, or to `target`.
  void aim_at(const Incumbent& incumbent);
  void aim_at(const Rational& target);

  // Empty unless it meets a conflict.
  std::optional<Nogood> propagate();
  // The same where there is no decision. What follows gets its facts.
  std::optional<Bound> propagate_globally();
  // The nogood has the literal, and all its others hold.
  void forbid(Literal literal, std::shared_ptr<const Cause> cause);
  // A nogood over the two, if the first rules out the second by propagation. There must be no
  // decision on the trail.
  std::optional<Nogood> refute_pair(Literal first, Literal second);
  // For a nogood of implied literals, where there is no decision.
  Bound close_globally(const Nogood& nogood) { return resolver.reduce(nogood, 0).bound; }
  std::int64_t work() const { return prover.work() + propagator.work(); }

  Formulation& f;
  const Control& control;  // Propagation itself is never interrupted.
  Prover prover;
  Literals literals;
  Goal goal;
  NogoodStore nogoods;
  Propagator propagator;
  Explainer explainer;
  Resolver resolver;

 private:
  int global_size_;  // The integer changes before this have facts.
};

// Takes back whatever is put on the trail in its lifetime.
class Trial {
 public:
  explicit Trial(Reasoner& reasoner) : reasoner_(reasoner), start_(reasoner.f.domain.size()) {}
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  ~Trial() { reasoner_.propagator.backtrack(start_); }

  int start() const { return start_; }
  // Makes a decision and propagates it.
  std::optional<Conflict> decide(Change change) {
    reasoner_.f.domain.push(std::move(change));
    return reasoner_.propagator.run();
  }

 private:
  Reasoner& reasoner_;
  int start_;
};

}  // namespace certlp::detail::integer
