package org.towerlog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;

/** A key and certificate for 127.0.0.1 that no authority has signed, under the alias "office". */
public final class SelfSigned {
  public static final String PASSWORD = "secret";

  private SelfSigned() {}

  public static KeyStore in(Path folder) throws Exception {
    Path file = folder.resolve("keys.p12");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    command.addAll(
        List.of(
            "-genkeypair -alias office -keyalg EC -dname CN=office -ext san=ip:127.0.0.1"
                .split(" ")));
    command.addAll(List.of("-storepass", PASSWORD, "-keystore", file.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
  }
}
