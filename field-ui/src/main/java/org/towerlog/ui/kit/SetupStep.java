package org.towerlog.ui.kit;

/**
 * One thing that a new site should have set up.
 *
 * @param why what it is for, in a few words
 */
public record SetupStep(Link link, String why, boolean done) {}
