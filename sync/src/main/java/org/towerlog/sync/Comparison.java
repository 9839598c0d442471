package org.towerlog.sync;

import java.util.Map;
import java.util.TreeMap;

/**
 * The office's answer to a probe.
 *
 * @param length the length of the children's prefixes
 * @param children where the two differ, the office's digest of each part of the branch
 */
record Comparison(Verdict verdict, int length, Map<String, Digest> children) {
  static final Comparison SAME = new Comparison(Verdict.SAME, 0, Map.of());
  static final Comparison FORBIDDEN = new Comparison(Verdict.FORBIDDEN, 0, Map.of());

  /** Sent by position, so new ones go last. */
  enum Verdict {
    FORBIDDEN,
    SAME,
    DIFFERENT
  }

  /** A whole path holds its id, so its digest is not sent. */
  void write(Packer out) {
    out.number(verdict.ordinal()).number(length).texts(children.keySet());
    if (length < Branch.LEAF) {
      children.values().forEach(out::digest);
    }
  }

  static Comparison read(Unpacker in) {
    Verdict verdict = Verdict.values()[in.size(Verdict.values().length - 1)];
    int length = in.size(Branch.LEAF);
    Map<String, Digest> children = new TreeMap<>();
    for (String prefix : in.list(Unpacker::text)) {
      children.put(prefix, length < Branch.LEAF ? in.digest() : Digest.of(Branch.id(prefix)));
    }
    return new Comparison(verdict, length, children);
  }
}
