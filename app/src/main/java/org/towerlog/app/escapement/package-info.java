/** The one way from records to a season's estimates. It knows no request and no command line. */
package org.towerlog.app.escapement;
