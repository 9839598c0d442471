package org.towerlog.store.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.StoreFailure;

/** A folder's numbered copies, such as {@code towerlog-00042-2024-07-20T220500Z.db}. */
public final class Shelf {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** A backup must never take the room that the next counts need. */
  private static final long SPARE_BYTES = 20L << 20;

  private final Path folder;
  private final String prefix;

  private Shelf(Path folder, String prefix) {
    this.folder = folder;
    this.prefix = prefix;
  }

  /** The backups in a folder. */
  public static Shelf backups(Path folder) {
    return new Shelf(folder, "towerlog");
  }

  /** The databases that restores have replaced. These are never rotated. */
  public static Shelf setAside(Path folder) {
    return new Shelf(folder, "before-restore");
  }

  public Path folder() {
    return folder;
  }

  /** Empty when the folder is not there. */
  public List<Backup> newestFirst() {
    Pattern names = Pattern.compile(prefix + "-(\\d{5,15})-([-0-9T]+Z)\\.db");
    List<Backup> found = new ArrayList<>();
    for (String name : names()) {
      Matcher parts = names.matcher(name);
      if (parts.matches()) {
        Copy copy = new Copy(folder.resolve(name));
        time(parts.group(2))
            .ifPresent(time -> found.add(new Backup(copy, Long.parseLong(parts.group(1)), time)));
      }
    }
    found.sort(Comparator.comparingLong(Backup::number).reversed());
    return found;
  }

  public Optional<Backup> newest() {
    return newestFirst().stream().findFirst();
  }

  /**
   * Backs up a store that may be in use, and then rotates. A copy that fails its audit is not kept,
   * and no older one is removed for it. One process at a time may add to a shelf.
   */
  public Backup backUp(SqliteFile store, Instant now) throws IOException {
    prepare(Files.size(store.path()));
    Path unverified = folder.resolve(prefix + "-new.partial");
    try {
      store.copyTo(unverified, Shelf::requireSound);
      Backup made = next(now);
      Copy.rename(unverified, made.path());
      rotate();
      return made;
    } finally {
      Files.deleteIfExists(unverified);
    }
  }

  private static void requireSound(Path copy) {
    Optional<String> damage = new Copy(copy).damage();
    if (damage.isPresent()) {
      throw new StoreFailure(
          "The database is damaged; 'towerlog restore' mends it. " + damage.get(), null);
    }
  }

  /** Copies another shelf's backup here unless it is here already, and then rotates. */
  public Backup mirror(Backup backup) throws IOException {
    Optional<Backup> held =
        newest().filter(b -> b.madeAt().equals(backup.madeAt()) && b.bytes() == backup.bytes());
    if (held.isPresent() && Files.mismatch(held.get().path(), backup.path()) == -1) {
      return held.get();
    }
    prepare(backup.bytes());
    Backup made = add(backup.copy(), backup.madeAt());
    rotate();
    return made;
  }

  Backup add(Copy copy, Instant time) throws IOException {
    Backup made = next(time);
    copy.duplicate(made.path());
    return made;
  }

  private Backup next(Instant time) {
    long number = newest().map(Backup::number).orElse(0L) + 1;
    String name = String.format(Locale.ROOT, "%s-%05d-%s.db", prefix, number, TIME.format(time));
    return new Backup(new Copy(folder.resolve(name)), number, time.truncatedTo(ChronoUnit.SECONDS));
  }

  /** Clears away what a killed backup left, and makes sure of the room. */
  private void prepare(long bytes) throws IOException {
    Files.createDirectories(folder);
    for (String name : names()) {
      if (name.startsWith(prefix + "-") && name.contains(".partial")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    if (folder.toFile().getUsableSpace() < bytes + SPARE_BYTES) {
      throw new StoreFailure("The disk that holds " + folder + " is too full for a backup.", null);
    }
  }

  /** A backup goes only when the next that stays holds all of its revisions. */
  private void rotate() throws IOException {
    List<Backup> all = newestFirst();
    Set<Backup> wanted = Rotation.kept(all);
    Backup newer = all.get(0);
    for (Backup backup : all) {
      if (!wanted.contains(backup) && backup.copy().isWithin(newer.copy())) {
        Files.delete(backup.path());
      } else {
        newer = backup;
      }
    }
  }

  private String[] names() {
    return Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
  }

  private static Optional<Instant> time(String text) {
    try {
      return Optional.of(TIME.parse(text, Instant::from));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
