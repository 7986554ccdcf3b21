# SuiteSparse's constrained AMD as the target CERTLP::AMD. Before version 6 it has no package file.
find_path(CERTLP_CAMD_INCLUDE camd.h PATH_SUFFIXES suitesparse)
find_library(CERTLP_CAMD_LIBRARY camd)
if(NOT CERTLP_CAMD_INCLUDE OR NOT CERTLP_CAMD_LIBRARY)
  message(FATAL_ERROR "certlp needs SuiteSparse's CAMD. On Debian, install libsuitesparse-dev.")
endif()
if(NOT TARGET CERTLP::AMD)
  add_library(CERTLP::AMD UNKNOWN IMPORTED GLOBAL)
  set_target_properties(CERTLP::AMD PROPERTIES IMPORTED_LOCATION ${CERTLP_CAMD_LIBRARY}
                        INTERFACE_INCLUDE_DIRECTORIES ${CERTLP_CAMD_INCLUDE})
endif()
