include(GNUInstallDirs)

install(TARGETS ictoscope ictoscope-cli)
install(DIRECTORY docs/ DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/ictoscope/docs")
install(FILES README.md packaging/linux/copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/ictoscope")
if(UNIX AND NOT APPLE)
    install(FILES packaging/linux/ictoscope.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES packaging/linux/ictoscope.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
    install(FILES packaging/linux/org.ictoscope.ictoscope.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES resources/ictoscope.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
    install(FILES resources/ictoscope.png DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps")
    # Made while configuring, so that they are there whichever targets have been built.
    set(source "${PROJECT_SOURCE_DIR}/packaging/linux/ictoscope.1")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
    foreach(program ictoscope ictoscope-cli)
        set(page "${PROJECT_BINARY_DIR}/${program}.1.gz")
        file(ARCHIVE_CREATE OUTPUT "${page}" PATHS "${source}" FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
        list(APPEND pages "${page}")
    endforeach()
    install(FILES ${pages} DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ictoscope)
set(CPACK_PACKAGE_CONTACT "The Ictoscope developers <ictoscope@example.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "A desktop workbench to read EEG and ECoG recordings, mark seizures, train a
detector for one patient and review its results on the traces, with a command
line for batches. Research software, not a medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
string(REGEX MATCH "^[0-9]+" avformat "${FFMPEG_libavformat_VERSION}")
string(REGEX MATCH "^[0-9]+" swscale "${FFMPEG_libswscale_VERSION}")
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6svg6, fonts-dejavu-core, libavformat${avformat}, libswscale${swscale}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-translations-l10n)
include(CPack)
