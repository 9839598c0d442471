/** What the office needs, beside escapements and ages, to assess a site's stock. */
package org.towerlog.store.stock;
