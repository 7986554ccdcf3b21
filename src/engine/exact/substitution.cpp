#include "exact/substitution.h"

#include <queue>

namespace certlp::detail::exact {
namespace {

class Peeling {
 public:
  explicit Peeling(const ModularSystem& system)
      : system_(system), rows_(system.pattern()), left_(system.size()), is_known_(system.size()) {
    simplex::SparseMatrix<char> by_rows{{rows_.start.begin(), rows_.start.end()},
                                        {rows_.index.begin(), rows_.index.end()},
                                        std::vector<char>(rows_.index.size())};
    by_rows.transpose_into(columns_, system.size());
    for (int i = 0; i < system.size(); ++i) {
      left_[i] = by_rows.length(i);
      shortest_.emplace(left_[i], i);
    }
  }

  Substitution run() {
    while (!shortest_.empty()) {
      const auto [left, i] = shortest_.top();
      shortest_.pop();
      if (left != left_[i]) continue;
      // Of this equation's unknowns, the one that is in most others.
      int best = -1;
      for (int at = rows_.start[i]; at < rows_.start[i + 1]; ++at) {
        if (!is_known_[rows_.index[at]] && (best < 0 || uses(at) > uses(best))) best = at;
      }
      GmpInteger scratch;
      if (left == 1 && mpz_fdiv_ui(system_.entry(best, scratch), system_.field.prime()) != 0) {
        result_.steps.push_back({i, best});
      } else {
        result_.seeds.push_back(rows_.index[best]);
      }
      settle(rows_.index[best]);
    }
    return std::move(result_);
  }

 private:
  int uses(int at) const { return columns_.length(rows_.index[at]); }

  void settle(int unknown) {
    is_known_[unknown] = true;
    for (int at = columns_.start[unknown]; at < columns_.start[unknown + 1]; ++at) {
      const int i = columns_.index[at];
      if (--left_[i] > 0) shortest_.emplace(left_[i], i);
    }
  }

  const ModularSystem& system_;
  Pattern rows_;
  simplex::SparseMatrix<char> columns_;
  std::vector<int> left_;  // By equation: its unknowns that are not yet known.
  std::vector<bool> is_known_;
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>>
      shortest_;
  Substitution result_;
};

}  // namespace

Substitution Substitution::none(const ModularSystem& system) {
  Substitution result{std::vector<int>(system.size()), {}};
  std::iota(result.seeds.begin(), result.seeds.end(), 0);
  return result;
}

Substitution Substitution::plan(const ModularSystem& system) {
  return Peeling(system).run();
}

}  // namespace certlp::detail::exact
