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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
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
    return trusting(parse(pem));
  }

  /**
   * Trusts whom Java does and whom Windows does, as that is where an agency installs its own
   * authority. Empty on other systems.
   */
  static Optional<SSLContext> ofWindows() {
    try {
      KeyStore windows = KeyStore.getInstance("Windows-ROOT");
      windows.load(null, null);
      return Optional.of(trustingAlso(windows));
    } catch (GeneralSecurityException | IOException noSuchStore) {
      return Optional.empty();
    }
  }

  private static SSLContext trustingAlso(KeyStore store) throws GeneralSecurityException {
    List<Certificate> all = new ArrayList<>();
    for (String alias : Collections.list(store.aliases())) {
      all.add(store.getCertificate(alias));
    }
    for (TrustManager manager : managers(null)) {
      if (manager instanceof X509TrustManager java) {
        all.addAll(List.of(java.getAcceptedIssuers()));
      }
    }
    return trusting(all);
  }

  private static SSLContext trusting(List<Certificate> certificates) {
    try {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate : certificates) {
        trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers(trusted), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new Refused("certificate", "cannot be used: " + e.getMessage());
    }
  }

  /** Null stands for Java's own store. */
  private static TrustManager[] managers(@Nullable KeyStore store) throws GeneralSecurityException {
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    return trust.getTrustManagers();
  }
}
