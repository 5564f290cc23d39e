#pragma once

#include "widgets/panels/base/panel.h"
#include "widgets/panels/map/mapview.h"

class QComboBox;

namespace ictoscope {

/// The voltage, a band's power, the model's verdicts or a seizure's onset, on the head or the implanted electrodes.
class MapPanel : public Panel {
    Q_OBJECT

public:
    explicit MapPanel(Workspace& workspace);

    const MapView& map() const { return *m_map; }
    std::vector<QStringList> table() const override;

private:
    void refresh() override;
    QString subject() const override;
    QSize figureSize() const override;
    void paintContent(QPainter& painter, QSize size) override;
    int kind() const;
    void offerViews();
    void present(MapSheet sheet, const QString& hintIfEmpty = {});
    void present(MapPicture picture, const QString& hintIfEmpty)
    {
        present(MapSheet{.maps = {std::move(picture)}}, hintIfEmpty);
    }
    /// The recording under the cursor, or under the selection for a map of that.
    const StudyRecording& entry() const { return workspace().study().recordings[m_recording]; }
    /// What follows from that recording's labels, which take too long to read again for every page.
    struct Site {
        RecordingPtr recording;
        std::vector<Derivation> averaged;
        MapSite drawn;
        bool isBipolar = false;
    };
    const std::shared_ptr<const Site>& site();
    void showVoltage();
    void showPower(Span span, Band band);
    void showScores();
    void showVerdicts();
    void showOnset();
    void showEveryOnset();

    QComboBox* m_kind;
    QComboBox* m_view;
    MapView* m_map;
    std::size_t m_recording = 0;
    std::shared_ptr<const Site> m_site;
};

} // namespace ictoscope
