package org.towerlog.ui.review;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.kit.SeasonPicker;

/** Today, in a season that has no records. */
public record NewSitePage(Message message, SeasonPicker picker, @Nullable Checklist checklist)
    implements View {}
