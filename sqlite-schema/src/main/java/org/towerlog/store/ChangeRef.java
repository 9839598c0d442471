package org.towerlog.store;

/** A change that has just been made, and a site at which it is listed. */
public record ChangeRef(String site, String id) {}
