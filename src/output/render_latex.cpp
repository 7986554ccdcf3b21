#include <fmt/core.h>

#include "model/text.h"
#include "output/document.h"

namespace certlp::detail::output {
namespace {

// Beyond Latin-1 the standard fonts have no letters, so those characters are shown by number.
std::string escaped_latex(std::string_view text) {
  std::string result;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const auto c = static_cast<unsigned char>(text[k]);
    if ((c == '<' || c == '>') && text.substr(k + 1).starts_with('=')) {
      result += c == '<' ? "$\\le$" : "$\\ge$";
      ++k;
    } else if (c == '-' || c == '<' || c == '>' || c == '|') {
      const bool is_hyphen = c == '-' && k > 0 && text[k - 1] >= 'a' && text[k - 1] <= 'z';
      result += is_hyphen ? "-" : fmt::format("${}$", text[k]);
    } else if (c == '\\' || c == '^' || c == '~') {
      result += c == '\\'  ? "\\textbackslash{}"
                : c == '^' ? "\\textasciicircum{}"
                           : "\\textasciitilde{}";
    } else if (c == '[' || c == ']' || c == '*' || c == '`') {
      result += fmt::format("{{{}}}", text[k]);
    } else if (c == 0xc3 && k + 1 < text.size() &&
               std::string_view("\x90\x9e\xb0\xbe").find(text[k + 1]) == std::string_view::npos) {
      result += text.substr(k++, 2);
    } else if (c >= 0xc0) {
      unsigned code = c & (c >= 0xf0 ? 0x07 : c >= 0xe0 ? 0x0f : 0x1f);
      while (k + 1 < text.size() && (text[k + 1] & 0xc0) == 0x80)
        code = code << 6 | (text[++k] & 0x3f);
      result += fmt::format("(U+{:04X})", code);
    } else {
      if (std::string_view("#$%&_{}").find(text[k]) != std::string_view::npos) result += '\\';
      result += c == ' ' && (k == 0 || text[k - 1] == ' ') ? '~' : text[k];
    }
  }
  return result;
}

std::string latex_cell(std::string_view cell, bool is_text) {
  const std::size_t slash = cell.find('/');
  if (is_text || slash == std::string_view::npos ||
      cell.find_first_not_of("-/0123456789") != std::string_view::npos) {
    return escaped_latex(cell);
  }
  const std::size_t sign = cell.starts_with('-') ? 1 : 0;
  return fmt::format("${}\\frac{{{}}}{{{}}}$", cell.substr(0, sign),
                     cell.substr(sign, slash - sign), cell.substr(slash + 1));
}

std::string latex_table(const Table& table) {
  std::string text = "\\begin{longtable}[l]{";
  for (std::size_t k = 0; k < table.header.size(); ++k) text += table.is_text(k) ? 'l' : 'r';
  text += "}\n";
  for (int i = -1; i < std::ssize(table.rows); ++i) {
    const std::vector<std::string>& cells = i < 0 ? table.header : table.rows[i];
    if (i == 0 || (i > 0 && i == table.rule_before)) text += "\\hline\n";
    for (int k = 0; k < std::ssize(cells); ++k) {
      const std::string cell = latex_cell(cells[k], i < 0 || table.is_text(k));
      text += (k == 0 ? "" : " & ") +
              (i >= 0 && std::pair(i, k) == table.marked ? "\\fbox{" + cell + '}' : cell);
    }
    text += " \\\\\n";
  }
  return text + "\\end{longtable}\n";
}

}  // namespace

std::string render_latex(const std::vector<Document::Block>& blocks) {
  std::string text =
      "\\documentclass{article}\n\\usepackage{longtable}\n\\renewcommand{\\arraystretch}{1.3}\n"
      "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\begin{document}\n";
  for (const Document::Block& block : blocks) {
    text += '\n';
    if (const auto* heading = std::get_if<Document::Heading>(&block)) {
      text += fmt::format("\\{}section*{{{}}}\n", heading->level == 1 ? "" : "sub",
                          escaped_latex(heading->text));
    } else if (const auto* paragraph = std::get_if<Document::Paragraph>(&block)) {
      text += escaped_latex(paragraph->text) + '\n';
    } else if (const auto* verbatim = std::get_if<Document::Verbatim>(&block)) {
      text += "\\begin{flushleft}\\ttfamily\n";
      for (std::string_view rest = verbatim->text; !rest.empty();)
        text += "\\mbox{}" + escaped_latex(take_line(rest)) + "\\\\\n";
      text += "\\end{flushleft}\n";
    } else if (const auto* table = std::get_if<Table>(&block)) {
      text += latex_table(*table);
    }
  }
  return text + "\n\\end{document}\n";
}

}  // namespace certlp::detail::output
