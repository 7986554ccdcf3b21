#include "output/certificate_writer.h"

#include <fmt/core.h>

#include <future>

#include "check/certificate_reader.h"

namespace certlp::output {
namespace {

// Names are valid UTF-8 without control characters, which leaves two characters to escape.
std::string entries_text(const NameIndex& names, const ScaledVector& vector, int begin, int end) {
  std::string text;
  for (int k = begin; k < end; ++k) {
    if (vector.values[k].is_zero()) continue;
    text += ",\n    \"";
    for (const char c : names[k]) {
      if (c == '"' || c == '\\') text += '\\';
      text += c;
    }
    text.append("\": \"").append(vector.values[k].to_string()) += '"';
  }
  return text;
}

void write_vector(OutputFile& file, const char* member, const NameIndex& names,
                  const ScaledVector& vector, int threads) {
  constexpr std::size_t kLimbsPerPiece = 4096;
  file.write(fmt::format(",\n  \"{}\": {{", member));
  if (vector.denominator != 1) {
    file.write(fmt::format("\"denominator\": \"{}\", ", vector.denominator.to_string()));
  }
  file.write("\"values\": {");
  std::vector<int> cuts{0};
  std::size_t limbs = 0;
  for (int k = 0; k < names.size(); ++k) {
    limbs += mpz_size(GmpView(vector.values[k]).numerator());
    if (limbs < kLimbsPerPiece && k + 1 < names.size()) continue;
    cuts.push_back(k + 1);
    limbs = 0;
  }
  const std::size_t pieces = cuts.size() - 1;
  std::vector<std::string> texts(pieces);
  std::atomic<std::size_t> next = 0;
  const auto convert = [&] {
    for (std::size_t k = next++; k < pieces; k = next++) {
      texts[k] = entries_text(names, vector, cuts[k], cuts[k + 1]);
    }
  };
  auto helper =
      std::async(threads > 1 && pieces > 1 ? std::launch::async : std::launch::deferred, convert);
  convert();
  helper.get();
  bool is_first = true;
  for (const std::string_view text : texts) {
    if (!text.empty()) file.write(text.substr(std::exchange(is_first, false) ? 1 : 0));
  }
  file.write(is_first ? "}}" : "\n  }}");
}

}  // namespace

void write_certificate(OutputFile& file, const Model& model, const Certificate& certificate,
                       const simplex::Basis& basis, int threads) {
  const Status status = certificate.status;
  file.write(fmt::format("{{\n  \"format\": \"{}\",\n  \"version\": {},\n  \"status\": \"{}\"",
                         kCertificateFormat, kCertificateVersion, status_name(status)));
  if (status == Status::kOptimal) {
    file.write(fmt::format(",\n  \"objective\": \"{}\"", certificate.objective.to_string()));
  }
  if (status == Status::kInfeasible) {
    write_vector(file, "farkas", model.row_names, certificate.farkas, threads);
  } else {
    write_vector(file, "primal", model.column_names, certificate.primal, threads);
  }
  if (status == Status::kOptimal)
    write_vector(file, "dual", model.row_names, certificate.dual, threads);
  if (status == Status::kUnbounded)
    write_vector(file, "ray", model.column_names, certificate.ray, threads);
  if (!basis.empty()) {
    std::string letters;
    for (const simplex::Place place : basis) letters += "BLUZ"[static_cast<int>(place)];
    file.write(fmt::format(",\n  \"basis\": {{\"columns\": \"{}\", \"rows\": \"{}\"}}",
                           letters.substr(0, model.columns.size()),
                           letters.substr(model.columns.size())));
  }
  file.write("\n}\n");
}

}  // namespace certlp::output
