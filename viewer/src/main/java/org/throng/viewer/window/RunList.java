package org.throng.viewer.window;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.throng.recording.RunAddress;
import org.throng.recording.RunListEntry;

/** The recorded runs of a folder or a Kafka, to choose from. */
public final class RunList extends VBox {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    private final TableView<RunListEntry> table = new TableView<>();
    private final Label message = new Label();
    private final Supplier<List<RunListEntry>> runs;

    /** The supplier is called off the FX thread. */
    public RunList(
            String place, Supplier<List<RunListEntry>> runs, Function<RunAddress, CompletableFuture<Void>> open) {
        this.runs = runs;
        getStyleClass().add("runs");
        column("Run", RunListEntry::runId, id -> id);
        column("Scenario", RunListEntry::scenario, name -> name);
        column("Started", RunListEntry::started, DATE::format);
        column("Status", RunListEntry::status, status -> status);
        column("Length", RunListEntry::seconds, WindowFormatting::clock);
        column("People", RunListEntry::people, WindowFormatting::count);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label());
        Runnable openSelected = () -> {
            RunListEntry selected = table.getSelectionModel().getSelectedItem();
            if (selected != null) {
                await("Opening " + selected.runId() + "…", open.apply(selected.address()), opened -> "");
            }
        };
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                openSelected.run();
            }
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        setVgrow(table, Priority.ALWAYS);
        Buttons buttons = new Buttons();
        HBox actions =
                new HBox(buttons.lit("Open", () -> true, openSelected), buttons.plain("Refresh", this::load), message);
        actions.getStyleClass().add("actions");
        buttons.refresh();
        getChildren()
                .addAll(
                        WindowFormatting.label("Runs", "clock"),
                        WindowFormatting.label(place, "quiet"),
                        table,
                        actions);
        load();
    }

    private <T extends Comparable<T>> void column(
            String heading, Function<RunListEntry, T> value, Function<T, String> text) {
        TableColumn<RunListEntry, T> column = new TableColumn<>(heading);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(value.apply(row.getValue())));
        column.setComparator(Comparator.naturalOrder());
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? "" : text.apply(item));
            }
        });
        table.getColumns().add(column);
    }

    private void load() {
        await("Looking…", CompletableFuture.supplyAsync(runs), found -> {
            table.getItems().setAll(found);
            table.getSelectionModel().selectFirst();
            return found.isEmpty() ? "There are no runs here yet. 'throng run SCENARIO' records one." : "";
        });
    }

    /** Says what is going on, and later what came of it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles every outcome.
    private <T> void await(String meanwhile, CompletableFuture<T> work, Function<T, String> onResult) {
        message.setText(meanwhile);
        work.whenCompleteAsync(
                (result, failure) -> message.setText(
                        failure == null
                                ? onResult.apply(result)
                                : Objects.requireNonNullElse(failure.getCause(), failure)
                                        .getMessage()),
                Platform::runLater);
    }
}
