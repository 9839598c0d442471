package org.towerlog.ui.kit;

/** A place to go. */
public record Link(String label, String href, boolean current) {
  public Link(String label, String href) {
    this(label, href, false);
  }
}
