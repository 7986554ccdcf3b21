// Solving and certifying: the target certlp::certlp.
//
// The library shares no state between threads, and neither prints nor exits. Calls on separate
// threads are safe as long as no thread changes a model that another is using.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>

#include "certlp/check.h"

namespace certlp {

namespace detail {
struct SolveRecord;
}

struct SolveOptions {
  int threads = 2;
  std::optional<double> time_limit;  // In seconds.
  std::optional<std::int64_t> node_limit;
  const std::atomic<bool>* cancel = nullptr;  // Set it, from any thread, to stop.
  // Gets a line of text a few times a second, on one of the solver's threads at a time.
  std::function<void(const std::string&)> progress;
  bool presolve = true;
  bool cuts = true;
  // If set, the certificate goes to this file, whole or not at all. An integer model's proof, which
  // can be long, is then not kept in the result; nor is it without `keep_proof`.
  std::optional<std::string> certificate_path;
  bool keep_proof = true;
};

// What is proved about a model as it was when solved. It has passed the checker. Asking for a
// value that the status does not give throws Error.
class Result {
 public:
  // What a stored certificate proves about the model; throws Error if it does not.
  static Result from_certificate(const Model& model, const std::string& path);

  Status status() const;
  Number objective() const;
  Bounds range() const;  // Holds the optimal value, if there is one.

  // The optimal point, the best one known at a limit, or the one from which the ray starts.
  bool has_point() const;
  Number value(int variable) const;
  Number ray(int variable) const;
  // Of a linear program: a shadow price if optimal, a Farkas multiplier if infeasible.
  Number dual(int row) const;

  std::int64_t iterations() const;
  Certificate certificate() const;

  Result(const Result&) = default;
  Result& operator=(const Result&) = default;
  ~Result() = default;

 private:
  friend struct detail::Access;
  explicit Result(std::shared_ptr<const detail::SolveRecord> record) : record_(std::move(record)) {}

  std::shared_ptr<const detail::SolveRecord> record_;
};

// At a limit, or once cancelled, the status is undecided.
Result solve(const Model& model, const SolveOptions& options = {});
// Starts from the basis or the point of an earlier result. The model may have changed since in any
// way, which can cost time but never correctness.
Result solve(const Model& model, const Result& start, const SolveOptions& options = {});

// Whole or not at all, and gzipped if the name ends in .gz.
void write(const Certificate& certificate, const std::string& path);

// What someone says about a model. The parts must belong to one result.
struct Claim {
  std::vector<std::string> files;  // Other solvers' solution or basis files.
  std::string text;                // The content of such a file.
  std::string answer;              // A number, "infeasible" or "unbounded".
  double tolerance = 1e-6;
};

enum class Verdict { kConfirmed, kRefuted, kUndecided };

struct Certification {
  Verdict verdict;
  bool exact;  // Confirmed with no need of the tolerance or the printed digits.
  std::vector<std::string> reasons;
  Result truth;
};

Certification certify(const Model& model, const Claim& claim, const SolveOptions& options = {});

}  // namespace certlp
