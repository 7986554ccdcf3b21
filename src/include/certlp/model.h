// A linear or integer program with exact numbers.
//
// Variables and rows are numbered from 0 in the order of their addition. A bad index or a name that
// is taken throws Error, and leaves the model as it was.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "certlp/number.h"

namespace certlp {

namespace detail {
struct ModelFile;
}

// A side that is absent is infinite.
struct Bounds {
  std::optional<Number> lower;
  std::optional<Number> upper;

  static Bounds at_least(const Number& value) { return {value, std::nullopt}; }
  static Bounds at_most(const Number& value) { return {std::nullopt, value}; }
  static Bounds exactly(const Number& value) { return {value, value}; }
};

struct Term {
  int variable = 0;
  Number coefficient;
};

// As the command line's --relax, --maximize or --minimize, --infinity and --numbers double.
struct ReadOptions {
  bool relax = false;
  std::optional<bool> maximize;
  std::optional<Number> infinity = Number("1e30");
  bool numbers_as_doubles = false;
};

// As the command line's --max-exponent, --max-digits, --max-nesting and --max-unpacked. What is
// left out has its default.
struct Limits {
  std::optional<std::int64_t> exponent;
  std::optional<std::int64_t> digits;
  std::optional<std::int64_t> nesting;
  std::optional<std::int64_t> unpacked_mib;
};

// For every number, model, certificate and result that the calling thread reads from now on.
void set_limits(const Limits& limits);

class Model {
 public:
  Model();
  Model(const Model& other);
  Model& operator=(const Model& other);
  Model(Model&& other) noexcept;
  Model& operator=(Model&& other) noexcept;
  ~Model();

  // Any format that the programs read, recognised by content.
  static Model read(const std::string& path, const ReadOptions& options = {});
  static Model parse(std::string_view text, const ReadOptions& options = {});
  // What the reader had to point out.
  const std::vector<std::string>& warnings() const;

  // Both return the new index. Terms on the same variable are added up.
  int add_variable(std::string_view name, const Number& cost = 0,
                   const Bounds& bounds = Bounds::at_least(0));
  int add_row(std::string_view name, const std::vector<Term>& terms, const Bounds& sides);

  void set_maximize(bool maximize);
  void set_constant(const Number& constant);
  void set_cost(int variable, const Number& cost);
  void set_bounds(int variable, const Bounds& bounds);
  void set_integer(int variable, bool integer = true);
  void set_sides(int row, const Bounds& sides);
  void set_coefficient(int row, int variable, const Number& coefficient);

  int variable_count() const;
  int row_count() const;
  const std::string& variable_name(int variable) const;
  const std::string& row_name(int row) const;
  // The index for a name.
  int variable(std::string_view name) const;
  int row(std::string_view name) const;

 private:
  friend struct detail::Access;
  std::unique_ptr<detail::ModelFile> file_;
};

}  // namespace certlp
