package org.towerlog.app.server.office;

import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.towerlog.app.features.sync.SyncFeature;
import org.towerlog.store.Refused;
import org.towerlog.sync.Certificates;

/** The office's certificate and key, read from PEM files such as certbot and openssl write. */
final class Tls {
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");

  /** The key store lives in memory only, but its API wants a password. */
  private static final String UNUSED = "memory";

  private final KeyStore keys;

  Tls(Path certificate, Path key) throws IOException {
    List<Certificate> chain = Certificates.parse(SyncFeature.readPem(certificate));
    Matcher block = KEY.matcher(SyncFeature.readPem(key));
    if (!block.find()) {
      throw new Refused(
          key
              + " has no BEGIN PRIVATE KEY. Name the key with --key; 'openssl pkey -in FILE' turns"
              + " an older or encrypted key into this form.");
    }
    try {
      PublicKey open = chain.get(0).getPublicKey();
      PrivateKey secret =
          KeyFactory.getInstance(open.getAlgorithm())
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(block.group(1))));
      requirePair(secret, open);
      keys = KeyStore.getInstance("PKCS12");
      keys.load(null, null);
      keys.setKeyEntry("office", secret, UNUSED.toCharArray(), chain.toArray(Certificate[]::new));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new Refused(
          "The key in " + key + " is not that of the certificate " + certificate + ".");
    }
  }

  /** Makes the server listen with TLS, and not without. */
  void listen(JavalinConfig config, String host, int port) {
    SslContextFactory.Server factory = new SslContextFactory.Server();
    factory.setKeyStore(keys);
    factory.setKeyStorePassword(UNUSED);
    config.jetty.addConnector(
        (server, plain) -> {
          HttpConfiguration secure = new HttpConfiguration(plain);
          secure.addCustomizer(new SecureRequestCustomizer(false));
          ServerConnector connector =
              new ServerConnector(server, factory, new HttpConnectionFactory(secure));
          connector.setHost(host);
          connector.setPort(port);
          return connector;
        });
  }

  /** Otherwise the server would start, and every handshake would fail without a word. */
  private static void requirePair(PrivateKey secret, PublicKey open)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (open.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> open.getAlgorithm();
            });
    signature.initSign(secret);
    byte[] signed = signature.sign();
    signature.initVerify(open);
    if (!signature.verify(signed)) {
      throw new InvalidKeySpecException();
    }
  }
}
