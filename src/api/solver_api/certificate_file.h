// Solving with the proof going to a file, in whichever format the answer calls for.
#pragma once

#include "solve/solve.h"
#include "support/output_file.h"

namespace certlp::detail {

class CertificateFile {
 public:
  // With no path nothing is written. Throws at once if the file could not be written later.
  explicit CertificateFile(std::optional<std::string> path);

  // Makes the request stream a VIPR proof here. An LP's is VIPR if the name ends in .vipr.
  void attach(engine::Request& request);
  // Writes the JSON certificate if that is the proof, and puts the file in place. False if there
  // was no path, or no proof.
  bool finish(const Model& model, const Answer& answer, int threads, const Control& control);

 private:
  OutputFile& file();

  std::optional<std::string> path_;
  std::optional<OutputFile> file_;  // Opened late, so that a killed search leaves nothing behind.
};

}  // namespace certlp::detail
