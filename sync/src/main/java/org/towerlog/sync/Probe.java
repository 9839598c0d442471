package org.towerlog.sync;

/** The laptop's digest of a branch, for the office to compare with its own. */
record Probe(Branch branch, Digest digest) {
  void write(Packer out) {
    out.text(branch.site()).text(branch.prefix()).digest(digest);
  }

  static Probe read(Unpacker in) {
    return new Probe(new Branch(in.text(), in.text()), in.digest());
  }
}
