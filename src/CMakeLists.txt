# One target per folder. Each gets an include root that holds only a link to its own folder, so
# including a header from a folder that it does not list fails to compile.
function(certlp_folder name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(main|program)\\.cpp$")
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${root}/${name} SYMBOLIC)
  add_library(certlp_${name} OBJECT ${sources})
  target_include_directories(certlp_${name} PUBLIC ${root})
  target_link_libraries(certlp_${name} PUBLIC ${ARGN})
endfunction()

# A public library, made of folders. It shows only the public headers.
function(certlp_library name file)
  list(TRANSFORM ARGN REPLACE "(.+)" "$<TARGET_OBJECTS:certlp_\\1>")
  add_library(certlp_${name}_library STATIC ${ARGN})
  add_library(certlp::${name} ALIAS certlp_${name}_library)
  set_target_properties(certlp_${name}_library PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file})
  target_compile_features(certlp_${name}_library PUBLIC cxx_std_20)
  target_include_directories(certlp_${name}_library PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endfunction()

function(certlp_program name role main)
  add_executable(${name} ${main})
  add_executable(certlp::${role} ALIAS ${name})
  set_target_properties(${name} PROPERTIES EXPORT_NAME ${role})
  target_link_libraries(${name} PRIVATE certlp_program ${ARGN})
endfunction()

# The trusted code.
certlp_folder(model PkgConfig::CERTLP_GMP ZLIB::ZLIB fmt::fmt)
certlp_folder(check certlp_model nlohmann_json::nlohmann_json Threads::Threads)
add_library(certlp_program OBJECT check/program.cpp)
target_link_libraries(certlp_program PUBLIC certlp_check CLI11::CLI11)
target_compile_definitions(certlp_program PRIVATE CERTLP_VERSION="${PROJECT_VERSION}")
certlp_program(certlp-check checker check/main.cpp certlp_model certlp_check)

certlp_folder(check_api certlp_check)
target_include_directories(certlp_check_api PUBLIC include)
certlp_library(check certlp-check model check check_api)
target_link_libraries(certlp_check_library PRIVATE PkgConfig::CERTLP_GMP ZLIB::ZLIB fmt::fmt Threads::Threads)

set(certlp_programs certlp-check)
set(certlp_libraries certlp_check_library)
set(cold_targets certlp_program certlp-check certlp_check_api)

if(NOT CERTLP_CHECKER_ONLY)
  certlp_folder(simplex PkgConfig::CERTLP_MPFR fmt::fmt Threads::Threads)
  certlp_folder(presolve certlp_simplex)
  certlp_folder(exact certlp_check certlp_presolve)
  certlp_folder(integer certlp_exact)
  certlp_folder(analysis certlp_integer)
  certlp_folder(textbook certlp_analysis)
  certlp_folder(claims certlp_textbook pugixml::pugixml)
  certlp_folder(output certlp_claims)
  certlp_folder(api certlp_output certlp_check_api)
  certlp_library(certlp certlp simplex presolve exact integer analysis textbook claims output api)
  target_link_libraries(certlp_certlp_library PUBLIC certlp::check PRIVATE PkgConfig::CERTLP_MPFR pugixml::pugixml)

  certlp_folder(batch certlp_api PkgConfig::CERTLP_TOML)
  certlp_folder(cli certlp_batch certlp_program)
  certlp_program(certlp solver cli/main.cpp certlp_cli certlp_batch certlp::certlp)

  list(APPEND certlp_programs certlp)
  list(APPEND certlp_libraries certlp_certlp_library)
  list(APPEND cold_targets certlp certlp_textbook certlp_output certlp_api certlp_batch certlp_cli)
endif()

# Nothing in these is hot, and they build in half the time.
foreach(target IN LISTS cold_targets)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Sanitize>:-O0>)
endforeach()

include(packaging/add-proof.cmake)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(packaging)
endif()
