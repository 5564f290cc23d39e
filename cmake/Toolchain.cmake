set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_program(CCACHE ccache)
if(CCACHE)
    # ccache reuses objects built on a precompiled header only with this sloppiness. The other two settings spare it
    # preprocessing each source and hashing that header each time, which would double the build.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env CCACHE_DEPEND=1 CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE}")
endif()

find_program(MOLD mold)
if(MOLD AND LINUX)
    add_link_options(-fuse-ld=mold)
endif()

# Gives a target the project's include root, definitions and warnings.
function(ictoscope_target target)
    target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${target} PRIVATE ICTOSCOPE_VERSION="${PROJECT_VERSION}" )
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        # Designated initialisers leave members at their defaults on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
            -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers -fno-math-errno)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${ICTOSCOPE_WERROR})
endfunction()

set(ICTOSCOPE_CORE_HEADERS <algorithm> <cmath> <functional> <map> <memory> <optional> <ranges> <span> <vector>
    <QCoreApplication> <QDateTime> <QDir> <QFile> <QJsonArray> <QJsonDocument> <QJsonObject> <QRegularExpression>)
set(ICTOSCOPE_WIDGET_HEADERS <QApplication> <QComboBox> <QDialog> <QFormLayout> <QLabel> <QMenu> <QPainter> <QPushButton>)
