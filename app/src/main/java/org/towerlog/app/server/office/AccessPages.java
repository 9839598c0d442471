package org.towerlog.app.server.office;

import io.javalin.http.HandlerType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.sync.office.Device;
import org.towerlog.sync.office.People;
import org.towerlog.sync.office.Role;
import org.towerlog.ui.office.LaptopsSection;
import org.towerlog.ui.office.NewToken;
import org.towerlog.ui.office.PeopleSection;

/** The Admin page's first two sections: which laptops may sync, and who may sign in. */
record AccessPages(Office office) {
  private static final String DEVICES = "/office/devices";
  private static final String PEOPLE = "/office/people";
  private static final String TO_LAPTOPS = AdminPages.PATH + "#laptops";
  private static final String TO_PEOPLE = AdminPages.PATH + "#people";

  void addTo(Routes routes) {
    routes.add(HandlerType.GET, DEVICES, Access.ADMIN, request -> request.redirect(TO_LAPTOPS));
    routes.add(HandlerType.POST, DEVICES, Access.ADMIN, this::addDevice);
    routes.add(HandlerType.POST, DEVICES + "/sites", Access.ADMIN, this::setSites);
    routes.add(HandlerType.POST, DEVICES + "/revoke", Access.ADMIN, this::revoke);
    routes.add(HandlerType.GET, PEOPLE, Access.ADMIN, request -> request.redirect(TO_PEOPLE));
    routes.add(HandlerType.POST, PEOPLE, Access.ADMIN, this::addPerson);
    routes.add(HandlerType.POST, PEOPLE + "/change", Access.ADMIN, this::changePerson);
    routes.add(HandlerType.POST, PEOPLE + "/remove", Access.ADMIN, this::removePerson);
  }

  LaptopsSection laptops() {
    Map<Boolean, List<LaptopsSection.Row>> byRevoked =
        office.devices().all().stream()
            .collect(
                Collectors.partitioningBy(
                    Device::revoked, Collectors.mapping(this::row, Collectors.toList())));
    return new LaptopsSection(
        byRevoked.getOrDefault(false, List.of()), byRevoked.getOrDefault(true, List.of()));
  }

  private LaptopsSection.Row row(Device device) {
    Instant now = office.workspace().clock().instant();
    String when =
        device.seenAt() == null ? "has not synced" : "last synced " + Ago.of(device.seenAt(), now);
    return new LaptopsSection.Row(
        device.name(),
        String.join(", ", device.sites()),
        device.revokedAt() == null ? when : when + " · revoked " + Ago.of(device.revokedAt(), now));
  }

  private void addDevice(Request request) {
    String name = request.form().text("name");
    List<String> sites = request.form().names("sites");
    String token = Office.of(request).devices().add(name, sites);
    List<String> unknown =
        sites.stream().filter(site -> office.workspace().findSite(site).isEmpty()).toList();
    request.fragment(new NewToken(name, token, String.join(", ", unknown)));
  }

  private void setSites(Request request) {
    String name = request.form().text("name");
    Office.of(request).devices().setSites(name, request.form().names("sites"));
    request.done("The sites of " + name + " are saved.", TO_LAPTOPS);
  }

  private void revoke(Request request) {
    String name = request.form().text("name");
    Office.of(request).devices().revoke(name);
    request.done("The token of " + name + " is revoked.", TO_LAPTOPS);
  }

  PeopleSection people() {
    return new PeopleSection(
        office.people().all().stream()
            .map(person -> new PeopleSection.Row(person.name(), person.role().label()))
            .toList(),
        Stream.of(Role.values()).map(Role::label).toList(),
        People.SHORTEST_PASSWORD);
  }

  private void addPerson(Request request) {
    String name = request.form().text("name");
    Office.of(request).people().add(name, role(request), SignIn.password(request, "password"));
    request.done(name + " can now sign in.", TO_PEOPLE);
  }

  /** The password is checked first, so that a short one does not leave the change half made. */
  private void changePerson(Request request) {
    String name = request.form().text("name");
    String password = SignIn.password(request, "password");
    if (!password.isEmpty()) {
      People.requireUsable(password);
    }
    Office.of(request).people().setRole(name, role(request));
    if (!password.isEmpty()) {
      Office.of(request).people().setPassword(name, password);
    }
    request.done("The changes to " + name + " are saved.", TO_PEOPLE);
  }

  private void removePerson(Request request) {
    String name = request.form().text("name");
    Office.of(request).people().remove(name);
    request.done(name + " can no longer sign in.", TO_PEOPLE);
  }

  private static Role role(Request request) {
    return Role.named(request.form().text("role"));
  }
}
