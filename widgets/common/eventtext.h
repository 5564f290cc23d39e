#pragma once

#include "widgets/workspace/workspace.h"

namespace ictoscope {

/// "all", or the names.
QString channelsText(const Mark& mark);
/// Of those that a person named; empty where there are none.
QString markedChannelsText(const QStringList& channels);
/// "Day 2 ", where the study is long enough for a time of day to be ambiguous.
QString dayText(const Study& study, const StudyEvent& event);
/// Who or what a mark or proposal came from.
QString originText(const Mark& mark);
/// Everything about an event, a line each, as plain text.
QString eventDescription(const Workspace& workspace, const StudyEvent& event);

/// One line with its note, score and channels, as far as it has them.
QString eventDetails(const StudyEvent& event);

} // namespace ictoscope
