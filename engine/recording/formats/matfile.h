#pragma once

#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

struct matvar_t;

namespace ictoscope {

/// A variable of a MATLAB file, or a part of one. What is missing or of another kind gives empty results. It must not
/// outlive its MatFile.
class MatValue {
public:
    explicit MatValue(matvar_t* variable = nullptr) : m_variable(variable) {}

    QString name() const;
    bool isStruct() const;
    bool isNumeric() const;
    std::size_t rows() const;
    std::size_t count() const; ///< Of all its elements.
    /// Of a numeric one, column after column.
    double at(std::size_t index) const;
    std::optional<double> number() const { return isNumeric() && count() > 0 ? std::optional(at(0)) : std::nullopt; }
    /// Characters, or a number as text.
    QString text() const;
    /// The texts in a cell array, in the rows of a character matrix, or in the fields of a struct.
    QStringList texts() const;
    MatValue field(const char* key, std::size_t index = 0) const;

private:
    matvar_t* m_variable;
};

/// All the variables of a MATLAB file, in memory.
class MatFile {
public:
    /// Checks the sizes that the file states before it reads any values. Throws Error.
    explicit MatFile(const QString& path);

    std::vector<MatValue> variables() const;
    /// The variable of this name, or else that field of a struct among them.
    MatValue find(const char* name) const;

private:
    std::vector<std::shared_ptr<matvar_t>> m_variables;
};

} // namespace ictoscope
