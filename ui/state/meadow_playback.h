#pragma once

#include <QObject>

#include "core/solve/meadow/meadow_setup.h"
#include "core/study/agenda.h"
#include "ui/state/playback.h"
#include "ui/state/slider_mode.h"
#include "ui/state/study_bridge.h"

namespace trophic {

/// A plane is watched live. This sets it going when it opens, with sliders that act from now on,
/// and keeps the playhead from running away from it.
class MeadowPlayback : public QObject {
    Q_OBJECT

public:
    MeadowPlayback(const Document& document, Playback& playback, SliderMode& sliders,
                   StudyBridge& bridge);

private:
    void followScenario();
    void setLive(bool on);
    void keepPace();
    void askAhead(bool isWanted);

    const Document& document_;
    Playback& playback_;
    SliderMode& sliders_;
    Study& study_;
    Agenda agenda_;
    Agenda ahead_;                      ///< the tick after the playhead's
    std::optional<MeadowSetup> setup_;  ///< while on a plane
    const Origin* origin_ = nullptr;
};

}  // namespace trophic
