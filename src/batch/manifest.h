// The list of models for certlp prove: a TOML manifest, or the models in a folder.
#pragma once

#include "certlp/certlp.h"
#include "check/expectation.h"

namespace certlp::detail::batch {

inline constexpr int kManifestVersion = 1;

struct Job {
  std::string model;
  std::optional<Expectation> expectation;
  std::string certificate;  // Empty if none is stored. It may still hold {ext}.
  Claim claim;              // With no files if there is no result to certify.
  certlp::ReadOptions read;
  SolveOptions solve;
};

// `defaults` is what every job starts from. Both throw InputError.
std::vector<Job> read_manifest(const std::string& path, const Job& defaults);
std::vector<Job> jobs_in_folder(const std::string& folder, const Job& defaults,
                                const std::string& certificate_folder);

}  // namespace certlp::detail::batch
