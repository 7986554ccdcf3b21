// Solving and checking.
#include "watch.h"

namespace certlp::python {
namespace {

void bind_options(nb::module_& module) {
  nb::class_<Options>(module, "Options")
      .def(nb::init<>())
      .def_rw("threads", &Options::threads)
      .def_rw("time_limit", &Options::time_limit)
      .def_rw("node_limit", &Options::node_limit)
      .def_rw("presolve", &Options::presolve)
      .def_rw("cuts", &Options::cuts)
      .def_rw("progress", &Options::on_progress)
      .def("choose_method",
           [](Options& options, int method) { options.method = static_cast<LpMethod>(method); })
      .def("stop_at_gap", [](Options& options, const Number& gap) { options.gap = gap; })
      .def("start_at", [](Options& options, const Numbers& point) {
        options.start_point = point.all_finite();
      });
}

void bind_result(nb::module_& module) {
  nb::class_<Result>(module, "Result")
      .def("model", [](const Result& result) { return result.model(); })
      .def("status", [](const Result& result) { return to_string(result.status()); })
      .def("stop_reason", &Result::stop_reason)
      .def("range", &Result::range)
      .def("has_point", &Result::has_point)
      .def("has_duals", &Result::has_duals)
      .def("has_proof",
           [](const Result& result) { return result.proof_format() != ProofFormat::kNone; })
      .def("values", &Result::values)
      .def("activities", &Result::activities)
      .def("duals", &Result::duals)
      .def("reduced_costs", &Result::reduced_costs)
      .def("direction", &Result::direction)
      .def("iterations", &Result::iterations)
      .def("nodes", [](const Result& result) { return result.statistics().nodes; })
      .def("certificate", [](const Result& result) { return result.certificate().text(); })
      .def("view", [](const Result& result) { return View(result); });
}

template <class Checker>
nb::tuple checked(const Model& model, const Checker& checker) {
  const Check found =
      watched({}, [&checker, model](const SolveOptions& /*options*/) { return checker(model); });
  return nb::make_tuple(found.valid, lenient_str(found.reason), to_string(found.status),
                        found.range);
}

}  // namespace

void bind_solve(nb::module_& module) {
  bind_options(module);
  bind_result(module);
  module.def("solve",
             [](const Model& model, const std::optional<Result>& start, const Options& options) {
               return watched(options, [model, &start](const SolveOptions& limits) {
                 return start ? solve(model, *start, limits) : solve(model, limits);
               });
             });
  module.def("result_from_certificate", [](const Model& model, const std::string& text) {
    return watched({}, [model, &text](const SolveOptions& /*options*/) {
      return Result::from_certificate(model, Certificate(text));
    });
  });
  module.def("check", [](const Model& model, const std::string& text) {
    return checked(model, [&](const Model& own) { return check(own, Certificate(text)); });
  });
  module.def("check_file", [](const Model& model, const Path& path) {
    return checked(model, [&](const Model& own) { return check_file(own, path); });
  });
  module.def("complaint", [](const std::string& expected, const Result& result) {
    return Expectation(expected).complaint(result.status(), result.range());
  });
}

}  // namespace certlp::python
