package org.towerlog.sync;

import java.util.List;

/**
 * What an exchange that ran to its end did. It was a good one only if it has no problems.
 *
 * @param sent how many revisions were new to the office
 * @param received how many were new to this store
 * @param bytes the size of the request and reply bodies, or of the bundle
 * @param problems a sentence for each thing that did not cross
 * @param notes a sentence for each other thing that a person should know
 */
public record Outcome(
    List<String> sites,
    long sent,
    long received,
    long bytes,
    List<String> problems,
    List<String> notes) {}
