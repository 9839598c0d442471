/**
 * The {@code stock} commands. The options that are choices are declared here for their help and
 * their types, and are read by name through {@code Study}, as a page's are.
 */
package org.towerlog.app.features.stock.commands;
