package org.towerlog.ui.kit;

import org.towerlog.ui.View;

/** A page that has only something to say: an error, or what to do next. */
public record Message(String heading, String text, Link next) implements View {}
