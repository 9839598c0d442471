package org.towerlog.estimates.composition;

import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * Some of a sample's fish, and the part of the run that they stand for. A share is null when the
 * sample says nothing about it, and a number of fish also when the escapement is unknown.
 *
 * @param sex null for both sexes together, or for fish that were not sexed
 * @param age null for all ages together, or for fish that were not aged
 * @param withinSex the age's share of its sex's aged fish (eq. 24)
 * @param rawShare the share of the run, taking the sample as it is
 * @param share the share of the run, corrected for carcass bias
 */
public record Group(
    @Nullable Sex sex,
    @Nullable Age age,
    int fish,
    @Nullable Lengths lengths,
    @Nullable Estimate withinSex,
    @Nullable Estimate rawShare,
    @Nullable Estimate share,
    @Nullable Estimate rawEscapement,
    @Nullable Estimate escapement) {}
