add_library(ictoscope-engine STATIC)
ictoscope_sources(ictoscope-engine FOLDERS core jobs store recording recording/formats video learning learning/classifiers detection
    detection/auto detection/general analysis)
ictoscope_sources(ictoscope-engine VECTORISED FOLDERS signal features)
ictoscope_sources(ictoscope-engine LIGHT FOLDERS marks marks/tables evaluation study report)
ictoscope_target(ictoscope-engine)
# Released headers that have moved are still found at their old paths.
target_include_directories(ictoscope-engine INTERFACE compat)
target_link_libraries(ictoscope-engine
    PUBLIC Qt6::Core Eigen3::Eigen
    PRIVATE Threads::Threads Boost::headers hwy::hwy PkgConfig::FFTW PkgConfig::QUAZIP PkgConfig::HDF5
    ZLIB::ZLIB "${SVM_LIBRARY}" "${EDF_LIBRARY}" "${XGBOOST_LIBRARY}")
# The built-in detector. tests/benchmarks/fit_builtin.py fits it.
qt_add_resources(ictoscope-engine detector PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources"
    FILES "${PROJECT_SOURCE_DIR}/resources/general.model")
target_precompile_headers(ictoscope-engine PRIVATE ${ICTOSCOPE_CORE_HEADERS})
# FFmpeg is loaded on first use, so only its headers are needed here.
target_include_directories(ictoscope-engine SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS})
# The kernels count on vectors of a fixed size, which SVE lacks, and SSSE3 is too rare to be worth its compile time.
target_compile_definitions(ictoscope-engine PRIVATE
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
