#include "check_api/access.h"
#include "solver_api/view_part.h"
#include "support/decimals.h"
#include "views/json_stream.h"
#include "views/statistics_text.h"

namespace certlp {

using detail::Access;
using detail::output::Document;
using detail::output::Json;

View detail::view_of(ViewPart part) {
  View view;
  Access::parts_of(view).push_back(shared(std::move(part)));
  return view;
}

namespace {

View view_of_block(Document::Block block) {
  return detail::view_of(
      {[block = std::move(block)](Document& document, auto&) { document.add(block); }, {}});
}

}  // namespace

View View::heading(std::string text) {
  return view_of_block(Document::Heading{std::move(text)});
}

View View::paragraph(std::string text) {
  return view_of_block(Document::Paragraph{std::move(text)});
}

View View::table(std::vector<std::string> header, std::vector<std::vector<std::string>> rows,
                 const std::vector<int>& numeric) {
  detail::output::Table table{std::move(header), std::move(rows), 0};
  for (const std::vector<std::string>& cells : table.rows) {
    if (cells.size() != table.header.size())
      throw Error("View::table: each row must be as long as the header");
  }
  for (int k = 0; k < std::ssize(table.header); ++k) {
    if (std::ranges::count(numeric, k) == 0) table.later_text_columns.push_back(k);
  }
  return view_of_block(std::move(table));
}

View View::json(const std::string& object) {
  Json members = Json::parse(object, nullptr, false);
  if (!members.is_object()) throw Error("View::json: this is not a JSON object");
  return detail::view_of({{}, [members = detail::shared(std::move(members))](Json& all, auto&) {
                            all.update(*members);
                          }});
}

View::View(const Statistics& statistics) {
  const auto members = detail::shared(detail::output::statistics_json(statistics));
  *this = view_of_block(detail::output::statistics_table(*members)) +
          detail::view_of({{}, [members](Json& object, auto&) { object["stats"] = *members; }});
}

View& View::operator+=(const View& other) {
  const auto added = other.parts_;  // It may be this view.
  parts_.insert(parts_.end(), added.begin(), added.end());
  return *this;
}

View operator+(View first, const View& second) {
  return first += second;
}

void show(const View& view, Format format, const ShowOptions& options,
          const std::function<void(std::string_view)>& sink) {
  if (options.threads < 1) throw Error("the number of threads must be 1 or more");
  if (options.digits) detail::require_decimal_digits(*options.digits);
  if (format == Format::kJson) {
    Json object = Json::object();
    std::vector<detail::output::NamedVector> vectors;
    for (const auto& part : Access::parts_of(view)) {
      if (part->add_members) part->add_members(object, options);
      for (const auto& vector : part->vectors) object[vector.key] = nullptr;
      vectors.insert(vectors.begin(), part->vectors.begin(),
                     part->vectors.end());  // The last counts.
    }
    return write_json(std::move(object), vectors, {options.fields, options.digits, options.threads},
                      sink);
  }
  Document document;
  ShowOptions for_blocks = options;
  for_blocks.all = options.all || format == Format::kCsv;  // A spreadsheet wants every line.
  for (const auto& part : Access::parts_of(view)) {
    if (part->add_blocks) part->add_blocks(document, for_blocks);
  }
  const std::string body = document.render(format);
  if (format != Format::kHtml || options.fragment) return sink(body);
  sink(detail::output::html_page(options.title.empty() ? "certlp" : options.title, body));
}

std::string show(const View& view, Format format, const ShowOptions& options) {
  std::string text;
  show(view, format, options, [&text](std::string_view piece) { text += piece; });
  return text;
}

}  // namespace certlp
