package org.towerlog.sync;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.towerlog.app.server.Features;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Database;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.Store;

/**
 * Any fields, read as a request and as a reply, give a message or a refusal and nothing else, and
 * the intake stores or rejects each of its parcels. The input is what lies inside the gzip stream,
 * whose checksum no fuzzer would get past. For the same reason each parcel is offered a second time
 * under its right id, so that its values reach the rules of its kind.
 *
 * <p>Its {@code main} writes seeds from a data folder, such as the demo's:
 *
 * <pre>
 * java -cp "$CP" org.towerlog.sync.WireFuzzer DATA_FOLDER corpus
 * java -cp "$CP" com.code_intelligence.jazzer.Jazzer \
 *   --target_class=org.towerlog.sync.WireFuzzer \
 *   '--instrumentation_includes=org.towerlog.sync.**' \
 *   '--custom_hook_includes=org.towerlog.sync.**' -max_total_time=60 corpus
 * </pre>
 */
public final class WireFuzzer {
  private static final List<String> SITES = List.of("salcha");
  private static final List<Kind<?>> KINDS =
      Features.ALL.stream().<Kind<?>>flatMap(feature -> feature.kinds().stream()).toList();

  private static Path folder;
  private static Store store;

  private WireFuzzer() {}

  /** Writes a real request and a real reply for each kind of record in a data folder, as seeds. */
  public static void main(String[] arguments) throws IOException {
    Path corpus = Files.createDirectories(Path.of(arguments[1]));
    String query =
        "SELECT "
            + Parcel.COLUMNS
            + " FROM revision WHERE seq IN (SELECT max(seq) FROM revision GROUP BY kind)";
    try (Database database = new SqliteFile(Path.of(arguments[0], "towerlog.db")).open()) {
      for (Parcel parcel : database.read(sql -> sql.list(query, row -> Parcel.read(row)))) {
        Files.write(corpus.resolve(parcel.kind() + ".request"), fields(request(parcel)));
        Files.write(corpus.resolve(parcel.kind() + ".reply"), fields(reply(parcel)));
      }
    }
  }

  public static void fuzzerInitialize() throws IOException {
    folder = Files.createTempDirectory("towerlog-fuzz");
    store = new Store(new SqliteFile(folder.resolve("fuzz.db")).open(), Clock.systemUTC());
  }

  public static void fuzzerTearDown() throws IOException {
    store.close();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  public static void fuzzerTestOneInput(byte[] fields) throws IOException {
    offer(fields, store);
  }

  /** Returns how many revisions were new to the store. */
  static int offer(byte[] fields, Store to) throws IOException {
    byte[] message = message(fields);
    Intake intake = new Intake(to, KINDS);
    List<Parcel> parcels = new ArrayList<>();
    unlessRefused(() -> parcels.addAll(Request.unpack(message).parcels()));
    unlessRefused(() -> parcels.addAll(Reply.unpack(message).batch().parcels()));
    List<String> sites = parcels.stream().map(Parcel::site).toList();
    int added = intake.take(parcels, sites).added();
    added += intake.take(parcels.stream().map(WireFuzzer::withRightId).toList(), sites).added();
    unlessRefused(
        () -> new Responder(intake, Clock.systemUTC()).answer(message, SITES, whole -> {}));
    return added;
  }

  static byte[] request(Parcel parcel) {
    Branch root = Branch.root(SITES.get(0));
    return new Request(
            List.of(parcel),
            List.of(new Probe(root, Digest.EMPTY)),
            List.of(Span.whole(root)),
            4096)
        .pack();
  }

  static byte[] reply(Parcel parcel) {
    return new Reply(
            Instant.EPOCH,
            SITES,
            new Taken(0, List.of()),
            List.of(),
            new Batch(List.of(parcel), 1, ""),
            "office",
            List.of("A note"))
        .pack();
  }

  static byte[] fields(byte[] message) throws IOException {
    int start = Packer.MARK.length + 1;
    try (InputStream gzip =
        new GZIPInputStream(new ByteArrayInputStream(message, start, message.length - start))) {
      return gzip.readAllBytes();
    }
  }

  private static byte[] message(byte[] fields) throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    message.write(Packer.MARK);
    message.write(Packer.VERSION);
    try (GZIPOutputStream gzip = new GZIPOutputStream(message)) {
      gzip.write(fields);
    }
    return message.toByteArray();
  }

  private static Parcel withRightId(Parcel p) {
    try {
      Revision revision =
          new Revision(
              new Address(p.site(), p.kind(), p.key()),
              p.period(),
              p.parents().isEmpty() ? List.of() : List.of(p.parents().split(" ", -1)),
              p.body(),
              new Author(p.author(), p.reason(), p.imported()),
              Instant.parse(p.madeAt()),
              p.device());
      return new Parcel(
          revision.id(),
          p.site(),
          p.kind(),
          p.key(),
          p.period(),
          p.parents(),
          p.body(),
          p.author(),
          p.reason(),
          p.imported(),
          p.madeAt(),
          p.device());
    } catch (Refused | DateTimeException | ArithmeticException e) {
      return p;
    }
  }

  private static void unlessRefused(Runnable reading) {
    try {
      reading.run();
    } catch (Refused refused) {
      if (String.valueOf(refused.getMessage()).isBlank()) {
        throw new AssertionError("A refusal must give its reason", refused);
      }
    }
  }
}
