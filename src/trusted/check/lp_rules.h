// The rules that make a certificate a proof.
//
// For any row multipliers y, let d = c - A'y. Then c'x = y'(Ax) + d'x for every x. In a feasible x
// each term on the right is least at one side of its row or column, the lower one if its weight is
// positive, so the sum of those least values bounds c'x from below (weak duality).
//
//   optimal:     x is feasible and each term is at its least value (complementary slackness).
//   infeasible:  with c = 0, the bound says that 0 is at least a positive number.
//   unbounded:   x is feasible, stays so along r, and c'r < 0.
//
// A maximisation is the minimisation of -c'x. The first two proofs hold for an integer model too,
// and so does the third: some multiple of a rational ray is integral.
#pragma once

#include <functional>

#include "check/certificate.h"
#include "model/exact_sum.h"
#include "model/model.h"

namespace certlp::detail {

// A rule is applied to each row and column. A caller with threads can get ahead with that work by
// calling holds(k) for any k below count, each at most once. It cannot change the verdict, since
// whatever was not seen to hold is then tried in order. certlp-check uses none.
using Ahead = std::function<void(int count, const std::function<bool(int)>& holds)>;

Verdict check_certificate(const Model& model, const Certificate& certificate,
                          const Ahead& ahead = {});

// Whether x satisfies every row, bound and integrality condition.
Verdict check_point(const Model& model, const ScaledVector& x, const Ahead& ahead = {});

// c'x + constant.
Rational objective_value(const Model& model, const ScaledVector& x);

// Ax, times the denominator of x.
std::vector<ExactSum> row_activities(const Model& model, const ScaledVector& x);

// cost - a'y for a column a, times the denominator of y.
ExactSum reduced_cost(const Rational& cost, const Column& column, const ScaledVector& y);

}  // namespace certlp::detail
