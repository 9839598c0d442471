package org.towerlog.app.platform.imports;

import java.util.List;
import java.util.function.Function;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.FormField;

/**
 * One sort of file on the import page.
 *
 * @param id its name in the page's address, as in its command
 * @param description what such a file looks like
 * @param fields what the form asks for at a site
 * @param reader reads what was sent, by the same code as the command
 */
public record Importer(
    String id,
    String title,
    String description,
    Function<Site, List<FormField>> fields,
    Function<Upload, Import> reader) {}
