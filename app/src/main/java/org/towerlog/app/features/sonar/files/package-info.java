/**
 * Readers of the files that hold measured sonar fish. The three text layouts are reconstructed from
 * programs that read them, so everything is found by key and heading and never by line number.
 */
package org.towerlog.app.features.sonar.files;
