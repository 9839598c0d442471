package org.towerlog.app.platform.workspace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Basis;
import org.towerlog.store.Store;
import org.towerlog.store.Watched;

/**
 * Figures derived from records. Any of them may be dropped at any time, and is then made again.
 *
 * <p>Nobody lists what a value rests on: the store notes what is read while it is made, on the same
 * thread. So a maker must take all else from its key. One that reads settings or plain SQL is made
 * afresh each time. Callers of one key wait for each other; callers of different keys do not.
 */
public final class Cache {
  private static final int SLOTS = 512;

  private record Fitted(Object inputs, Object value) {}

  private record Saved(Basis basis, String edition, JsonNode value) {}

  private static final class Slot {
    private volatile SoftReference<Object> held = new SoftReference<>(null);
  }

  private final Store store;
  private final DataFolder folder;
  private final Map<Object, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Object, AtomicReference<@Nullable Basis>> tasks = new ConcurrentHashMap<>();

  Cache(Store store, DataFolder folder) {
    this.store = store;
    this.folder = folder;
  }

  /**
   * The value for a key, made again once anything that it read has changed.
   *
   * @param key a value with {@code equals} that only ever stands for one type of result
   */
  public <T> T get(Object key, Supplier<T> make) {
    Slot slot = slot(key);
    synchronized (slot) {
      Optional<T> kept = fresh(slot);
      if (kept.isPresent()) {
        return kept.get();
      }
      Watched<T> made = store.watch(make);
      slot.held = new SoftReference<>(made);
      return made.value();
    }
  }

  /**
   * As {@link #get(Object, Supplier)}, and kept on disk for the next process.
   *
   * @param key its {@code toString} must tell it from every other
   * @param type a record that comes back from JSON unchanged
   */
  public <T> T get(Object key, Class<T> type, Supplier<T> make) {
    return get(key, () -> fromDisk(key, type, make));
  }

  /**
   * The result of a slow, pure function, which is not run again while its inputs are equal, however
   * the records behind them change.
   *
   * @param name which result this one replaces
   */
  @SuppressWarnings("unchecked")
  public <I, T> T fit(Object name, I inputs, Function<I, T> function) {
    Slot slot = slot(name);
    synchronized (slot) {
      if (slot.held.get() instanceof Fitted kept && kept.inputs().equals(inputs)) {
        return (T) kept.value();
      }
      T value = function.apply(inputs);
      slot.held = new SoftReference<>(new Fitted(inputs, value));
      return value;
    }
  }

  /**
   * As {@link #fit(Object, Object, Function)}, and kept on disk for the next process.
   *
   * @param inputs their {@code toString} must show them in full
   */
  public <I, T> T fit(Object name, I inputs, Class<T> type, Function<I, T> function) {
    return fit(
        name,
        inputs,
        given ->
            new DiskCache(folder)
                .get(type, List.of(given.toString()), () -> function.apply(given)));
  }

  /** Runs the task, unless nothing that it read has changed since it last ran under this key. */
  public void runIfChanged(Object key, Runnable task) {
    AtomicReference<@Nullable Basis> last =
        tasks.computeIfAbsent(key, k -> new AtomicReference<>());
    synchronized (last) {
      Optional<Basis> holds = Optional.ofNullable(last.get()).flatMap(store::confirm);
      last.set(
          holds.orElseGet(
              () ->
                  store
                      .watch(
                          () -> {
                            task.run();
                            return key;
                          })
                      .basis()));
    }
  }

  /** A basis as text, for figures that are kept in the database itself. */
  public String stamp(Basis basis) {
    return release() + DiskCache.JSON.valueToTree(basis.bySite());
  }

  /** Whether this release made the stamp, and nothing that it stands for has changed. */
  public boolean holds(String stamp) {
    try {
      return stamp.startsWith(release())
          && store
              .confirm(DiskCache.JSON.readValue(stamp.substring(release().length()), Basis.class))
              .isPresent();
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  private static String release() {
    return Cache.class.getPackage().getImplementationVersion() + " ";
  }

  @SuppressWarnings("unchecked")
  private <T> Optional<T> fresh(Slot slot) {
    if (!(slot.held.get() instanceof Watched<?> kept)) {
      return Optional.empty();
    }
    Optional<Basis> basis = store.confirm(kept.basis());
    basis.ifPresent(now -> slot.held = new SoftReference<>(new Watched<>(kept.value(), now)));
    return basis.map(now -> (T) kept.value());
  }

  private <T> T fromDisk(Object key, Class<T> type, Supplier<T> make) {
    DiskCache disk = new DiskCache(folder);
    List<String> name = List.of(type.getName(), key.toString());
    Optional<Saved> saved =
        disk.find(Saved.class, name)
            .filter(kept -> store.confirm(kept.basis(), kept.edition()).isPresent());
    if (saved.isPresent()) {
      return DiskCache.JSON.convertValue(saved.get().value(), type);
    }
    Watched<T> made = store.watch(make);
    store
        .edition(made.basis())
        .ifPresent(
            edition ->
                disk.put(
                    Saved.class,
                    name,
                    new Saved(made.basis(), edition, DiskCache.JSON.valueToTree(made.value()))));
    return made.value();
  }

  private synchronized Slot slot(Object key) {
    Slot slot = slots.computeIfAbsent(key, k -> new Slot());
    if (slots.size() > SLOTS) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
