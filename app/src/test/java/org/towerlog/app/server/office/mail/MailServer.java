package org.towerlog.app.server.office.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/**
 * A real SMTP server on loopback. It wants a password, and knows no address that starts with
 * "gone".
 */
final class MailServer implements AutoCloseable {
  static final String PASSWORD = "mail secret";

  record Received(List<String> to, String subject, String text) {}

  enum Mood {
    WELL,
    BUSY,
    HANGS_UP
  }

  final List<Received> received = new CopyOnWriteArrayList<>();
  volatile Mood mood = Mood.WELL;
  private final SMTPServer server;

  MailServer() {
    this(SMTPServer.port(0));
  }

  /** One that takes nothing until STARTTLS. */
  MailServer(SSLContext tls) {
    this(SMTPServer.port(0).enableTLS().requireTLS().startTlsSocketFactory(tls));
  }

  private MailServer(SMTPServer.Builder builder) {
    server =
        builder
            .bindAddress(InetAddress.getLoopbackAddress())
            .hostName("localhost")
            .insertReceivedHeaders(false)
            .requireAuth()
            .authenticationHandlerFactory(
                new EasyAuthenticationHandlerFactory(
                    (user, password, context) -> {
                      if (!password.equals(PASSWORD)) {
                        throw new LoginFailedException();
                      }
                    }))
            .messageHandlerFactory(
                context -> new Handler(((org.subethamail.smtp.server.Session) context).getSocket()))
            .build();
    server.start();
  }

  int port() {
    return server.getPortAllocated();
  }

  List<String> subjects() {
    return received.stream().map(Received::subject).toList();
  }

  private final class Handler implements MessageHandler {
    private final List<String> to = new ArrayList<>();
    private final Socket socket;

    Handler(Socket socket) {
      this.socket = socket;
    }

    @Override
    public void from(String from) {}

    @Override
    public void recipient(String address) throws RejectException {
      if (address.startsWith("gone")) {
        throw new RejectException(550, "No such user");
      }
      to.add(address);
    }

    @Override
    public String data(InputStream data) throws RejectException, IOException {
      byte[] bytes = data.readAllBytes();
      if (mood == Mood.BUSY) {
        throw new RejectException(451, "Try again later");
      }
      try {
        MimeMessage message =
            new MimeMessage(Session.getInstance(new Properties()), new ByteArrayInputStream(bytes));
        received.add(new Received(to, message.getSubject(), (String) message.getContent()));
      } catch (MessagingException e) {
        throw new IOException(e);
      }
      if (mood == Mood.HANGS_UP) {
        socket.close();
      }
      return null;
    }

    @Override
    public void done() {}
  }

  @Override
  public void close() {
    server.stop();
  }
}
