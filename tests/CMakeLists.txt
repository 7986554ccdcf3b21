find_package(Boost REQUIRED COMPONENTS unit_test_framework)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# Property tests of the libraries: one CTest test per file, whose suite has the file's name.
file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(certlp_unit_tests ${unit_sources})
target_link_libraries(certlp_unit_tests PRIVATE certlp_api certlp::certlp Boost::unit_test_framework)
target_compile_options(certlp_unit_tests PRIVATE $<IF:$<CONFIG:Release>,-O1,-O0>)  # They build in half the time.
set_target_properties(certlp_unit_tests PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set_source_files_properties(unit/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(source IN LISTS unit_sources)
  if(source MATCHES "/([a-z_]+)_test\\.cpp$")
    add_test(NAME unit.${CMAKE_MATCH_1}
             COMMAND certlp_unit_tests --run_test=${CMAKE_MATCH_1}_suite)
  endif()
endforeach()

# Tests that run the two programs on files.
file(GLOB program_tests CONFIGURE_DEPENDS programs/test_*.py)
foreach(script IN LISTS program_tests)
  string(REGEX REPLACE ".*/test_([a-z_]+)\\.py$" "\\1" name ${script})
  add_test(NAME programs.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/programs)
  set_tests_properties(programs.${name} PROPERTIES
                       ENVIRONMENT "CERTLP_PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY};CERTLP_SANITIZE=${CERTLP_SANITIZE}")
endforeach()

# The longest start first.
set_tests_properties(programs.known_answers programs.hostile_files programs.analysis programs.steps
                     PROPERTIES COST 100)

# Built only by `./dev fuzz`, since it needs Clang's libFuzzer.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_executable(certlp_fuzz EXCLUDE_FROM_ALL ${fuzz_sources})
target_link_libraries(certlp_fuzz PRIVATE certlp_batch certlp::certlp)
target_compile_options(certlp_fuzz PRIVATE -O0)
target_link_options(certlp_fuzz PRIVATE -fsanitize=fuzzer)
