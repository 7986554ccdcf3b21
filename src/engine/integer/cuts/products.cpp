#include "integer/cuts/products.h"

namespace certlp::detail::integer {
namespace {

// Where a is 1, that multiple of a row gives "y >= b", in which y is a multiple of a column.
struct Product {
  int b = -1;
  RoundedTerm row{};
  RoundedTerm y{-1, 0};  // Or none.
};

class ProductSeparator {
 public:
  explicit ProductSeparator(Round& round)
      : round_(round),
        f_(round.f),
        x_(round.x),
        is_knapsack_(f_.indexed_rows),
        with_b_(f_.columns()),
        excess_(f_.indexed_rows),
        cut_(f_.columns()) {
    for (int i = 0; i < f_.indexed_rows; ++i) {
      is_knapsack_[i] = static_cast<char>(
          std::isfinite(f_.rows[i].upper) &&
          std::ranges::all_of(f_.rows[i].rounded, [this](const RoundedTerm& term) {
            return term.value > 0 && f_.is_binary(term.index);
          }));
    }
    round_.other_work += 2 * f_.entries;
  }

  void multiply_by(int a) {
    for (const RoundedTerm& entry : f_.rows_of_column[a]) note_product(a, entry);
    round_.other_work += 5 * std::ssize(f_.rows_of_column[a]);
    if (partners_.empty()) return;
    for (const RoundedTerm& entry : f_.rows_of_column[a]) note_conflicts(a, entry);
    for (const int b : partners_) {
      if (excess_of(with_b_[b]) <= 0) continue;
      for (const auto [i, weight] : f_.rows_of_column[b]) {
        if (is_knapsack_[i] != 0) excess_.add(i, weight * excess_of(with_b_[b]), 1e-100);
      }
      round_.other_work += 3 * std::ssize(f_.rows_of_column[b]);
    }
    for (const int i : excess_.pattern()) {
      if (excess_.value[i] > f_.rows[i].upper * (1 - x_[a]) + 1e-4) add_cut(a, i);
    }
    excess_.clear();
    for (const int b : std::exchange(partners_, {})) with_b_[b] = {};
  }

 private:
  double excess_of(const Product& product) const {
    return x_[product.b] - (product.y.index < 0 ? 0 : product.y.value * x_[product.y.index]);
  }

  void note(const Product& product) {
    Product& known = with_b_[product.b];
    if (known.b < 0) partners_.push_back(product.b);
    if (known.b < 0 || excess_of(product) >= excess_of(known)) known = product;
  }

  // Scaled so that a has -1, the row must read "y - a - b >= -1" with y >= 0.
  void note_product(int a, const RoundedTerm& entry) {
    const Row& row = f_.rows[entry.index];
    if (row.rounded.size() != 3 || row.side(entry.value < 0 ? 1 : -1) != entry.value) return;
    Product product{-1, {entry.index, -1 / entry.value}};
    for (const auto [j, value] : row.rounded) {
      if (j != a && value == entry.value && f_.is_binary(j)) product.b = j;
      if (value * entry.value < 0 && f_.domain.global_lower(j) == 0)
        product.y = {j, -value / entry.value};
    }
    if (product.b >= 0 && product.y.index >= 0) note(product);
  }

  void note_conflicts(int a, const RoundedTerm& entry) {
    const Row& row = f_.rows[entry.index];
    if (is_knapsack_[entry.index] == 0 || entry.value != row.upper) return;
    for (const auto [b, value] : row.rounded) {
      if (b != a) note({b, {entry.index, -1 / value}});
    }
    round_.other_work += 5 * std::ssize(row.rounded);
  }

  // Ties are taken in, since the whole row is what holds once the others have moved.
  void add_cut(int a, int i) {
    const Row& row = f_.rows[i];
    SplitCut cut;
    cut.split = {{a, 1}};
    cut.side = -row.upper;
    cut_.add(a, -row.upper, 1e-100);
    std::map<int, double> if_taken{{-1, 0}};
    for (const auto [b, weight] : row.rounded) {
      const Product& product = with_b_[b];
      if (product.b < 0 || excess_of(product) < -1e-9) continue;
      cut_.add(b, -weight, 1e-100);
      if (product.y.index >= 0) cut_.add(product.y.index, weight * product.y.value, 1e-100);
      if_taken[product.row.index] += weight * product.row.value;
    }
    cut.cases[0] = {{-1, row.upper}, {i, -1}};
    for (const auto& [k, weight] : if_taken) cut.cases[1].push_back({k, weight});
    for (const auto [k, value] : f_.rows_of_column[a]) {
      if (const auto used = if_taken.find(k); used != if_taken.end())
        cut.cases[1][0].value += std::abs(used->second * value);
    }
    cut.take_terms(cut_, x_);
    round_.other_work += 100 * std::ssize(row.rounded);
    round_.offer(std::move(cut));
  }

  Round& round_;
  const Program& f_;
  const std::vector<double>& x_;
  std::vector<char> is_knapsack_;         // By row: its columns are binary, with positive weights.
  std::vector<Product> with_b_;           // For the present a.
  std::vector<int> partners_;             // The b that have one.
  simplex::SparseVector<double> excess_;  // By row.
  simplex::SparseVector<double> cut_;
};

}  // namespace

void separate_products(Round& round, std::int64_t most_work) {
  const std::int64_t end = round.work() + most_work;
  ProductSeparator separator(round);
  for (int a = 0; a < round.f.columns() && round.work() < end; ++a) {
    if (round.f.is_binary(a) && std::abs(round.x[a] - 0.5) < 0.5 - 1e-6) separator.multiply_by(a);
  }
}

}  // namespace certlp::detail::integer
