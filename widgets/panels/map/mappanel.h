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
    void present(MapPicture picture, const QString& hintIfEmpty = {});
    /// The recording under the cursor, or under the selection for a map of that.
    const StudyRecording& entry() const { return workspace().study().recordings[m_recording]; }
    /// What follows from that recording's labels, which take too long to read again for every page.
    struct Site {
        RecordingPtr recording;
        std::vector<Derivation> averaged;
        std::vector<Electrode> electrodes; ///< None on the scalp.
        bool isBipolar = false;
    };
    const std::shared_ptr<const Site>& site();
    void showVoltage();
    void showPower(Span span, Band band);
    void showVerdicts(std::optional<Span> span);
    void showOnset();

    QComboBox* m_kind;
    MapView* m_map;
    std::size_t m_recording = 0;
    std::shared_ptr<const Site> m_site;
    /// The last seizure's delays, which moving the cursor does not change.
    struct Spread {
        Span seizure;
        Seconds firstOnset = 0;
        Topography delays;
        QString doubts;
    };
    std::optional<Spread> m_spread;
};

} // namespace ictoscope
