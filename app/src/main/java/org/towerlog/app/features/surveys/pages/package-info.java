/** The pages of surveys, carcasses and the long series. */
package org.towerlog.app.features.surveys.pages;
