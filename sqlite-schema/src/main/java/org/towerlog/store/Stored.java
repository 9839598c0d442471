package org.towerlog.store;

/**
 * A record as it stands.
 *
 * @param version what an edit must present to show that it saw this state
 * @param imported whether these values came from a file
 * @param inConflict whether another revision with other values has an equal claim
 */
public record Stored<T extends Entry>(
    String site, T value, String version, boolean imported, boolean inConflict) {}
