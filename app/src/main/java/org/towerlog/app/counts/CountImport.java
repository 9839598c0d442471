package org.towerlog.app.counts;

/**
 * Counts from files, on their way into the store. One that a person typed, corrected or deleted is
 * kept as they left it, unless the user asks for it to be replaced.
 */
final class CountImport implements Import {
  private final Site site;
  private final LocalDateTime now;
  private final Map<String, Count> counts = new TreeMap<>();
  private final List<Consumer<Summary>> remarks = new ArrayList<>();
  private final Set<String> species = new HashSet<>();
  private final boolean replaceTyped;

  CountImport(Workspace workspace, Site site, boolean replaceTyped) {
    this.site = site;
    this.now = workspace.now(site);
    this.replaceTyped = replaceTyped;
  }

  Site site() {
    return site;
  }

  /** Says that the files speak for this species. What stands for other species is kept. */
  void covers(String name) {
    species.add(name);
  }

  /** Adds the count that a row holds. A refusal names the row. */
  void add(Row row, Supplier<Count> read) {
    try {
      Count count = read.get();
      CountEntry.requireBegun(count, now);
      Count earlier = counts.putIfAbsent(count.key(), count);
      if (earlier != null && !earlier.equals(count)) {
        throw new Refused(CountWords.when(count) + " is in the file twice, with different values.");
      }
      flag(count);
    } catch (Refused e) {
      throw row.refuse(String.valueOf(e.getMessage()));
    }
  }

  private void flag(Count count) {
    if (!count.fish().isEmpty() && !count.visible(site.protocol())) {
      oddity("A count under unusable clarity: stored, but not used", CountWords.when(count));
    }
  }

  void oddity(String what, String place) {
    remarks.add(summary -> summary.oddity(what, place));
  }

  void fact(String sentence) {
    remarks.add(summary -> summary.fact(sentence));
  }

  @Override
  public void store(Edit edit, Summary summary) {
    for (Count read : counts.values()) {
      Revision standing = edit.history(CountEntry.address(site, read.key())).current();
      Count before = standing == null || standing.body() == null ? null : Count.KIND.decode(standing.body());
      Count count = before == null ? read : over(before, read);
      if (standing == null || standing.author().imported() || replaceTyped) {
        summary.count("Counts", edit.put(Count.KIND, site.id(), count));
        continue;
      }
      summary.count("Counts", Change.UNCHANGED);
      if (before == null || !figures(before).equals(figures(count))) {
        summary.oddity(
            "A count that someone typed or deleted differs from the file: theirs is kept, unless you choose to replace it",
            CountWords.when(count) + ": the file has " + CountWords.summary(count));
      }
    }
    if (!counts.isEmpty()) {
      List<Count> all = List.copyOf(counts.values());
      summary.fact("They run from " + all.get(0).date() + " to " + all.get(all.size() - 1).date() + ".");
    }
    remarks.forEach(remark -> remark.accept(summary));
  }

  /** The file's count, with the species that the file does not speak for. */
  private Count over(Count before, Count read) {
    Map<String, Passage> fish = new TreeMap<>(before.fish());
    fish.keySet().removeAll(species);
    boolean partial = !fish.isEmpty();
    fish.putAll(read.fish());
    Integer clarity = partial && read.clarity() == null ? before.clarity() : read.clarity();
    String missed = partial && read.clarity() == null && read.missed() == null ? before.missed() : read.missed();
    String note = partial && read.note() == null ? before.note() : read.note();
    return new Count(read.date(), read.hour(), read.section(), read.observer(), clarity, read.minutes(), fish, note, missed);
  }

  /** What an estimate takes from a count, and any file can say. */
  private static List<Object> figures(Count count) {
    return List.of(
        count.fish().entrySet().stream().map(e -> e.getKey() + e.getValue().net()).toList(),
        String.valueOf(count.clarity()),
        count.missed() == null);
  }
}
