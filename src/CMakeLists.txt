# One library per folder. Each gets an include root that holds only a link to its own folder, so
# including a header from a folder that it does not list fails to compile.
function(certlp_folder name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${root}/${name} SYMBOLIC)
  add_library(certlp_${name} STATIC ${sources})
  target_include_directories(certlp_${name} PUBLIC ${root})
  target_link_libraries(certlp_${name} PUBLIC ${ARGN})
endfunction()

certlp_folder(model PkgConfig::GMP ZLIB::ZLIB fmt::fmt)
certlp_folder(check certlp_model CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
target_compile_definitions(certlp_check PRIVATE CERTLP_VERSION="${PROJECT_VERSION}")

certlp_folder(simplex PkgConfig::MPFR fmt::fmt Threads::Threads)
certlp_folder(presolve certlp_simplex)
certlp_folder(exact certlp_check certlp_presolve)
certlp_folder(integer certlp_exact)
certlp_folder(analysis certlp_integer)
certlp_folder(textbook certlp_analysis)
certlp_folder(claims certlp_textbook pugixml::pugixml)
certlp_folder(output certlp_claims)
certlp_folder(cli certlp_output)

# Nothing in these is hot, and they build in half the time.
foreach(name textbook output cli)
  target_compile_options(certlp_${name} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

add_executable(certlp-check check/main.cpp)
target_link_libraries(certlp-check PRIVATE certlp_check)
add_executable(certlp cli/main.cpp)
target_link_libraries(certlp PRIVATE certlp_cli)
