package org.towerlog.sync;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Database;
import org.towerlog.store.Kind;
import org.towerlog.store.Moments;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Store;

/**
 * The one door through which another store's revisions enter this one. A revision of a known kind
 * must be one that this version can read; one of an unknown kind is kept, and passed on.
 */
public final class Intake {
  private static final Pattern PERIOD = Pattern.compile("(\\d{4}(-\\d\\d-\\d\\d)?)?");
  private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
  private static final int LONGEST_KEY = 600;

  private final Database database;
  private final Map<String, Kind<?>> known;

  public Intake(Store store, Collection<Kind<?>> known) {
    this.database = store.database();
    this.known = known.stream().collect(Collectors.toMap(Kind::name, kind -> kind));
  }

  Database database() {
    return database;
  }

  /** Stores the good revisions of the given sites in one transaction, and rejects the others. */
  Taken take(List<Parcel> parcels, Collection<String> sites) {
    List<Revision> good = new ArrayList<>();
    List<Rejection> rejections = new ArrayList<>();
    for (Parcel parcel : notHeld(parcels, sites)) {
      try {
        good.add(open(parcel, sites));
      } catch (Refused e) {
        String record = parcel.kind() + " " + parcel.key();
        rejections.add(
            new Rejection(parcel.id(), parcel.site(), record, String.valueOf(e.getMessage())));
      }
    }
    return new Taken(
        good.isEmpty() ? 0 : database.write(sql -> new Revisions(sql).addAll(good)), rejections);
  }

  private List<Parcel> notHeld(List<Parcel> parcels, Collection<String> sites) {
    return database.read(
        sql -> {
          Holdings holdings = new Holdings(sql);
          Predicate<Parcel> held =
              parcel ->
                  sites.contains(parcel.site())
                      && ID.matcher(parcel.id()).matches()
                      && holdings.holds(parcel.id());
          return parcels.stream().filter(held.negate()).toList();
        });
  }

  private Revision open(Parcel parcel, Collection<String> sites) {
    if (!sites.contains(parcel.site())) {
      throw new Refused("Its sender may not write to this site.");
    }
    String body = parcel.body();
    if (Parcel.WITHHELD.equals(body) || Parcel.bytes(body) > SyncLimits.BODY) {
      throw new TooLarge("It", SyncLimits.BODY);
    }
    Revision revision = revision(parcel);
    if (!revision.id().equals(parcel.id())) {
      throw damaged();
    }
    Kind<?> kind = known.get(parcel.kind());
    if (body != null && kind != null) {
      Bodies.requireValid(kind, revision, body);
    } else if (body != null) {
      Bodies.parse(body);
    }
    return revision;
  }

  private static Revision revision(Parcel parcel) {
    List<String> parents =
        parcel.parents().isEmpty()
            ? List.of()
            : List.of(parcel.parents().split(" ", SyncLimits.ITEMS));
    Require.optionalText("Its key", parcel.key(), LONGEST_KEY);
    Require.text("Its device", parcel.device(), Require.NAME);
    if (!PERIOD.matcher(parcel.period()).matches()
        || !parents.stream().allMatch(ID.asMatchPredicate())) {
      throw damaged();
    }
    try {
      if (parcel.period().contains("-")) {
        Require.date("Its date", LocalDate.parse(parcel.period()));
      }
      Instant madeAt = Instant.ofEpochMilli(Moments.parse(parcel.madeAt()).toEpochMilli());
      return new Revision(
          new Address(parcel.site(), parcel.kind(), parcel.key()),
          parcel.period(),
          parents,
          parcel.body(),
          new Author(parcel.author(), parcel.reason(), parcel.imported()),
          madeAt,
          parcel.device());
    } catch (DateTimeException | ArithmeticException e) {
      throw damaged();
    }
  }

  private static Refused damaged() {
    return new Refused("It is damaged. Run 'towerlog check' where it came from.");
  }
}
