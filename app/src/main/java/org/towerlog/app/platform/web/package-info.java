/** The server, and what all routes share: who may call them, their input, pages and errors. */
package org.towerlog.app.platform.web;
