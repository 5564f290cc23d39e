#pragma once

#include "widgets/workspace/activities.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace ictoscope {

/// The status bar's part for the longest-running job: what it does, how far it is, the time left, and Cancel.
class JobStatus : public QWidget {
    Q_OBJECT

public:
    explicit JobStatus(Activities& activities);

private:
    void poll();

    Activities& m_activities;
    QWidget* m_content;
    QLabel* m_text;
    QProgressBar* m_bar;
    QTimer m_polling;
};

} // namespace ictoscope
