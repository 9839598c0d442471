/** What only an office keeps: who may come in, when each site was heard from, and PostgreSQL. */
package org.towerlog.sync.office;
