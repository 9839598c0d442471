package org.towerlog.app.platform.workspace;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Figures derived from records. Any of them may be dropped at any time, and is then made again. */
public final class Cache {
  private static final int SLOTS = 256;

  private final Map<Object, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * The value for a key, made again when the stamp differs from last time. Callers of one key wait
   * for each other; callers of different keys do not.
   *
   * @param key a value with {@code equals} that only ever stands for one type of result
   * @param stamp everything that the result depends on, such as {@code Records.stamp}
   */
  public <T> T get(Object key, Object stamp, Supplier<T> make) {
    return slot(key).get(stamp, make);
  }

  private synchronized Slot slot(Object key) {
    Slot slot = slots.computeIfAbsent(key, k -> new Slot());
    if (slots.size() > SLOTS) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  private static final class Slot {
    private @Nullable Object stamp;
    private SoftReference<Object> value = new SoftReference<>(null);

    @SuppressWarnings("unchecked")
    synchronized <T> T get(Object current, Supplier<T> make) {
      T result = current.equals(stamp) ? (T) value.get() : null;
      if (result == null) {
        result = make.get();
        value = new SoftReference<>(result);
        stamp = current;
      }
      return result;
    }
  }
}
