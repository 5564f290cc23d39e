find_package(Qt6 REQUIRED COMPONENTS Test)
# An independent writer of MATLAB files.
pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)

# One program holds many suites, which saves a link for each; CTest runs every suite in a process of its own.
function(ictoscope_suites target)
    add_executable(${target} ${ARGN})
    ictoscope_target(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${ARGN}")
    target_link_libraries(${target} PRIVATE ictoscope-engine Qt6::Test "${EDF_LIBRARY}" "${SVM_LIBRARY}"
        PkgConfig::QUAZIP PkgConfig::MATIO hwy::hwy)
    if(NOT MSVC)
        # The engine does the heavy work; optimising the tests themselves only slows the build.
        target_compile_options(${target} PRIVATE -O0)
    endif()
    add_dependencies(${target} ictoscope-cli)
    foreach(source IN LISTS ARGN)
        file(STRINGS "${source}" line REGEX "^ICTOSCOPE_TEST\\(")
        if(line MATCHES "\\((.*)\\)")
            add_test(NAME ${CMAKE_MATCH_1} COMMAND ${target} ${CMAKE_MATCH_1})
            set_tests_properties(${CMAKE_MATCH_1} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 900
                SKIP_RETURN_CODE 77)
        endif()
    endforeach()
endfunction()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
set_source_files_properties(support/harness.cpp PROPERTIES
    COMPILE_DEFINITIONS ICTOSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SKIP_PRECOMPILE_HEADERS ON)
file(GLOB_RECURSE engine_suites CONFIGURE_DEPENDS engine/*.cpp app/cli/*.cpp)
ictoscope_suites(engine-tests ${support} ${engine_suites})
target_precompile_headers(engine-tests PRIVATE ${ICTOSCOPE_CORE_HEADERS} <QTest> <QTemporaryDir>)

file(GLOB window_suites CONFIGURE_DEPENDS widgets/*.cpp app/*.cpp)
ictoscope_suites(window-tests ${support} ${window_suites})
target_link_libraries(window-tests PRIVATE ictoscope-window ictoscope-translations PkgConfig::FFMPEG)
target_precompile_headers(window-tests PRIVATE ${ICTOSCOPE_CORE_HEADERS} <QtWidgets> <QTest>)
add_dependencies(window-tests ictoscope)
add_test(NAME TourTestInGerman COMMAND window-tests TourTest)
set_tests_properties(TourTestInGerman PROPERTIES TIMEOUT 900
    ENVIRONMENT "QT_QPA_PLATFORM=offscreen;ICTOSCOPE_LANGUAGE=de;ICTOSCOPE_TOUR_THEME=dark")

add_executable(ictoscope-probes benchmarks/probes.cpp)
ictoscope_target(ictoscope-probes)
target_link_libraries(ictoscope-probes PRIVATE ictoscope-window "${EDF_LIBRARY}" "${SVM_LIBRARY}")

# Always compiled, so that it keeps up with the parsers.
add_library(fuzz-entry OBJECT fuzz/jsonmutator.cpp fuzz/parsers.cpp fuzz/seeds.cpp)
ictoscope_target(fuzz-entry)
target_link_libraries(fuzz-entry PUBLIC ictoscope-engine PkgConfig::QUAZIP)
if(ICTOSCOPE_FUZZ)
    add_executable(ictoscope-fuzz support/edfbuilder.cpp support/recordingfiles.cpp support/syntheticeeg.cpp
        support/syntheticpatient.cpp)
    ictoscope_target(ictoscope-fuzz)
    target_link_libraries(ictoscope-fuzz PRIVATE fuzz-entry PkgConfig::MATIO)
    target_link_options(ictoscope-fuzz PRIVATE -fsanitize=fuzzer)
endif()

# The command lines of earlier releases, whose sources released.sh has put there.
file(GLOB releases "${PROJECT_BINARY_DIR}/released/*")
foreach(folder IN LISTS releases)
    cmake_path(GET folder FILENAME release)
    file(GLOB sources "${folder}/app/cli/*.cpp")
    add_executable(cli-${release} EXCLUDE_FROM_ALL ${sources})
    target_include_directories(cli-${release} PRIVATE "${folder}")
    ictoscope_target(cli-${release})
    target_compile_options(cli-${release} PRIVATE -O0)
    target_link_libraries(cli-${release} PRIVATE ictoscope-engine)
    target_precompile_headers(cli-${release} PRIVATE ${ICTOSCOPE_CORE_HEADERS})
endforeach()
