file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(ictoscope-widgets STATIC ${sources})
ictoscope_target(ictoscope-widgets)
# Without the dependency, moc misses a source that has newly been found by pattern.
set_target_properties(ictoscope-widgets PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${sources}")
target_link_libraries(ictoscope-widgets PUBLIC ictoscope-engine Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(ictoscope-widgets PRIVATE ${ICTOSCOPE_CORE_HEADERS} <QtWidgets> <qcustomplot.h>)
