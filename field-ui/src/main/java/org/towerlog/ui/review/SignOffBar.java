package org.towerlog.ui.review;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Notice;

/**
 * The morning's one button.
 *
 * @param action where to post to sign the day off; null when it is signed, or cannot be
 * @param update where the update is fetched without signing
 * @param lead the name to offer
 * @param report the day's printable report, with its short message
 */
public record SignOffBar(
    Notice standing,
    @Nullable String action,
    String fingerprint,
    String lead,
    Pin pin,
    String update,
    String report)
    implements View {}
