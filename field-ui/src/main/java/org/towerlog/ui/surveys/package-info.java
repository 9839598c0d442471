/** The pages for carcasses, ages, boat and aerial surveys, and the long series. */
package org.towerlog.ui.surveys;
