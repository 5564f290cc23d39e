#pragma once

#include "engine/jobs/progress.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace ictoscope {

/// A variable of a MATLAB file, or a part of one. What is missing or of another kind gives empty results. Numbers stay
/// in the file until they are asked for.
struct MatValue {
    enum class Kind { Absent, Numbers, Text, Cells, Structs, Other };
    using Consume = std::function<void(std::span<const double>)>;

    QString name;
    Kind kind = Kind::Absent;
    std::size_t rows = 0;
    std::size_t count = 0; ///< Of all its elements.
    double onlyNumber = 0; ///< Where it holds exactly one.
    QString characters;    ///< Column after column.
    QStringList keys;
    /// The cells, or for each struct a part for each key.
    std::vector<MatValue> parts;
    /// Where it holds several numbers, hands them on in pieces, column after column. Throws Error and Cancelled.
    std::function<void(const Consume&, const Progress&)> readNumbers;

    bool isMatrix() const { return static_cast<bool>(readNumbers); }
    /// Also of a cell that holds one, or of a text that is one.
    std::optional<double> number() const;
    /// Characters, a number as text, or what cells hold.
    QString text() const;
    /// The texts in a cell array, in the rows of a character matrix, or in the fields of a struct.
    QStringList texts() const;
    const MatValue& field(const char* key, std::size_t index = 0) const;
};

/// The variables of a MATLAB file of any version.
class MatFile {
public:
    /// Goes through the whole file, and so finds where it has been cut short or fails a checksum. Where `keys` names
    /// any, the other fields of structs are passed over. Throws Error and Cancelled.
    MatFile(const QString& path, const Progress& progress, const QStringList& keys = {});

    const std::vector<MatValue>& variables() const { return m_variables; }
    /// The variable of this name, or else that field of a struct among them.
    const MatValue& find(const char* name) const;

private:
    std::vector<MatValue> m_variables;
};

} // namespace ictoscope
