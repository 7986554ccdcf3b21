#include "views/json_stream.h"

#include "support/decimals.h"
#include "support/lowest_terms.h"
#include "support/threads.h"

namespace certlp::detail::output {
namespace {

std::vector<std::string> entry_texts(std::span<const Rational> values, const Rational& denominator,
                                     const std::optional<int>& digits,
                                     const DigitPrinter& printer) {
  if (!digits) return in_lowest_terms(values, denominator, printer);
  std::vector<std::string> texts;
  for (const Rational& value : values) texts.push_back(decimal_text(value, denominator, *digits));
  return texts;
}

void write_named_vector(const NamedVector& named, const JsonStyle& style, const TextSink& sink) {
  const int size = named.names->size();
  if (size == 0) return sink("{}");
  const ScaledVector& base = *named.base;
  const DigitPrinter printer = style.digits ? DigitPrinter() : DigitPrinter(base);
  const int per_piece = std::ranges::all_of(base.values, &Rational::is_small) ? 2048 : 128;
  const auto piece = [&](std::size_t number) {
    const int first = static_cast<int>(number) * per_piece;
    std::vector<Rational> values(std::min(per_piece, size - first));
    for (int k = 0; k < std::ssize(values); ++k) values[k] = named.scaled_value(first + k);
    std::string text;
    int k = first;
    for (const std::string& entry : entry_texts(values, base.denominator, style.digits, printer)) {
      text.append(k == 0 ? "{\n    " : ",\n    ").append(Json((*named.names)[k]).dump());
      text.append(": \"").append(entry) += '"';
      ++k;
    }
    return text;
  };
  make_in_order((size + per_piece - 1) / per_piece, style.threads, piece, sink);
  sink("\n  }");
}

}  // namespace

void write_json(Json object, const std::vector<NamedVector>& vectors, const JsonStyle& style,
                const TextSink& sink) {
  const char* before = "{\n";
  for (auto& [key, value] : object.get_ref<Json::object_t&>()) {
    if (!style.fields.empty() && std::ranges::count(style.fields, key) == 0) continue;
    sink(std::exchange(before, ",\n"));
    const auto vector =
        value.is_null() ? std::ranges::find(vectors, key, &NamedVector::key) : vectors.end();
    // Alone in an object, a member is indented as it will be here.
    const std::string alone = json_text(Json::object({{key, std::move(value)}}));
    const std::string_view member = std::string_view(alone).substr(2, alone.size() - 5);
    sink(vector == vectors.end() ? member : member.substr(0, member.rfind("null")));
    if (vector != vectors.end()) write_named_vector(*vector, style, sink);
  }
  sink(*before == '{' ? "{}\n" : "\n}\n");
}

}  // namespace certlp::detail::output
