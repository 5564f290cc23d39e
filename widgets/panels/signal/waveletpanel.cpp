#include "widgets/panels/signal/waveletpanel.h"

#include "engine/core/tr.h"
#include "engine/signal/dsp/wavelet.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/panels/signal/tracegroups.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

/// The first of the traces that the picked event names, or else the first.
const Derivation& traceOfInterest(const std::vector<Derivation>& traces, const QStringList& lit)
{
    for (const QString& name : lit)
        for (const Derivation& trace : traces)
            if (concerns(name, trace))
                return trace;
    return traces.front();
}

} // namespace

WaveletPanel::WaveletPanel(Workspace& workspace)
    : CustomPlotPanel(workspace), m_wavelet(choiceBox("wavelet", {})),
      m_scale(
          choiceBox("scale", {{Tr::tr("Each band fills its row"), false}, {Tr::tr("One scale for all bands"), true}}))
{
    setWindowTitle(Tr::tr("Wavelets"));
    for (int order = 1; order <= highestDaubechiesOrder; ++order)
        m_wavelet->addItem("db" + QString::number(order), order);
    m_wavelet->setCurrentText("db6");
    addControl(m_wavelet, Tr::tr("Wavelet"));
    addControl(m_scale, Tr::tr("Amplitude scale"));
    for (const QComboBox* box : {m_wavelet, m_scale})
        connect(box, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    const View* view = &workspace.view();
    for (const auto change : {&View::tracesChanged, &View::chosenTracesChanged, &View::selectionChanged,
                              &View::litChannelsChanged, &View::displayChanged})
        connect(view, change, this, &Panel::invalidate);
    connect(view, &View::pageChanged, this, [this, view] {
        if (!view->selection())
            invalidate();
    });
    connect(&plot(), &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        const QCPAxisRect* rect = plot().axisRectAt(event->position());
        if (!rect || !rect->rect().contains(event->pos()) || event->button() != Qt::LeftButton)
            return;
        View& traces = this->workspace().view();
        const Seconds time = m_offset + m_bands.start + rect->axis(QCPAxis::atBottom)->pixelToCoord(event->pos().x());
        if (!traces.page().contains(time))
            traces.showTime(time);
        traces.setCursor(time);
    });
}

void WaveletPanel::refresh()
{
    const View& view = workspace().view();
    const Span span = view.selection().value_or(view.page());
    const std::vector<Derivation> traces = tracesToAnalyse(workspace());
    if (traces.empty()) {
        showHint(noTraceHint());
        return;
    }
    // The selection stays where it is when the page moves on to another recording.
    const StudyRecording& entry = view.recording()->span.overlaps(span)
                                      ? *view.recording()
                                      : workspace().study().recordings[workspace().study().recordingAt(span.start)];
    const QString name = traceOfInterest(traces, view.litChannels()).name;
    const std::vector<Derivation>& montage = view.montageOf(*entry.recording);
    const auto trace = std::ranges::find(montage, name, &Derivation::name);
    if (trace == montage.end()) {
        showHint(Tr::tr("The selection lies in a recording without %1. Select another stretch or channel.").arg(name));
        return;
    }
    const QString title =
        (view.chosenTraces().isEmpty() ? Tr::tr("Wavelet bands of %1 (%2, unfiltered), the first of those in view")
                                       : Tr::tr("Wavelet bands of %1 (%2, unfiltered)"))
            .arg(name, m_wavelet->currentText());
    compute(
        [entry, trace = *trace, span, order = m_wavelet->currentData().toInt()](const Progress& progress) {
            return waveletView(*entry.recording, trace, span.shifted(-entry.span.start), order, progress);
        },
        [this, title, offset = entry.span.start, side = trace->side](WaveletView bands) {
            m_bands = std::move(bands);
            m_offset = offset;
            m_side = side;
            if (m_bands.signal.size() > 1)
                draw(title);
            else
                showHint(Tr::tr("There is no signal here. Drag over a stretch of the traces."));
        });
}

void WaveletPanel::draw(const QString& title)
{
    const QCPAxisRect& rect = addAxes(startPlot(plot(), title), 0);
    QCPAxis& time = *rect.axis(QCPAxis::atBottom);
    QCPAxis& names = *rect.axis(QCPAxis::atLeft);
    QCPAxis& swings = *rect.axis(QCPAxis::atRight);

    std::vector<std::span<const float>> rows{m_bands.signal};
    QMap<double, QString> nameTicks{{0, Tr::tr("Signal")}};
    for (const WaveletView::Row& row : m_bands.rows) {
        nameTicks[static_cast<double>(rows.size())] = bandText(row.band) + "  " + row.name;
        rows.emplace_back(row.samples);
    }
    const auto [signalLow, signalHigh] = std::ranges::minmax(m_bands.signal);
    const double sign = workspace().view().display().negativeUp ? 1 : -1;
    QMap<double, QString> swingTicks;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto row = static_cast<double>(index);
        const auto [low, high] = std::ranges::minmax(rows[index]);
        const double swing = std::max(m_scale->currentData().toBool() ? signalHigh - signalLow : high - low, 1e-3F);
        QVector<QCPGraphData> points;
        points.reserve(std::ssize(rows[index]));
        for (const float sample : rows[index])
            points.append(
                {static_cast<double>(points.size()) / m_bands.rate, row + sign * (sample - (low + high) / 2) / swing});
        QCPGraph* graph = plot().addGraph(&time, &names);
        graph->data()->set(points, true);
        graph->setPen(QPen(index == 0 ? Theme::current().ofSide(m_side) : Theme::current().trace, 0));
        swingTicks[row] = Tr::tr("%1 µV").arg(shortNumber(high - low));
    }
    setTicks(names, nameTicks);
    setTicks(swings, swingTicks);
    for (QCPAxis* axis : {&names, &swings}) {
        axis->setVisible(true);
        axis->grid()->setVisible(false);
        axis->setRange(-0.55, static_cast<double>(rows.size()) - 0.45);
        axis->setRangeReversed(true);
    }
    swings.setLabel(Tr::tr("Peak to peak"));

    const Span span{m_bands.start, m_bands.start + static_cast<double>(m_bands.signal.size()) / m_bands.rate};
    constexpr std::array spacings{0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 60.0};
    const auto fitting = std::ranges::lower_bound(spacings, span.duration() / 10 - 1e-9);
    const Seconds spacing = fitting == spacings.end() ? std::ceil(span.duration() / 600) * 60 : *fitting;
    QMap<double, QString> timeTicks;
    for (auto i = std::llround(std::ceil(span.start / spacing)); static_cast<double>(i) * spacing < span.end; ++i) {
        const Seconds tick = static_cast<double>(i) * spacing;
        timeTicks[tick - span.start] = workspace().clockAt(m_offset + tick + 1e-4, spacing < 1 ? 2 : 0);
    }
    setTicks(time, timeTicks);
    time.setRange(0, span.duration());
    replot();
}

std::vector<QStringList> WaveletPanel::table() const
{
    std::vector<QStringList> rows{{"time_s", "signal_uV"}};
    for (const WaveletView::Row& band : m_bands.rows)
        rows.front() << bandNames(band.name, {&band.band, 1}).first() + "_Hz_uV";
    for (std::size_t i = 0; i < m_bands.signal.size(); ++i) {
        QStringList& row = rows.emplace_back(
            QStringList{cellOf(m_bands.start + static_cast<double>(i) / m_bands.rate, 12), cellOf(m_bands.signal[i])});
        for (const WaveletView::Row& band : m_bands.rows)
            row << cellOf(band.samples[i]);
    }
    return rows;
}

} // namespace ictoscope
