package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;

/** The people who can sign in. */
public record PeopleSection(List<Row> people, List<String> roles, int shortestPassword)
    implements View {
  /** One person. */
  public record Row(String name, String role) {}
}
