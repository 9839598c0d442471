package org.towerlog.sync.office;

/** Someone who can sign in to the office's pages. */
public record Person(String name, Role role) {}
