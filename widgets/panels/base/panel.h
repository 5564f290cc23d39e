#pragma once

#include "widgets/common/pictures.h"
#include "widgets/workspace/workspace.h"

#include <QTimer>
#include <QWidget>

class QHBoxLayout;
class QLabel;
class QStackedLayout;
class QToolButton;

namespace ictoscope {

/// An analysis view in a dock: a row of controls over its content, or over a hint at what to do next. It computes only
/// while it is visible, in the background, and offers its content as a figure and as CSV.
class Panel : public QWidget {
    Q_OBJECT

public:
    /// Whether what is shown is out of date or being computed.
    bool isBusy() const { return m_stale || m_job.isRunning(); }
    /// Empty while content is shown.
    QString hint() const;
    /// The numbers behind what is shown, header row first, with numbers written as in the C locale. Its texts are made
    /// on each call, so that an export can have them untranslated.
    virtual std::vector<QStringList> table() const = 0;
    /// The extension chooses PNG, PDF, SVG or CSV. Throws Error.
    void exportTo(const QString& path);
    /// Adds a button after Export.
    void addAtEnd(QWidget* button);

public slots:
    /// Has refresh() called soon, or once the panel is visible. A new study, an edit to it and a change of theme do
    /// this already; connect whatever else the panel follows.
    void invalidate();

protected:
    explicit Panel(Workspace& workspace);

    /// Reads the workspace, which has a readable recording, and ends in showHint(), showContent() or compute().
    virtual void refresh() = 0;
    /// What a figure of it is of, beside the panel's name and the study; empty where its content says so.
    virtual QString subject() const { return {}; }
    /// The size in which all of the content can be read.
    virtual QSize figureSize() const;
    /// Draws the content for export. The default renders the content widget.
    virtual void paintContent(QPainter& painter, QSize size);

    Workspace& workspace() const { return m_workspace; }
    /// Adds to the row of controls. `name` is for screen readers and the tooltip.
    void addControl(QWidget* control, const QString& name);
    void setContent(QWidget* content);
    void showContent();
    void showHint(const QString& text);
    void stopComputing() { m_job.cancel(); }

    /// Runs `work` as Job::start does, in place of any earlier work, with progress and Cancel in the status bar. Shows
    /// the content and then calls `done`; a failure becomes the hint.
    template <typename Work, typename Done>
    void compute(Work work, Done done)
    {
        m_job.start(std::move(work), [this, done = std::move(done)](auto&& result) {
            showContent();
            done(std::forward<decltype(result)>(result));
        });
        watchJob();
    }

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void watchJob();
    void refreshIfStale();
    Figure figure();

    Workspace& m_workspace;
    QHBoxLayout* m_controls;
    QStackedLayout* m_pages;
    QLabel* m_hint;
    QToolButton* m_export;
    QWidget* m_content = nullptr;
    bool m_stale = true;
    QTimer m_soon;
    Job m_job;
};

} // namespace ictoscope
