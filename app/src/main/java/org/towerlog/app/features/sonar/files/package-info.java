/**
 * Readers of the files that hold measured sonar fish. The three text layouts are reconstructed from
 * programs that read them, so everything is found by key and heading and never by line number.
 *
 * <p>Echotastic's lengths are metres if all are under 3, and centimetres if all are from 6 to 300.
 * An "Echogram Counting" export has no lengths.
 */
package org.towerlog.app.features.sonar.files;
