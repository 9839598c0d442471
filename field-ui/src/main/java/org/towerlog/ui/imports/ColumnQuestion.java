package org.towerlog.ui.imports;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.FormField;

/**
 * The first rows of a table, with a question: which column is which, what its codes mean, or which
 * rows to take.
 *
 * @param perColumn whether there is a prompt for each column, to stand above it
 * @param several whether there is one prompt, of whose choices several may be chosen
 */
public record ColumnQuestion(
    List<String> headings,
    List<List<String>> rows,
    List<FormField> prompts,
    boolean perColumn,
    boolean several)
    implements View {}
