package org.towerlog.sync;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.towerlog.store.Refused;

/** Certificates in PEM, the text form that begins with {@code -----BEGIN CERTIFICATE-----}. */
public final class Certificates {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");

  private Certificates() {}

  /** The certificates alone, without any key that shares their file. */
  public static String only(String pem) {
    return BLOCK.matcher(pem).results().map(MatchResult::group).collect(Collectors.joining("\n"));
  }

  public static List<Certificate> parse(String pem) {
    Refused wrong = new Refused("certificate", "must be a PEM file with BEGIN CERTIFICATE in it.");
    try {
      InputStream in = new ByteArrayInputStream(only(pem).getBytes(StandardCharsets.US_ASCII));
      List<Certificate> chain =
          List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(in));
      if (chain.isEmpty()) {
        throw wrong;
      }
      return chain;
    } catch (CertificateException e) {
      throw wrong;
    }
  }

  /** Trusts these certificates and no others. Host names are still checked. */
  static SSLContext trusting(String pem) {
    try {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate : parse(pem)) {
        trusted.setCertificateEntry("office-" + trusted.size(), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new Refused("certificate", "cannot be used: " + e.getMessage());
    }
  }
}
