package org.towerlog.store;

/** A value, with what was read to make it. */
public record Watched<T>(T value, Basis basis) {}
