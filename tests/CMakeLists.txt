find_package(Boost REQUIRED COMPONENTS unit_test_framework)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
get_property(every_folder GLOBAL PROPERTY certlp_headers)

add_library(certlp_test_common OBJECT common/main.cpp common/brute_force.cpp common/forgery.cpp common/random_models.cpp)
set_source_files_properties(common/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(certlp_test_common PUBLIC common)
target_link_libraries(certlp_test_common PUBLIC ${every_folder} certlp::certlp Boost::unit_test_framework)
target_compile_options(certlp_test_common PUBLIC $<IF:$<CONFIG:Release>,-O1,-O0>)  # They build in half the time.

# A folder per wing of src. NAME_test.cpp holds the property tests of NAME_suite, and test_NAME.py
# runs the programs on files. Either is the CTest test WING.NAME.
foreach(wing trusted engine study claims output api apps)
  file(GLOB sources CONFIGURE_DEPENDS ${wing}/*.cpp)
  if(sources)
    add_executable(certlp_${wing}_tests ${sources})
    target_link_libraries(certlp_${wing}_tests PRIVATE certlp_test_common)
    set_target_properties(certlp_${wing}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  endif()
  foreach(source IN LISTS sources)
    if(source MATCHES "/([a-z_]+)_test\\.cpp$")
      add_test(NAME ${wing}.${CMAKE_MATCH_1} COMMAND certlp_${wing}_tests --run_test=${CMAKE_MATCH_1}_suite)
    endif()
  endforeach()

  file(GLOB scripts CONFIGURE_DEPENDS ${wing}/test_*.py)
  foreach(script IN LISTS scripts)
    string(REGEX REPLACE ".*/test_([a-z_]+)\\.py$" "\\1" name ${script})
    add_test(NAME ${wing}.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${wing})
    set_property(TEST ${wing}.${name} PROPERTY ENVIRONMENT PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/common
                 CERTLP_PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY} CERTLP_SANITIZE=${CERTLP_SANITIZE})
  endforeach()
endforeach()

# The longest start first.
set_tests_properties(engine.known_answers apps.hostile_files apps.serve_page study.analysis study.steps
                     PROPERTIES COST 100)

if(CERTLP_PYTHON)
  add_subdirectory(python)
endif()

# Built only by `./dev bench --kernels`.
add_executable(certlp_cholesky EXCLUDE_FROM_ALL bench/cholesky.cpp)
target_include_directories(certlp_cholesky PRIVATE common)
target_link_libraries(certlp_cholesky PRIVATE ${every_folder} certlp::certlp)

# Built only by `./dev fuzz`, since it needs Clang's libFuzzer.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_executable(certlp_fuzz EXCLUDE_FROM_ALL ${fuzz_sources})
target_link_libraries(certlp_fuzz PRIVATE ${every_folder} certlp_batch certlp::certlp)
target_compile_options(certlp_fuzz PRIVATE -O0)
target_link_options(certlp_fuzz PRIVATE -fsanitize=fuzzer)
