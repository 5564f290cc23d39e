#pragma once

#include "engine/core/units.h"

#include <QStringList>

#include <optional>

class QWidget;

/// The questions that come before something is opened.
namespace ictoscope {

/// For a file dialog: every format that opens, and `more` patterns.
QString recordingFilter(const QString& title, const QStringList& more = {});

/// Which of a data set's patients to open; empty where the user cancels.
QString askForSubject(QWidget* parent, const QStringList& folders, const QString& current = {});
/// The inputs of one of these patients, or all of them where the user says that they are one; none on Cancel.
QStringList askForPatient(QWidget* parent, std::vector<QStringList> patients);

} // namespace ictoscope
