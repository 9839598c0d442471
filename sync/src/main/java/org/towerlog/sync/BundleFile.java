package org.towerlog.sync;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.towerlog.store.Refused;

/**
 * A bundle on disk: a mark, a label and any number of batches, each after its length, then a zero
 * and the SHA-256 of all that. It is read and written a batch at a time.
 */
record BundleFile(Path path) {
  private static final byte[] MARK = "Towerlog bundle\n".getBytes(StandardCharsets.US_ASCII);
  private static final int CHECKSUM_BYTES = 32;

  /** Writes the file. It gets its name only once it is on the disk and has been read back. */
  void write(BundleLabel label, Holdings holdings) throws IOException {
    Path partial = path.resolveSibling(path.getFileName() + ".partial");
    try {
      try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
        MessageDigest checksum = sha256();
        DataOutputStream out =
            new DataOutputStream(new DigestOutputStream(new BufferedOutputStream(file), checksum));
        out.write(MARK);
        frame(out, label.pack());
        Deque<Span> rest = new ArrayDeque<>();
        label.sites().forEach(site -> rest.add(Span.whole(Branch.root(site))));
        while (!rest.isEmpty()) {
          Batch batch = holdings.batch(rest, SyncLimits.BATCH);
          frame(out, new Packer().list(batch.parcels(), Parcel::write).pack());
          batch.advance(rest);
        }
        out.writeInt(0);
        out.write(checksum.digest());
        out.flush();
        file.getFD().sync();
      }
      new BundleFile(partial).verify();
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  boolean hasMark() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(MARK.length), MARK);
    }
  }

  /**
   * Reads the whole file, and keeps only its label.
   *
   * @throws Refused if it is not a bundle, or is cut short, altered or too large
   */
  BundleLabel verify() throws IOException {
    if (Files.size(path) > SyncLimits.BUNDLE) {
      throw new TooLarge("The file", SyncLimits.BUNDLE);
    }
    if (!hasMark()) {
      throw new Refused("This file is not a Towerlog bundle. 'towerlog sync export' makes one.");
    }
    requireChecksum();
    return read(parcels -> {});
  }

  /** Hands over each batch of a file that has been verified. */
  BundleLabel read(Consumer<List<Parcel>> batches) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      in.skipNBytes(MARK.length);
      BundleLabel label = BundleLabel.read(frame(in, in.readInt()));
      long unpacked = 0;
      for (int length = in.readInt(); length != 0; length = in.readInt()) {
        Unpacker frame = frame(in, length);
        unpacked += frame.unpackedSize();
        if (unpacked > SyncLimits.UNPACKED_BUNDLE) {
          throw new TooLarge("Once decompressed, the bundle", SyncLimits.UNPACKED_BUNDLE);
        }
        batches.accept(frame.list(Parcel::read));
      }
      return label;
    } catch (EOFException e) {
      throw damaged();
    }
  }

  private void requireChecksum() throws IOException {
    MessageDigest checksum = sha256();
    try (InputStream in = Files.newInputStream(path)) {
      for (long left = Files.size(path) - CHECKSUM_BYTES; left > 0; left -= 1 << 16) {
        checksum.update(in.readNBytes((int) Math.min(left, 1 << 16)));
      }
      if (!Arrays.equals(checksum.digest(), in.readNBytes(CHECKSUM_BYTES + 1))) {
        throw damaged();
      }
    }
  }

  private static void frame(DataOutputStream out, byte[] message) throws IOException {
    out.writeInt(message.length);
    out.write(message);
  }

  private static Unpacker frame(DataInputStream in, int length) throws IOException {
    if (length < 0 || length > SyncLimits.MESSAGE) {
      throw new TooLarge("A batch in the bundle", SyncLimits.MESSAGE);
    }
    return new Unpacker(in.readNBytes(length));
  }

  private static Refused damaged() {
    return new Refused(
        "This bundle is cut short or altered, so nothing was taken from it. Copy or export it"
            + " again.");
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
