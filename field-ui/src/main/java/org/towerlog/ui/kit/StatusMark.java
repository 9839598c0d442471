package org.towerlog.ui.kit;

/**
 * A small sign in the header of how something stands.
 *
 * @param label a word, such as "Sync"
 * @param detail the same in a sentence
 */
public record StatusMark(Tone tone, String label, String detail, String href) {}
