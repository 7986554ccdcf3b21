#include "solver_api/certificate_file.h"

#include "model/errors.h"
#include "write/certificate_writer.h"

namespace certlp::detail {

CertificateFile::CertificateFile(std::optional<std::string> path) : path_(std::move(path)) {
  if (path_ == "") malformed("a certificate needs a file name");
  if (path_) OutputFile::require_writable(*path_);
}

OutputFile& CertificateFile::file() {
  return file_ ? *file_ : file_.emplace(*path_);
}

void CertificateFile::attach(engine::Request& request) {
  if (!path_) return;
  request.vipr = [this](std::string_view text) { file().write(text); };
  request.is_vipr_compressed = path_->ends_with(".gz");
  if (!OutputFile::is_stream(*path_)) request.take_back_vipr = [this] { file_.reset(); };
  request.lp_as_vipr = has_extension(*path_, ".vipr");
}

bool CertificateFile::finish(const Model& model, const Answer& answer, int threads,
                             const Control& control) {
  if (!path_ || (!answer.has_vipr && !answer.proved.certificate)) return false;
  // A short certificate is not given up for a limit that has only just passed.
  constexpr std::size_t kAlwaysWritten = std::size_t{4} << 20;
  std::size_t written = 0;
  const auto sink = [&](std::string_view text) {
    if (written > kAlwaysWritten)
      control.poll([&] { return fmt::format("writing the certificate: {} MB", written >> 20); });
    file().write(text);
    written += text.size();
  };
  if (!answer.has_vipr)
    output::write_certificate(sink, model, *answer.proved.certificate, answer.basis, threads);
  file().commit();
  return true;
}

}  // namespace certlp::detail
