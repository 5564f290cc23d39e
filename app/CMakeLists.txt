file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(ictoscope-cli ${cli_sources})
ictoscope_target(ictoscope-cli)
target_link_libraries(ictoscope-cli PRIVATE ictoscope-engine)
target_precompile_headers(ictoscope-cli PRIVATE ${ICTOSCOPE_CORE_HEADERS})

# All of the window but main(), so that tests can drive it.
file(GLOB window_sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER window_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(ictoscope-window STATIC ${window_sources})
add_executable(ictoscope WIN32 main.cpp)
foreach(target ictoscope-window ictoscope)
    ictoscope_target(${target})
endforeach()
set_target_properties(ictoscope-window PROPERTIES AUTOMOC ON)
target_link_libraries(ictoscope-window PUBLIC ictoscope-widgets)
target_precompile_headers(ictoscope-window REUSE_FROM ictoscope-widgets)
target_link_libraries(ictoscope PRIVATE ictoscope-window)

# Translations and the icon are built in, so that the programs run wherever they are put.
set(german "${PROJECT_SOURCE_DIR}/translations/ictoscope_de.ts")
qt_add_lrelease(ictoscope-cli TS_FILES "${german}" QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
add_dependencies(ictoscope ictoscope-cli)
foreach(target ictoscope ictoscope-cli)
    qt_add_resources(${target} ${target}-translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
        FILES ${catalogues})
endforeach()
qt_add_resources(ictoscope icon PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES "${PROJECT_SOURCE_DIR}/resources/ictoscope.png")
