#pragma once

#include <QWidget>

class QListWidget;

namespace ictoscope {

class MainWindow;

/// What the window shows while no study is open.
class StartScreen : public QWidget {
    Q_OBJECT

public:
    explicit StartScreen(MainWindow& window);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* m_recentTitle;
    QListWidget* m_recent;
};

} // namespace ictoscope
