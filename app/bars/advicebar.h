#pragma once

#include <QFrame>

namespace ictoscope {

class Advisor;

/// The advisor's advice above the traces, with a button to follow it and one to decline. Hidden while there is none.
class AdviceBar : public QFrame {
public:
    explicit AdviceBar(Advisor& advisor);
};

} // namespace ictoscope
