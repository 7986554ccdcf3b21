#include "homework/tableau_twins.h"

#include "homework/tableau_names.h"

namespace certlp::detail::tableaux {
namespace {

// On the left of "=". A basic variable may have only its label. Empty if the name is not there.
std::vector<Rational> typed_column(const Table& table, const std::string& word) {
  const std::size_t k = std::ranges::find(table.columns, word, &Name::word) - table.columns.begin();
  std::vector<Rational> column;
  for (const Row* row : constraints_of(table)) {
    column.push_back(row->label.word == word ? 1
                     : k < table.columns.size()
                         ? row->entries[k].plain.value * (table.is_dictionary ? -1 : 1)
                         : 0);
  }
  if (std::ranges::all_of(column, &Rational::is_zero)) column.clear();
  return column;
}

// One cell may be a slip, if the columns are opposite in a cell that is not 0.
std::vector<std::string> opposite_column(const Table& table, const std::vector<Rational>& column,
                                         const std::set<std::string>& ordinary) {
  std::vector<std::string> best;
  int least = 2;
  for (const std::string& word : ordinary) {
    const std::vector<Rational> other = typed_column(table, word);
    int slips = 0;
    bool is_opposite_somewhere = false;
    for (std::size_t i = 0; i < other.size(); ++i) {
      slips += other[i] == -column[i] ? 0 : 1;
      if (other[i] == -column[i] && !other[i].is_zero()) is_opposite_somewhere = true;
    }
    if (!is_opposite_somewhere || slips >= least) continue;
    least = slips;
    best = {word};
  }
  return best;
}

// The basic variables of the rows that it is taken from.
std::vector<std::string> served_rows(const Table& table, const std::vector<Rational>& column,
                                     const std::set<std::string>& ordinary) {
  const std::vector<const Row*> rows = constraints_of(table);
  std::vector<std::string> basic;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (column[i].is_zero()) continue;
    if (column[i] != -1 || !ordinary.contains(rows[i]->label.word)) return {};
    basic.push_back(rows[i]->label.word);
  }
  return basic;
}

}  // namespace

std::vector<std::string> twins_of(const TypedTableaux& work, const std::string& artificial,
                                  const std::set<std::string>& ordinary) {
  for (const Table& table : work.tables) {
    const std::vector<Rational> column = typed_column(table, artificial);
    if (column.empty()) continue;
    std::vector<std::string> basic = served_rows(table, column, ordinary);
    return basic.empty() ? opposite_column(table, column, ordinary) : basic;
  }
  return {};
}

}  // namespace certlp::detail::tableaux
