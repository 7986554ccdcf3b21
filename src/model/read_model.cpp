#include "model/read_model.h"

#include "model/errors.h"
#include "model/input_file.h"
#include "model/lp_reader.h"
#include "model/mps_reader.h"
#include "model/text.h"

namespace certlp {

ModelFile parse_model(std::string_view text, const std::string& path, const ReadOptions& options) {
  std::string_view rest = text;
  const std::string_view first = take_word(rest);
  if (first.empty()) throw InputError(path, 1, "the file is empty");
  const bool is_mps =
      first[0] == '*' || is_word(first, {"name", "rows", "objsense", "objsen", "objname"});
  ModelFile file = is_mps ? read_mps(text, path, options) : read_lp(text, path, options);
  file.model.maximize = options.maximize.value_or(file.model.maximize);
  if (options.relax) {
    for (Column& column : file.model.columns) column.integer = false;
  }
  return file;
}

ModelFile read_model(const std::string& path, const ReadOptions& options) {
  return parse_model(InputFile(path).read_text(), path, options);
}

std::string negative_upper_warning(std::string_view column) {
  return fmt::format(
      "{} has a negative upper bound and keeps its default lower bound 0, so the model is "
      "infeasible; state a lower bound of -infinity if that was meant",
      in_quotes(column));
}

}  // namespace certlp
