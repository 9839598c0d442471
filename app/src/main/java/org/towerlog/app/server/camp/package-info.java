/** The server on the camp's laptop, and the pairing of tablets with it. */
package org.towerlog.app.server.camp;
