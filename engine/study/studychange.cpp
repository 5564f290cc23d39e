#include "engine/study/studychange.h"

namespace ictoscope {

StudyChange changeBetween(const Study& before, const Study& after)
{
    const auto differ = [&](auto... members) { return ((before.*members != after.*members) || ...); };
    const auto recordingsDiffer = [&](const auto& of) {
        return !std::ranges::equal(before.recordings, after.recordings, {}, of, of);
    };
    StudyChange change;
    change.setFlag(StudyPart::Recordings, recordingsDiffer([](const StudyRecording& entry) {
                       return std::tuple(entry.path, entry.signature, entry.recording != nullptr);
                   }));
    change.setFlag(StudyPart::Lengths, recordingsDiffer(&StudyRecording::span));
    change.setFlag(StudyPart::Channels, differ(&Study::badChannels, &Study::channelKinds));
    change.setFlag(StudyPart::Traces, differ(&Study::montage, &Study::electrodeShapes, &Study::hiddenTraces,
                                             &Study::traceOrder, &Study::traceDisplays));
    change.setFlag(StudyPart::Models, differ(&Study::models));
    change.setFlag(StudyPart::ActiveModel, differ(&Study::activeModelId));
    change.setFlag(StudyPart::Candidates, differ(&Study::candidates));
    change.setFlag(StudyPart::Coverage,
                   differ(&Study::fullyRead, &Study::readUpTo, &Study::searchedUpTo, &Study::heldOut));
    change.setFlag(StudyPart::Meanings, differ(&Study::noteMeanings));
    change.setFlag(StudyPart::Videos, differ(&Study::videos));
    change.setFlag(StudyPart::Report, differ(&Study::report));
    const auto leftOut = [](const Study& study) {
        QStringList marks;
        for (const SeizureReading& reading : study.report.seizures)
            if (!reading.isCompared)
                marks << reading.markId;
        return marks;
    };
    change.setFlag(StudyPart::Onsets, differ(&Study::onsetSettings) || leftOut(before) != leftOut(after));
    change.setFlag(StudyPart::Layout, differ(&Study::contactView, &Study::backdrop));
    return change;
}

} // namespace ictoscope
