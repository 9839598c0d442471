/** A stock's tables, from a site's records, a worked example or plain files. */
package org.towerlog.app.features.stock.inputs;
