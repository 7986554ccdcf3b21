# A project that uses certlp: an installed one, or with -DCERTLP_GIT=URL one that CMake fetches.
cmake_minimum_required(VERSION 3.22)
project(planner LANGUAGES CXX)

if(CERTLP_GIT)
  include(FetchContent)
  FetchContent_Declare(certlp GIT_REPOSITORY ${CERTLP_GIT} GIT_TAG HEAD)
  FetchContent_MakeAvailable(certlp)
else()
  find_package(certlp 0.1 REQUIRED)
endif()

add_executable(plan plan.cpp)
target_link_libraries(plan PRIVATE certlp::certlp)
add_executable(audit audit.cpp)
target_link_libraries(audit PRIVATE certlp::check)

enable_testing()
add_test(NAME plan COMMAND plan)
set_tests_properties(plan PROPERTIES PASS_REGULAR_EXPRESSION "^280\n290\nvalid\n$")
add_test(NAME audit COMMAND audit ../furniture.lp ../../certs/furniture.json
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
certlp_add_proof(NAME furniture MODEL ../furniture.lp EXPECT 280)
certlp_add_proof(NAME knapsack MODEL ../knapsack.lp CERTIFICATE ../../certs/knapsack.vipr EXPECT >=50)
certlp_add_proof(NAME overbooked MODEL ../overbooked.lp EXPECT 0)
set_tests_properties(overbooked PROPERTIES WILL_FAIL ON)
