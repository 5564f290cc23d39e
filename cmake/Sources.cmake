# Most of a source's compile time goes to Qt's and the standard library's templates, so the sources of a folder are
# compiled together, as a unity build. No two of them may give the same name to something private.
option(ICTOSCOPE_BATCHES "Compile a folder at a time, which makes a first build quick and a small change slow" ON)

# Adds FILES and the sources within FOLDERS to a target. Each folder is one unit, without any of its subfolders that is
# named after it; FILES are one more. LIGHT units are only lightly optimised, which suits code that handles no samples.
# In VECTORISED ones, GCC also vectorises loops of unknown length.
function(ictoscope_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "LIGHT;VECTORISED" "" "FILES;FOLDERS")
    set(options)
    if(arg_LIGHT)
        set(options "${ICTOSCOPE_LIGHT}")
    elseif(arg_VECTORISED)
        set(options "$<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>")
    endif()
    if(arg_FILES)
        ictoscope_unit(${target} main "${options}" ${arg_FILES})
    endif()
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
        string(MAKE_C_IDENTIFIER "${folder}" name)
        ictoscope_unit(${target} ${name} "${options}" ${sources})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${ICTOSCOPE_BATCHES} UNITY_BUILD_MODE GROUP)
    # GCC takes an included source for a header, and so objects to its private types.
    target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>")
endfunction()

function(ictoscope_unit target name options)
    target_sources(${target} PRIVATE ${ARGN})
    # CMake leaves a source with options of its own out of the unit, so these go to the file that it generates.
    set(compiled "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${name}_cxx.cxx")
    foreach(source IN LISTS ARGN)
        # Highway compiles a source by including it again, once for each instruction set.
        file(STRINGS "${source}" includes_itself REGEX "^#define HWY_TARGET_INCLUDE")
        if(ICTOSCOPE_BATCHES AND NOT includes_itself)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${name})
        else()
            list(APPEND compiled "${source}")
        endif()
    endforeach()
    set_source_files_properties(${compiled} PROPERTIES COMPILE_OPTIONS "${options}")
endfunction()

# The linker may take such code's copy of a template for all, so loops are still turned into memset and memcpy. At
# this level GCC cannot see that an optional is checked before it is read.
set(ICTOSCOPE_LIGHT "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O1;-ftree-loop-distribute-patterns;-Wno-maybe-uninitialized>")

# Runs moc on each header alone. AUTOMOC would have it read all of Qt's headers each time.
function(ictoscope_moc target)
    set(lines)
    foreach(header IN LISTS ARGN)
        file(RELATIVE_PATH name "${PROJECT_SOURCE_DIR}" "${header}")
        string(MAKE_C_IDENTIFIER "${name}" stem)
        set(output "${CMAKE_CURRENT_BINARY_DIR}/moc/${stem}.moc")
        add_custom_command(OUTPUT "${output}" DEPENDS "${header}" COMMENT ""
            COMMAND Qt6::moc --no-notes -f "${name}" -o "${output}" "${header}")
        target_sources(${target} PRIVATE "${output}")
        string(APPEND lines "#include \"${output}\"\n")
    endforeach()
    file(CONFIGURE OUTPUT moc/all.cpp CONTENT "${lines}" @ONLY)
    target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/moc/all.cpp")
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/moc/all.cpp" PROPERTIES COMPILE_OPTIONS "${ICTOSCOPE_LIGHT}")
endfunction()
