package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.store.Refused;

/**
 * What the user has said of a table: which column is which, what its codes mean, and which rows to
 * take. Each answer is kept as it is written after {@code --map}, {@code --code} or {@code --only}.
 */
public record Mapping(List<Role> roles, List<Code> codes, List<Only> only) {
  public static final Mapping NONE = new Mapping(List.of(), List.of(), List.of());

  /** The role of a column that is not to be read, and the meaning of rows that are not. */
  public static final String IGNORE = "ignore";

  /** The value that takes every row. */
  public static final String ALL = "*";

  private static final int MOST_ANSWERS = 1_000;
  private static final int LONGEST_ANSWER = 300;
  private static final Pattern ZERO_FRACTION = Pattern.compile("(?<=\\d)[.,]0{1,2}$");

  /** The column under {@code heading} plays this role. With an empty heading, none does. */
  public record Role(String name, String heading) {
    @Override
    public String toString() {
      return name + "=" + heading;
    }
  }

  /** A cell under {@code heading} that holds {@code code} is read as if it held the meaning. */
  public record Code(String heading, String code, String meaning) {
    @Override
    public String toString() {
      return heading.replace(':', ' ') + ":" + code + "=" + meaning;
    }
  }

  /** Rows are taken that have this value, or another that is named for the same heading. */
  public record Only(String heading, String value) {
    @Override
    public String toString() {
      return heading.replace('=', ' ') + "=" + value;
    }
  }

  public Mapping {
    roles = roles.stream().distinct().toList();
    codes = codes.stream().distinct().toList();
    only = only.stream().distinct().toList();
  }

  /** Reads the answers as a form or a command line spells them. A blank one is no answer. */
  public static Mapping parse(List<String> map, List<String> code, List<String> only) {
    return new Mapping(
        parts(map, "([^=]+)=(.*)", "--map must look like date=When")
            .map(m -> new Role(m.get(0).toLowerCase(Locale.ROOT), m.get(1)))
            .toList(),
        parts(code, "([^:]+):(.*)=([^=]*)", "--code must look like Sex:1=male")
            .map(m -> new Code(m.get(0), m.get(1), m.get(2)))
            .toList(),
        parts(only, "([^=]+)=(.*)", "--only must look like Species=Chinook")
            .map(m -> new Only(m.get(0), m.get(1)))
            .toList());
  }

  private static Stream<List<String>> parts(List<String> answers, String form, String rule) {
    if (answers.size() > MOST_ANSWERS
        || answers.stream().anyMatch(answer -> answer.length() > LONGEST_ANSWER)) {
      throw new Refused(
          "A mapping may have %d answers of %d characters each."
              .formatted(MOST_ANSWERS, LONGEST_ANSWER));
    }
    Pattern pattern = Pattern.compile(form, Pattern.DOTALL);
    return answers.stream()
        .filter(answer -> !answer.isBlank())
        .map(
            answer -> {
              Matcher m = pattern.matcher(answer.strip());
              if (!m.matches()) {
                throw new Refused(rule + ", not \"" + Cell.shortened(answer) + "\".");
              }
              return IntStream.rangeClosed(1, m.groupCount())
                  .mapToObj(group -> m.group(group).strip())
                  .toList();
            });
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** These answers, and those of the earlier mapping that they do not replace. */
  public Mapping over(Mapping earlier) {
    return new Mapping(
        join(
            earlier.roles,
            roles,
            (old, now) ->
                (same(old.name(), now.name()) && !now.name().equals(IGNORE))
                    || (!now.heading().isEmpty() && same(old.heading(), now.heading()))),
        join(
            earlier.codes,
            codes,
            (old, now) ->
                same(old.heading(), now.heading()) && plain(old.code()).equals(plain(now.code()))),
        join(earlier.only, only, (old, now) -> same(old.heading(), now.heading())));
  }

  private static <T> List<T> join(List<T> earlier, List<T> later, BiPredicate<T, T> replaces) {
    return Stream.concat(
            earlier.stream()
                .filter(old -> later.stream().noneMatch(now -> replaces.test(old, now))),
            later.stream())
        .toList();
  }

  private static boolean same(String a, String b) {
    return Heading.key(a).equals(Heading.key(b));
  }

  /** A value as codes are compared: in lower case, and 1.0 as 1. */
  static String plain(String value) {
    String lower = value.toLowerCase(Locale.ROOT);
    return lower.endsWith("0") ? ZERO_FRACTION.matcher(lower).replaceFirst("") : lower;
  }

  /** The answers as options of a command. */
  @Override
  public String toString() {
    return Stream.of(
            roles.stream().map(role -> option("map", role)),
            codes.stream().map(code -> option("code", code)),
            only.stream().map(rows -> option("only", rows)))
        .flatMap(options -> options)
        .collect(Collectors.joining(" "));
  }

  static String option(String name, Object answer) {
    String text = Cell.shortened(answer.toString());
    return "--" + name + " " + (text.matches("[\\w=:.-]+") ? text : "\"" + text + "\"");
  }
}
