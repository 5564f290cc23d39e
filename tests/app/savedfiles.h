#pragma once

#include "tests/app/driver.h"

#include <QDialog>
#include <QLineEdit>
#include <QProcess>

namespace ictoscope::test {

/// Types `path` into the next file dialog and accepts it.
inline void answerFileDialog(Driver& driver, const QString& path, const std::function<void()>& then = {})
{
    driver.onDialog([path, then](QWidget& dialog) {
        Driver::child<QLineEdit>(dialog, "fileNameEdit").setText(path);
        qobject_cast<QDialog*>(&dialog)->accept();
        if (then)
            then();
    });
}

/// Runs an export command to its end: `fill` works its dialog, and the result goes to `path`.
inline void exportThroughWindow(Driver& driver, const char* command, const QString& path,
                                const std::function<void(QWidget&)>& fill = {})
{
    driver.onDialog([&](QWidget& dialog) {
        if (fill)
            fill(dialog);
        acceptDialog(dialog);
        answerFileDialog(driver, path);
    });
    driver.trigger(command);
    driver.settle();
}

/// The text of each page as Poppler's pdftotext reads it, with single blanks and no ligatures.
inline QStringList pdfPages(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    if (!reader.waitForFinished(120'000))
        qWarning("pdftotext, of the package poppler-utils, did not run.");
    QStringList pages = QString::fromUtf8(reader.readAllStandardOutput()).split('\f', Qt::SkipEmptyParts);
    std::ranges::transform(pages, pages.begin(), [](const QString& page) {
        return page.normalized(QString::NormalizationForm_KC).simplified();
    });
    return pages;
}

} // namespace ictoscope::test
