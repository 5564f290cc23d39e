#pragma once

class QCommandLineParser;

namespace ictoscope {

/// The options with which `ictoscope-cli report` has this program draw a report, which needs fonts and a painter.
void addReportOptions(QCommandLineParser& parser);

/// Writes the report that those options ask for, without a window. Returns the exit code.
int runReport(const QCommandLineParser& parser);

} // namespace ictoscope
