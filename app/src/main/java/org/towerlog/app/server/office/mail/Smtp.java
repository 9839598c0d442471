package org.towerlog.app.server.office.mail;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/**
 * Hands a letter to the mail server. Only this class uses the mail library, which is so loaded with
 * the first mail.
 */
final class Smtp {
  private static final Logger LOG = Logger.getLogger(Smtp.class.getName());
  private static final int TIMEOUT_MILLIS = 20_000;

  /**
   * Notes whether it was written to the server, after which a broken link leaves its fate unknown.
   */
  private static final class Written extends MimeMessage {
    private boolean written;

    Written(Session session) {
      super(session);
    }

    @Override
    public void writeTo(OutputStream out, String[] ignored) throws IOException, MessagingException {
      super.writeTo(out, ignored);
      written = true;
    }
  }

  private Smtp() {}

  @SuppressWarnings("JavaUtilDate") // The library takes no other.
  static Delivery send(MailSettings settings, List<String> to, Letter letter, Instant now) {
    Session session = Session.getInstance(properties(settings));
    Written message = new Written(session);
    try {
      message.setFrom(new InternetAddress(settings.from(), "Towerlog"));
      message.setRecipients(Message.RecipientType.TO, String.join(",", to));
      message.setSubject(letter.subject(), "UTF-8");
      message.setText(letter.text(), "UTF-8");
      message.setSentDate(Date.from(now));
      message.setHeader("Auto-Submitted", "auto-generated");
      message.saveChanges();
      Transport server = session.getTransport("smtp");
      try {
        server.connect(settings.host(), settings.port(), settings.user(), settings.password());
        server.sendMessage(message, message.getAllRecipients());
      } finally {
        close(server);
      }
      return new Delivery(Delivery.State.SENT, null);
    } catch (MessagingException | IOException e) {
      return failure(settings, e, message.written);
    }
  }

  private static void close(Transport server) {
    try {
      server.close();
    } catch (MessagingException e) {
      LOG.log(Level.FINE, "The mail server did not say goodbye, which changes nothing", e);
    }
  }

  private static Properties properties(MailSettings settings) {
    Properties properties = new Properties();
    Map<String, Object> smtp =
        Map.of(
            "connectiontimeout",
            TIMEOUT_MILLIS,
            "timeout",
            TIMEOUT_MILLIS,
            "writetimeout",
            TIMEOUT_MILLIS,
            "auth",
            settings.user() != null,
            "starttls.enable",
            settings.security() == MailSettings.Security.STARTTLS,
            "starttls.required",
            settings.security() == MailSettings.Security.STARTTLS,
            "ssl.enable",
            settings.security() == MailSettings.Security.TLS,
            "ssl.checkserveridentity",
            true,
            "sendpartial",
            true,
            "quitwait",
            false);
    smtp.forEach((name, value) -> properties.put("mail.smtp." + name, value.toString()));
    properties.put("mail.from", settings.from());
    return properties;
  }

  private static Delivery failure(MailSettings settings, Exception e, boolean written) {
    if (e instanceof SendFailedException partial
        && partial.getValidSentAddresses() != null
        && partial.getValidSentAddresses().length > 0) {
      String missed =
          Stream.of(partial.getInvalidAddresses(), partial.getValidUnsentAddresses())
              .filter(Objects::nonNull)
              .flatMap(Stream::of)
              .map(Address::toString)
              .collect(Collectors.joining(", "));
      return new Delivery(
          Delivery.State.SENT, "The server refused " + missed + ". The others got it.");
    }
    if (written
        && !(e instanceof SMTPSendFailedException refusal && refusal.getReturnCode() >= 400)) {
      return new Delivery(
          Delivery.State.UNSURE, "The link broke before the server said that it had the mail.");
    }
    return new Delivery(
        Delivery.State.FAILED,
        "The mail server %s:%d %s".formatted(settings.host(), settings.port(), cause(e)));
  }

  private static String cause(Exception e) {
    List<Throwable> causes =
        Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause).limit(10).toList();
    Predicate<Class<?>> involves = type -> causes.stream().anyMatch(type::isInstance);
    String said =
        String.valueOf(causes.get(causes.size() - 1).getMessage())
            .replaceAll("[\\p{Cc}\\s]+", " ")
            .strip();
    said = said.substring(0, Math.min(said.length(), 300));
    if (e instanceof AuthenticationFailedException) {
      return "did not accept the user name and password: " + said;
    }
    if (involves.test(UnknownHostException.class)) {
      return "cannot be found. Check its name.";
    }
    if (involves.test(ConnectException.class)) {
      return "cannot be reached. Check the port, and that it is running.";
    }
    if (involves.test(SocketTimeoutException.class)) {
      return "did not answer in time. Check the port and the encryption.";
    }
    if (involves.test(SSLException.class)) {
      return "could not be trusted, or does not use this encryption: " + said;
    }
    return "did not take the mail: " + said;
  }
}
