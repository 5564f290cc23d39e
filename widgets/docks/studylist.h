#pragma once

#include "widgets/workspace/trainer.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QSlider;
class QTreeWidget;

namespace ictoscope {

class Follower;

/// The study's recordings with their counts, and its models with their scores and the sensitivity slider.
class StudyList : public QWidget {
    Q_OBJECT

public:
    StudyList(Workspace& workspace, Trainer& trainer, const Follower& follower);

    /// Puts the file at `path` in the place of a recording, asking first where it is not the same file.
    void relink(std::size_t recording, const QString& path);
    void askToRenameModel();
    void askToRelink(std::size_t recording);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void listRecordings();
    void flagLostRecordings(const QString& message);
    void countEvents();
    void highlightRecording();
    void listModels();
    void showScores();

    Workspace& m_workspace;
    const Follower& m_follower;
    QTreeWidget* m_recordings;
    QListWidget* m_models;
    QWidget* m_modelBox;
    QPushButton* m_retrain;
    QSlider* m_sensitivity;
    QLabel* m_scores;
    QPushButton* m_resume;
};

} // namespace ictoscope
