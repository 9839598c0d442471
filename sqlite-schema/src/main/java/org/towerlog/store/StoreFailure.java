package org.towerlog.store;

import org.jspecify.annotations.Nullable;

/** The database could not do what was asked. A write that ends in this has stored nothing. */
public final class StoreFailure extends RuntimeException {
  public StoreFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
