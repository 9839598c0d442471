package org.towerlog.app.server.upkeep;

/** The doctor's word on one thing. */
record Diagnosis(Status status, String detail) {
  enum Status {
    OK,
    WARNING,
    FAILED
  }

  static Diagnosis ok(String detail) {
    return new Diagnosis(Status.OK, detail);
  }

  static Diagnosis warning(String detail) {
    return new Diagnosis(Status.WARNING, detail);
  }

  static Diagnosis failed(String detail) {
    return new Diagnosis(Status.FAILED, detail);
  }
}
