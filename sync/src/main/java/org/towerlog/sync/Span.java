package org.towerlog.sync;

import org.towerlog.store.Refused;

/**
 * What is still to be moved of a branch.
 *
 * @param after the path of the last revision that has crossed, or empty when none has
 */
record Span(Branch branch, String after) {
  Span {
    if (!after.isEmpty()
        && !new Branch(branch.site(), after).prefix().startsWith(branch.prefix())) {
      throw new Refused("A sync message resumes outside the period that it names.");
    }
  }

  static Span whole(Branch branch) {
    return new Span(branch, "");
  }

  void write(Packer out) {
    out.text(branch.site()).text(branch.prefix()).text(after);
  }

  static Span read(Unpacker in) {
    return new Span(new Branch(in.text(), in.text()), in.text());
  }
}
