#pragma once

#include "engine/jobs/progress.h"

#include <QPainter>
#include <QPdfWriter>
#include <QPicture>

namespace ictoscope {

/// Flows plain text and tables down the A4 landscape pages of a PDF, in units of 1/96 inch. No text is taken for
/// markup. Works on any thread.
class ReportSheets {
public:
    static constexpr double unitsPerMm = 96 / 25.4;
    enum class Style { Title, Heading, Body, Strong, Small };

    struct Column {
        QString title;
        double share = 1; ///< Of the width, relative to the other columns.
    };
    struct Row {
        QStringList cells;
        bool isStrong = false;
    };

    /// Where there are `pictures`, each page is added to them in place of the device.
    ReportSheets(QIODevice& device, std::vector<QPicture>* pictures, const QString& title, QString footer,
                 Progress progress);

    static QSize size() { return {1123, 794}; }

    void newPage();
    /// Starts another report on a new page, which is its first.
    void startOver(QString footer);
    /// Starts a new page unless `following` more units fit below the heading.
    void heading(const QString& text, double following = 70);
    /// A text of more than `mostLines` ends in an ellipsis.
    void text(const QString& text, Style style = Style::Body, int mostLines = 30);
    /// Repeats its header on each page.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows);
    /// Reserves room to draw in, on a new page where this one has too little.
    QRectF take(double height);
    double heightLeft() const { return m_body.bottom() - m_y; }
    int pageNumber() const { return m_pageNumber; }

    QPainter& painter() { return m_painter; }
    static QFont font(Style style);

private:
    void startPage();
    QStringList wrapped(const QString& text, Style style, double width, int mostLines) const;
    void paintLines(const QStringList& lines, Style style, QPointF topLeft);

    QPdfWriter m_pdf;
    std::vector<QPicture>* m_pictures;
    QPainter m_painter;
    QString m_footer;
    Progress m_progress;
    QRectF m_body;
    double m_y = 0;
    int m_pageNumber = 1;
};

} // namespace ictoscope
