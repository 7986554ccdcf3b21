// Ranges, vertices, conflicts and what-if comparisons, each as a document and as JSON.
#pragma once

#include "analysis/conflict.h"
#include "analysis/ranges.h"
#include "analysis/vertices.h"
#include "output/answer_json.h"
#include "output/document.h"

namespace certlp::detail::output {

void add_ranges(Document& document, const Model& model, const Certificate& optimal,
                const analysis::Ranges& ranges);
Json ranges_json(const Model& model, const Certificate& optimal, const analysis::Ranges& ranges);

// With `all`, infeasible basic solutions too.
void add_vertices(Document& document, const Model& model, const analysis::Polyhedron& polyhedron,
                  bool all);
Json vertices_json(const Model& model, const analysis::Polyhedron& polyhedron, bool all);

void add_conflict(Document& document, const Model& model, const analysis::Conflict& conflict);
Json conflict_json(const Model& model, const analysis::Conflict& conflict);

void add_comparison(Document& document, const Model& model, const integer::Answer& before,
                    const integer::Answer& after);
Json comparison_json(const Model& model, const integer::Answer& before,
                     const integer::Answer& after);

// The name of a column or row, numbered as in simplex::Lp.
const std::string& name_of(const Model& model, int variable);

}  // namespace certlp::detail::output
