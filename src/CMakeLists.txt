# The architecture: each folder, and all that it may include.
include(folders.cmake)

# Every folder sees the plain types of the public headers, so that each of those exists once.
certlp_include_root(types certlp/types include/certlp/types)
certlp_include_root(public certlp include/certlp)
add_library(certlp_basics INTERFACE)
target_link_libraries(certlp_basics INTERFACE
  certlp_types_headers PkgConfig::CERTLP_GMP fmt::fmt Threads::Threads)
set(json nlohmann_json::nlohmann_json)
set(trusted model check)

certlp_folder(trusted/model LIBRARIES ZLIB::ZLIB)
certlp_folder(trusted/check USES model LIBRARIES ${json})
certlp_program(certlp-check checker SOURCES trusted/check/main.cpp trusted/check/program.cpp
  LIBRARIES certlp_model certlp_check certlp_model_headers certlp_check_headers certlp_basics CLI11::CLI11)

certlp_folder(support USES ${trusted} LIBRARIES ZLIB::ZLIB)
certlp_folder(api/check_api COLD USES ${trusted} support public)
foreach(target certlp-check certlp_check_api)
  target_compile_definitions(${target} PRIVATE CERTLP_VERSION="${PROJECT_VERSION}")
endforeach()
certlp_library(check certlp-check ${trusted} support check_api)
target_link_libraries(certlp_check_library PRIVATE PkgConfig::CERTLP_GMP ZLIB::ZLIB fmt::fmt Threads::Threads)

set(certlp_programs certlp-check)
set(certlp_libraries certlp_check_library)

if(NOT CERTLP_CHECKER_ONLY)
  set(base ${trusted} support)
  set(mpfr PkgConfig::CERTLP_MPFR)

  certlp_folder(engine/simplex USES support LIBRARIES ${mpfr})
  certlp_folder(engine/presolve USES support simplex LIBRARIES ${mpfr})
  certlp_folder(engine/barrier USES support simplex LIBRARIES ${mpfr} CERTLP::AMD)
  # Its kernels fuse where they can. The simd pragmas need no OpenMP library, and are only hints.
  target_compile_options(certlp_barrier PRIVATE -ffp-contract=fast -fopenmp-simd
                         $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)
  certlp_folder(engine/exact USES ${base} simplex presolve barrier LIBRARIES ${mpfr})
  certlp_folder(engine/integer USES ${base} simplex exact LIBRARIES ${mpfr})
  certlp_folder(engine/solve COLD USES ${base} simplex exact integer LIBRARIES ${mpfr})

  certlp_folder(study/analysis USES ${base} solve)
  certlp_folder(study/textbook COLD USES ${base} analysis)

  certlp_folder(claims/claim USES ${base})
  certlp_folder(claims/results USES ${base} claim LIBRARIES ${json} pugixml::pugixml)
  certlp_folder(claims/notation COLD USES ${base} claim)
  certlp_folder(claims/judge USES ${base} claim)
  certlp_folder(claims/certify COLD USES ${base} claim judge solve)
  certlp_folder(claims/homework COLD USES ${base} claim notation judge certify solve analysis textbook)

  certlp_folder(output/write USES ${base})
  certlp_folder(output/render COLD USES model)
  certlp_folder(output/views COLD USES ${base} render write solve analysis textbook claim judge certify homework
                LIBRARIES ${json})

  set(inner solve analysis textbook claim results notation judge certify homework write render views)
  certlp_folder(api/solver_api COLD USES ${base} ${inner} check_api public LIBRARIES ${json})
  certlp_library(certlp certlp simplex presolve barrier exact integer ${inner} solver_api)
  target_link_libraries(certlp_certlp_library PUBLIC certlp::check PRIVATE ${mpfr} CERTLP::AMD pugixml::pugixml)

  certlp_folder(apps/batch COLD USES public LIBRARIES ${json} pugixml::pugixml PkgConfig::CERTLP_TOML)
  certlp_folder(apps/web COLD USES public batch LIBRARIES ${json} ${CERTLP_EVENT_HTTP} ${CERTLP_EVENT_CORE})
  target_include_directories(certlp_web SYSTEM PRIVATE ${CERTLP_EVENT_HEADERS})
  include(apps/web/files.cmake)
  certlp_folder(apps/cli COLD USES public batch web LIBRARIES ${json} CLI11::CLI11)
  certlp_program(certlp solver LIBRARIES certlp_cli certlp_batch certlp_web certlp::certlp)

  if(CERTLP_PYTHON)
    add_subdirectory(apps/python)
  endif()

  list(APPEND certlp_programs certlp)
  list(APPEND certlp_libraries certlp_certlp_library)
endif()

include(packaging/add-proof.cmake)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(packaging)
endif()
