package org.towerlog.store.backup;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a restore did.
 *
 * @param setAside where the database that was replaced is kept; null when there was none
 * @param wasDamaged whether that database was damaged
 * @param carried its revisions that the backup lacked, and that were brought along
 * @param leftBehind its revisions that are now only in the file set aside
 * @param audit of the database as it now is
 */
public record Restored(
    @Nullable Path setAside, boolean wasDamaged, long carried, long leftBehind, Audit audit) {}
