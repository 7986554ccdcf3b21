#include "write/certificate_writer.h"

#include <fmt/core.h>

#include "check/certificate_reader.h"
#include "support/lowest_terms.h"
#include "support/threads.h"

namespace certlp::detail::output {
namespace {

// Names are valid UTF-8 without control characters, which leaves two characters to escape.
std::string entries_text(const NameIndex& names, const ScaledVector& vector, int begin, int end,
                         const DigitPrinter& printer) {
  const std::vector<std::string> values =
      as_texts(std::span(vector.values).subspan(begin, end - begin), printer);
  std::size_t length = 0;
  for (int k = begin; k < end; ++k) length += values[k - begin].size() + names[k].size() + 12;
  std::string text;
  text.reserve(length);
  for (int k = begin; k < end; ++k) {
    if (vector.values[k].is_zero()) continue;
    text += ",\n    \"";
    for (const char c : names[k]) {
      if (c == '"' || c == '\\') text += '\\';
      text += c;
    }
    text.append("\": \"").append(values[k - begin]) += '"';
  }
  return text;
}

void write_vector(const TextSink& sink, const char* member, const NameIndex& names,
                  const ScaledVector& vector, int threads) {
  constexpr std::size_t kLimbsPerPiece = 8192;
  sink(fmt::format(",\n  \"{}\": {{", member));
  if (vector.denominator != 1) {
    sink(fmt::format("\"denominator\": \"{}\", ", vector.denominator.to_string()));
  }
  sink("\"values\": {");
  std::vector<int> cuts{0};
  std::size_t limbs = 0;
  std::size_t long_values = 0;
  for (int k = 0; k < names.size(); ++k) {
    const Rational& value = vector.values[k];
    limbs += value.is_small() ? 1 : mpz_size(GmpView(value).numerator());
    long_values += value.is_small() ? 0 : 1;
    // The printer wants its lanes full, but a piece must not take long.
    const bool is_full =
        limbs >= (long_values % DigitPrinter::kLanes == 0 ? 1 : 8) * kLimbsPerPiece;
    if (!is_full && k + 1 < names.size()) continue;
    cuts.push_back(k + 1);
    limbs = long_values = 0;
  }
  const DigitPrinter printer(vector);
  bool is_first = true;
  make_in_order(
      cuts.size() - 1, threads,
      [&](std::size_t k) { return entries_text(names, vector, cuts[k], cuts[k + 1], printer); },
      [&](std::string_view text) {
        if (!text.empty()) sink(text.substr(std::exchange(is_first, false) ? 1 : 0));
      });
  sink(is_first ? "}}" : "\n  }}");
}

}  // namespace

void write_certificate(const TextSink& sink, const Model& model, const Certificate& certificate,
                       const Basis& basis, int threads) {
  const Status status = certificate.status;
  sink(fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {},\n  \"status\": \"{}\"",
                   kCertificateFormat, kCertificateVersion, to_string(status)));
  if (status == Status::kOptimal) {
    sink(fmt::format(",\n  \"objective\": \"{}\"", certificate.objective.to_string()));
  }
  if (status == Status::kInfeasible) {
    write_vector(sink, "farkas", model.row_names, certificate.farkas, threads);
  } else {
    write_vector(sink, "primal", model.column_names, certificate.primal, threads);
  }
  if (status == Status::kOptimal)
    write_vector(sink, "dual", model.row_names, certificate.dual, threads);
  if (status == Status::kUnbounded)
    write_vector(sink, "ray", model.column_names, certificate.ray, threads);
  if (!basis.empty()) {
    std::string letters;
    for (const Place place : basis) letters += "BLUZ"[static_cast<int>(place)];
    sink(fmt::format(",\n  \"basis\": {{\"columns\": \"{}\", \"rows\": \"{}\"}}",
                     letters.substr(0, model.column_names.size()),
                     letters.substr(model.column_names.size())));
  }
  sink("\n}\n");
}

}  // namespace certlp::detail::output
