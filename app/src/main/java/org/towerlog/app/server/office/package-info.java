/** The office's server: who may come in, its side of sync, its home page, and analysts' tables. */
package org.towerlog.app.server.office;
