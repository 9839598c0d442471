package org.towerlog.estimates.composition;

import org.jspecify.annotations.Nullable;

/** One fish of a sample. What could not be determined is null. */
public record SampledFish(@Nullable Sex sex, @Nullable Age age, @Nullable Double lengthMm) {}
