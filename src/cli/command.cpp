#include "cli/command.h"

#include <filesystem>

#include "model/errors.h"
#include "model/text.h"

namespace certlp::cli {

void add_certificate_option(CLI::App& command, std::optional<std::string>& path) {
  command
      .add_option_function<std::string>(
          "--cert", [&path](const std::string& text) { path = text; },
          "Write the certificate; VIPR for an integer model or a name in .vipr, gzipped for .gz")
      ->type_name("FILE");
}

void require_separate_output(const std::optional<std::string>& output,
                             const std::vector<std::string>& inputs, bool prints_result) {
  if (!output) return;
  if (output == "-" && prints_result)
    malformed("standard output is taken by the result; name a file");
  for (const std::string& input : inputs) {
    std::error_code absent;
    if (std::filesystem::equivalent(input, *output, absent)) {
      malformed("{} is also an input, which would be lost", in_quotes(*output));
    }
  }
}

}  // namespace certlp::cli
