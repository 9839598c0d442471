/**
 * The store. Everything entered is a record with a natural key, and every change to a record
 * appends a {@link org.towerlog.store.Revision}. The record types stand in the packages below.
 */
package org.towerlog.store;
