// What a public View is made of. Nothing is worked out before it is shown, so each function must
// own what it captures.
#pragma once

#include <functional>

#include "certlp/show.h"
#include "render/document.h"
#include "views/answer_json.h"

namespace certlp::detail {

struct ViewPart {
  std::function<void(output::Document&, const ShowOptions&)> add_blocks;
  std::function<void(output::Json&, const ShowOptions&)> add_members;
  std::vector<output::NamedVector> vectors{};  // Further members, which may be very long.
};

// Either function may be empty.
View view_of(ViewPart part);

// The vectors of a result, streamed; nothing in the other formats.
View vectors_as_json(const Result& result);

// To be captured by both functions without being copied.
template <class Value>
std::shared_ptr<const Value> shared(Value value) {
  return std::make_shared<const Value>(std::move(value));
}

}  // namespace certlp::detail
