#pragma once

#include <QString>

#include <stdexcept>

namespace ictoscope {

/// Input that cannot be used. The message is translated, and names the file, the cause and the remedy.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// A wrong option or parameter, as opposed to a wrong file.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A recording that was moved, replaced or cut short after it was opened.
class RecordingLost : public Error {
public:
    using Error::Error;
};

} // namespace ictoscope
