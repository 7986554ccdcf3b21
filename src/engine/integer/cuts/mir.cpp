#include "integer/cuts/mir.h"

#include <cmath>

namespace certlp::detail::integer {
namespace {

constexpr double kVanishing = 1e-100;
constexpr double kZero = 1e-10;
constexpr double kLeastEfficacy = 1e-4;

// Down if the fraction is at most f, else up.
double rounded_at(double a, double f) {
  const double down = std::floor(a + kZero);
  return a - down <= f ? down : down + 1;
}

}  // namespace

void SplitCut::take_terms(simplex::SparseVector<double>& sum, const std::vector<double>& x) {
  double violation = side;
  double squares = 1e-30;
  for (const int j : sum.pattern()) {
    terms.push_back({j, sum.value[j]});
    violation -= sum.value[j] * x[j];
    squares += sum.value[j] * sum.value[j];
  }
  sum.clear();
  efficacy = violation / std::sqrt(squares);
}

MirBuilder::MirBuilder(const Program& program, const std::vector<double>& x,
                       const std::vector<int>& rows)
    : f_(program),
      x_(x),
      rows_(static_cast<int>(program.rows.size())),
      columns_(program.columns()),
      sum_(program.columns()) {
  activity_.resize(f_.rows.size());
  for (const int i : rows) activity_[i] = f_.rows[i].activity(x);
  for (int i = 0; i < f_.indexed_rows; ++i) activity_[i] = f_.rows[i].activity(x);
}

void MirBuilder::clear() {
  rows_.clear();
  columns_.clear();
}

void MirBuilder::add_row(int row, double multiplier) {
  rows_.add(row, multiplier, kVanishing);
  spread(f_.columns() + row, multiplier, columns_);
}

double MirBuilder::slack(int row) const {
  return std::min(activity_[row] - f_.rows[row].lower, f_.rows[row].upper - activity_[row]);
}

void MirBuilder::spread(int variable, double factor, simplex::SparseVector<double>& into) const {
  if (variable < f_.columns()) return into.add(variable, factor, kVanishing);
  work_ += 3 * std::ssize(f_.rows[variable - f_.columns()].rounded);
  for (const auto [j, value] : f_.rows[variable - f_.columns()].rounded) {
    into.add(j, factor * value, kVanishing);
  }
}

bool MirBuilder::add_distance(int variable, double coefficient, double value, double lower,
                              double upper) {
  const Row* row = variable < f_.columns() ? nullptr : &f_.rows[variable - f_.columns()];
  const bool is_integer = row != nullptr ? row->is_integral : f_.is_integer[variable] != 0;
  const double norm = row != nullptr ? row->norm : 1;
  if (std::abs(coefficient) * norm < kZero) return true;
  const bool is_free = std::isinf(lower) && std::isinf(upper);
  if (is_free && (!is_integer || std::abs(coefficient - std::round(coefficient)) > kZero))
    return false;
  const bool from_below = method_ == Method::kFromBelow && row == nullptr && !std::isinf(lower);
  const int sign = is_free || from_below || value - lower <= upper - value ? 1 : -1;
  const double bound = is_free ? 0 : sign > 0 ? lower : upper;
  right_side_ -= coefficient * bound;
  if (lower != upper) {
    distances_.push_back({variable, is_integer, sign, bound, coefficient * sign,
                          sign * (value - bound), upper - lower, norm});
  } else if (row != nullptr) {
    distances_.push_back({variable, false, 0, bound, coefficient, 0, 0, 0});
  }
  return true;
}

bool MirBuilder::measure_distances() {
  distances_.clear();
  right_side_ = 0;
  return std::ranges::all_of(columns_.pattern(),
                             [this](int j) {
                               return add_distance(j, columns_.value[j], x_[j],
                                                   f_.domain.global_lower(j),
                                                   f_.domain.global_upper(j));
                             }) &&
         std::ranges::all_of(rows_.pattern(), [this](int i) {
           return add_distance(f_.columns() + i, -rows_.value[i], activity_[i], f_.rows[i].lower,
                               f_.rows[i].upper);
         });
}

void MirBuilder::complement(Distance& z) {
  right_side_ -= z.coefficient * z.range;
  z.bound += z.sign * z.range;
  z.sign = -z.sign;
  z.coefficient = -z.coefficient;
  z.value = z.range - z.value;
}

// With r = a - rounded(a), the cut is (1 - f)(floor(b) - P) - (the sum of r z where r < 0) >= 0.
// The norm is an estimate, taken from whichever case's proof shows it shorter.
double MirBuilder::efficacy(double divisor) const {
  const double least_fraction = method_ == Method::kAsItIs ? 1e-4 : 1e-5;  // A tableau is noisy.
  work_ += 20 + 8 * std::ssize(distances_);
  const double b = right_side_ / divisor;
  const double f = b - std::floor(b);
  if (!(f > least_fraction && f < 1 - least_fraction && std::abs(b) < 1e9)) return 0;
  double violation = -(1 - f) * std::floor(b);
  double left_squares = 0;
  double right_squares = 0;
  for (const Distance& z : distances_) {
    const double a = z.coefficient / divisor;
    const double whole = z.is_integer ? rounded_at(a, f) : 0;
    const double left = (std::max(whole - a, 0.0) - (1 - f) * whole);
    const double right = (std::max(a - whole, 0.0) + f * whole);
    violation -= left * z.value;
    left_squares += left * left * z.norm * z.norm;
    right_squares += right * right * z.norm * z.norm;
  }
  return violation / std::sqrt(std::min(left_squares, right_squares) + 1e-20);
}

double MirBuilder::best_divisor() {
  constexpr std::size_t kMostDivisors = 8;
  std::vector<double> divisors;
  double largest = 0;
  for (const Distance& z : distances_) {
    const double size = std::abs(z.coefficient);
    if (!z.is_integer || size < 1e-6 || z.variable >= f_.columns()) continue;
    largest = std::max(largest, size);
    if (z.value > 1e-6 && divisors.size() < kMostDivisors &&
        std::ranges::count(divisors, size) == 0) {
      divisors.push_back(size);
    }
  }
  if (divisors.empty()) return 0;
  divisors.push_back(largest + 1);
  double best = 0;
  double most = 0;
  const auto consider = [&](double divisor) {
    const double value = efficacy(divisor);
    if (value <= most * (1 + 1e-9)) return false;
    best = divisor;
    most = value;
    return true;
  };
  std::ranges::for_each(divisors, consider);
  if (best == 0) return 0;
  for (const double divisor : {best / 2, best / 4, best / 8}) consider(divisor);
  for (Distance& z : distances_) {
    if (!z.is_integer || z.value < 1e-6 || std::isinf(z.range)) continue;
    complement(z);
    if (!consider(best)) complement(z);
  }
  return best;
}

// Reads a single row as a knapsack, and fills it with the items that the point takes most of, until
// it overflows. With those measured from their upper bounds, rounding gives the cover inequality,
// and lifts the other items into it.
double MirBuilder::cover_divisor() {
  if (distances_.empty() || distances_.back().variable < f_.columns()) return 0;
  const double sign = distances_.back().coefficient > 0 ? 1 : -1;
  std::vector<Distance*> items;
  for (Distance& z : distances_) {
    if (!z.is_integer || z.variable >= f_.columns() || std::isinf(z.range)) continue;
    if (sign * z.coefficient < 0) complement(z);
    if (z.value > 1e-6) items.push_back(&z);
  }
  std::ranges::stable_sort(items, std::greater<>(), [](const Distance* z) {
    return std::pair(z->value / z->range, std::abs(z->coefficient));
  });
  std::vector<double> divisors;
  for (Distance* z : items) {
    if (sign * right_side_ < -1e-9) break;
    complement(*z);
    divisors.push_back(std::abs(z->coefficient));
  }
  constexpr std::size_t kMostDivisors = 4;
  std::ranges::sort(divisors, std::greater<>());
  divisors.erase(std::unique(divisors.begin(), divisors.end()), divisors.end());
  divisors.resize(std::min(divisors.size(), kMostDivisors));
  if (divisors.empty()) return 0;
  return std::ranges::max(divisors, {}, [this](double divisor) { return efficacy(divisor); });
}

SplitCut MirBuilder::build(double divisor) {
  const double b = right_side_ / divisor;
  const double f = b - std::floor(b);
  SplitCut cut;
  cut.floor = std::floor(b);
  cut.cases = {{{{-1, 1 - f}}, {{-1, f}}}};
  std::vector<RoundedTerm> left_terms;  // By variable: the first case's proof, bounds included.
  for (const Distance& z : distances_) {
    const double a = z.coefficient / divisor;
    const double whole = z.is_integer ? rounded_at(a, f) : 0;
    const double rest = std::abs(a - whole) * z.norm < kZero && z.sign != 0 ? 0 : a - whole;
    if (whole != 0) spread(z.variable, whole * z.sign, sum_);
    cut.floor += whole * z.sign * z.bound;
    const bool is_left = rest < 0 && z.sign != 0;
    const double weight = z.sign == 0 ? rest : std::abs(rest) * z.sign;
    if (z.variable >= f_.columns() && rest != 0) {
      cut.cases[is_left ? 0 : 1].push_back({z.variable - f_.columns(), weight});
    }
    if (!is_left) continue;
    left_terms.push_back({z.variable, weight});
    cut.side += weight * z.bound;
  }
  for (const int j : sum_.pattern()) {
    if (std::abs(sum_.value[j]) > 0.5) cut.split.push_back({j, std::round(sum_.value[j])});
    sum_.value[j] *= f - 1;
  }
  cut.side -= (1 - f) * cut.floor;
  for (const auto [variable, weight] : left_terms) spread(variable, weight, sum_);
  for (const int j : columns_.pattern()) sum_.add(j, 0, kVanishing);
  cut.take_terms(sum_, x_);
  return cut;
}

std::optional<SplitCut> MirBuilder::cut(Method method) {
  method_ = method;
  work_ += 100 + 15 * (columns_.count + rows_.count);
  if (!measure_distances()) return std::nullopt;
  const double divisor = method == Method::kAsItIs  ? 1
                         : method == Method::kCover ? cover_divisor()
                                                    : best_divisor();
  if (divisor == 0 || efficacy(divisor) <= 0) return std::nullopt;
  SplitCut result = build(divisor);
  if (!(result.efficacy > (method == Method::kDuals ? 1e-6 : kLeastEfficacy))) return std::nullopt;
  return result;
}

}  // namespace certlp::detail::integer
