package org.towerlog.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/**
 * What differs between the databases that can hold a store.
 *
 * @param beginRead the statements that start a transaction which sees one unchanging state
 * @param beginWrite the statements that start a transaction and wait until it is the only writer
 * @param explain turns a driver's error into a sentence for the user
 */
public record Engine(
    Connector connector,
    List<String> beginRead,
    List<String> beginWrite,
    Function<SQLException, StoreFailure> explain) {

  /** Opens a connection in auto-commit mode. */
  @FunctionalInterface
  public interface Connector {
    Connection connect() throws SQLException;
  }
}
