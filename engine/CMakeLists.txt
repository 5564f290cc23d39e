file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ictoscope-engine STATIC ${sources})
ictoscope_target(ictoscope-engine)
target_link_libraries(ictoscope-engine
    PUBLIC Qt6::Core Eigen3::Eigen
    PRIVATE Threads::Threads hwy::hwy PkgConfig::FFTW PkgConfig::QUAZIP PkgConfig::MATIO "${SVM_LIBRARY}" "${EDF_LIBRARY}"
    "${XGBOOST_LIBRARY}")
# The built-in detector. tests/benchmarks/fit_builtin.py fits it.
qt_add_resources(ictoscope-engine detector PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES "${PROJECT_SOURCE_DIR}/resources/general.model")
target_precompile_headers(ictoscope-engine PRIVATE ${ICTOSCOPE_CORE_HEADERS})
# FFmpeg is loaded on first use, so only its headers are needed here.
target_include_directories(ictoscope-engine SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS})
