// The exact solutions that a basis of a model defines. Variables are numbered as in
// support/variables.h.
//
// A basic logical only takes up the slack of its row, so the system to solve is the basic columns
// on the tight rows.
#pragma once

#include "exact/linear_system.h"
#include "simplex/lp.h"
#include "support/variables.h"

namespace certlp::detail::exact {

class ExactBasis {
 public:
  static constexpr int kUsualPrimes = 3;

  // Empty if the basis is singular, or has the wrong size. A regular one is taken for singular only
  // if each of the primes divides its determinant. The model and the control must outlive the
  // result.
  static std::optional<ExactBasis> factorize(const Model& model, Basis basis,
                                             const Control& control, int primes = kUsualPrimes,
                                             int threads = 1);

  // Every nonbasic variable at a bound that it has.
  const Basis& places() const { return basis_; }
  ScaledVector point() const;
  ScaledVector duals() const;
  // The duals for these costs on basic variables, and none on the others.
  ScaledVector multipliers(const std::vector<SignedVariable>& costs) const;
  // How the columns change when a nonbasic variable moves by one.
  ScaledVector ray(SignedVariable moving) const;

  // The certificate that the claim amounts to; unchecked.
  Certificate certificate(const simplex::BasisClaim& claim) const;

 private:
  ExactBasis(const Model& model, Basis basis, const Control& control, int threads);
  template <class NonbasicValue>
  ScaledVector solve_primal(const NonbasicValue& value_of) const;
  template <class BasicCost>
  ScaledVector solve_dual(const BasicCost& cost_of) const;

  const Model* model_;
  std::unique_ptr<const Workers> workers_;
  Basis basis_;
  std::vector<int> basic_columns_;
  std::vector<int> tight_rows_;
  std::vector<int> equation_of_row_;  // -1 unless tight.
  std::optional<LinearSystem> system_;
};

}  // namespace certlp::detail::exact
