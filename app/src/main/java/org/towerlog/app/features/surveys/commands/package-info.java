/** Commands that save and list surveys and samples. */
package org.towerlog.app.features.surveys.commands;
