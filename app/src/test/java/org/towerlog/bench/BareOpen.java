package org.towerlog.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The least that any Java program must do to read a data folder: open its database, and ask. */
public final class BareOpen {
  private BareOpen() {}

  public static void main(String[] args) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + args[0]);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT max(seq) FROM revision")) {
      row.next();
      System.out.println(row.getLong(1));
    }
  }
}
