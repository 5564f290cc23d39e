#pragma once

#include "engine/core/units.h"

#include <QDateTime>
#include <QDoubleSpinBox>

namespace ictoscope {

/// A time within a recording. Its value is in seconds from the start, and it is shown and typed as the time of day, or
/// as elapsed time where the start is unknown.
class ClockBox : public QDoubleSpinBox {
public:
    ClockBox(QDateTime start, Seconds value, Seconds duration);

    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    void fixup(QString& /*text*/) const override {}

private:
    /// In a recording of several days, the time of day that is nearest to the present value.
    std::optional<Seconds> read(const QString& text) const;

    QDateTime m_start;
};

} // namespace ictoscope
