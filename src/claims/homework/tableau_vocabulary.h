// The names in a student's tableaux, sorted into the model's variables and added ones.
//
// Only spelling and counting decide here; no number of the work is looked at. The slacks of cuts
// are left out.
#pragma once

#include <map>
#include <set>

#include "notation/typed_tableaux.h"
#include "textbook/tableau.h"

namespace certlp::detail::tableaux {

using Indices = std::vector<int>;

// A name that is not the model's.
struct Added {
  Name name;
  std::vector<std::string> spellings;
  std::string stem{};
  int number = 0;  // 0 if it has none.
  int look = 0;    // From -1, a slack's name, to 2, an artificial variable's.
};

class Vocabulary {
 public:
  Vocabulary(const Model& model, const analysis::NormalForm& normal_form,
             const TypedTableaux& work);

  // Whether an added name may well be meant for a variable of the model that the work lacks.
  bool may_rename_own() const;
  // Throws UnknownName. There must be an added name.
  [[noreturn]] void refuse() const;
  // The K of its slack sK.
  int slack_number(int row) const;
  // The rows whose slack cannot start the basis.
  Indices rows_in_need(bool with_zero_surplus, bool with_unit_columns) const;
  // Every spelling of the model's variables and the slacks.
  std::set<std::string> ordinary_names() const;

  const analysis::NormalForm& form;
  const textbook::Tableau plain;
  NameIndex own;  // The form's variables, but for its slacks.
  Indices inequalities;
  std::map<std::string, int> own_spellings;
  std::optional<std::string> auxiliary;
  std::vector<Added> added;
  Indices slacks;  // Of `added`, as are the next.
  Indices artificials;

 private:
  int part_named(const std::string& word) const;
  void note(const Name& name, const std::set<std::string>& all, bool may_be_cut);
  Added described(const Name& name) const;
  void gather_names(const TypedTableaux& work);
  void part_artificials();

  const Model& model_;
  std::set<int> own_found_;
  std::set<std::string> cut_names_;
  // Whether some name seems to be a part of a variable, but is not known.
  bool has_substitutes_ = false;
};

}  // namespace certlp::detail::tableaux
