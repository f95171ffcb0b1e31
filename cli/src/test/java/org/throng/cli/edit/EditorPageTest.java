package org.throng.cli.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.status.RunSummary;

class EditorPageTest {
    @TempDir
    Path folder;

    @Test
    void fromADrawingToAComparisonWithNoCoordinateTyped() throws IOException {
        Path file = folder.resolve("clinic.yaml");
        try (EditorPage page = new EditorPage(file)) {
            page.find("#upload")
                    .sendKeys(Rig.CHECKOUT.resolve("examples/clinic.dxf").toString());
            Rig.await("the layers", () -> page.text("#layers").contains("A-FURN"));
            page.settle();
            page.named("obstacles/S-COLS").click();
            page.settle();
            page.draw("Area", 1, 1, 15, 10);
            page.type("name", "hall");
            page.draw("Area", -2.8, 2, -1.8, 8);
            page.type("name", "street");
            page.press("Add people");
            page.type("populations/0/count", "150");
            assertThat(page.text("#problems")).contains("ready to run: 150 people");
            page.picture("editor-people");
            page.run();
            assertThat(page.text("#outcome")).contains("everybody has left, 150 people");
            Rig.await("the crowd to move", () -> page.text("#clock").matches("[6-9]\\..*|\\d\\d.*"));
            page.picture("editor-run");
            page.draw("Opening", -0.5, 3.5, 0.8, 6.5);
            page.run();
            page.picture("editor-wider");
            page.driver.get(page.find("#comparison").getDomProperty("href"));
            assertThat(page.text("body")).contains("clinic-1", "clinic-2");
        }
        assertThat(Rig.read(file)).contains("obstacles: [A-FURN]", "from: hall", "exit: street", "openings");
        Rig.throng("run", file, "--out", folder.resolve("again")).succeeded();
        RunSummary wider = Rig.summary(folder.resolve("runs/clinic-2"));
        assertThat(Rig.summary(folder.resolve("again")).stateHash()).isEqualTo(wider.stateHash());
        assertThat(wider.simulatedSeconds())
                .isLessThan(Rig.summary(folder.resolve("runs/clinic-1")).simulatedSeconds());
    }

    @Test
    void aStadiumSectorIsDrawnFromNothing() throws IOException {
        Path file = folder.resolve("sector.yaml");
        try (EditorPage page = new EditorPage(file)) {
            page.picture("sector-1");
            page.draw("Floor", 2, 0, 32, 14);
            page.type("name", "tier");
            page.press("Seating");
            page.drag(2, 0, 32, 0);
            page.click(17, 10.5);
            page.pick(page.named("seating/block-1:add"), "gangways");
            page.type("seating/block-1/gangways", "4");
            page.picture("sector-2");
            page.press("Add a level");
            page.picture("sector-3");
            page.drag(2, 21, 32, 27);
            page.type("name", "street");
            page.type("levels/1/elevation", "-4");
            page.draw("Area", 2, 26, 32, 27);
            page.press("Stair");
            page.drag(15.5, 21, 18.5, 21);
            page.click(17, 14);
            page.press("Add people");
            page.pick(page.find("#level"), "tier");
            page.picture("sector-4");
            assertThat(page.text("#problems"))
                    .contains("ready to run: 50 people")
                    .doesNotContain("Warning");
            page.pick(page.named("add"), "criteria");
            page.pick(page.named("criteria/0:form"), "density");
            page.type("criteria/0/density", "4");
            page.named("entry/links/stair-1").click();
            page.pick(page.named("links/stair-1:form"), "escalator");
            page.picture("sector-5");
            assertThat(page.text("#problems")).as("the escalator runs up").contains("cannot be reached");
            page.press("Undo");
            page.press("Save");
        }
        assertThat(Rig.throng("check", file).succeeded().out()).contains("stair-1", "block-1");
        assertThat(Rig.read(file)).contains("type: stair", "- {density: 4}");
    }

    @Test
    void editsAreSmallAndCanBeUndoneAndNeverOverwriteAnotherEditors() throws IOException {
        String text = """
                # A hall
                levels: {walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))"}
                areas:
                  "<b>start</b>": {box: [2, 2, 6, 6]}  # here
                  out: {box: [19, 0, 20, 10]}
                populations: [{name: all, count: 5, from: "<b>start</b>", journey: {exit: out}}]
                """;
        Path file = Files.writeString(folder.resolve("hall.yaml"), text);
        try (EditorPage page = new EditorPage(file)) {
            assertThat(page.text("#outline")).contains("<b>start</b>");
            page.click(4, 4);
            page.drag(4, 4, 9, 4);
            page.press("Save");
            assertThat(Rig.read(file)).isEqualTo(text.replace("[2, 2, 6, 6]", "[7, 2, 11, 6]"));
            page.drag(9, 4, 9, 12.3);
            assertThat(page.text("#problems")).contains("Mistake on line 4", "no walkable floor");
            assertThat(page.driver.findElements(By.cssSelector("#outline .mistake, .mistake-line")))
                    .hasSize(2);
            page.picture("mistake");
            page.press("Undo");
            Files.writeString(file, text.replace("count: 5", "count: 6"));
            Rig.await("the other editor's change", () -> page.text("#problems").contains("6 people"));
            page.press("Door");
            page.find("#plan").sendKeys(Keys.ESCAPE);
            page.press("Obstacle");
            page.click(12, 3);
            page.find("#plan")
                    .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ARROW_UP, " ", Keys.ENTER);
            page.settle();
            Files.writeString(file, text.replace("count: 5", "count: 7"));
            page.press("Save");
            Rig.await("the question", () -> page.find("#conflict").isDisplayed());
            assertThat(Rig.read(file)).contains("count: 7");
            page.press("Overwrite it with mine");
            assertThat(Rig.read(file)).contains("count: 6", "obstacles: [{box: [12");
            assertThat(reachedByTab(page)).isTrue();
        }
    }

    @Test
    void aPictureIsScaledAndAModelsDoorIsShut() throws IOException {
        BufferedImage white = new BufferedImage(200, 100, BufferedImage.TYPE_INT_ARGB);
        ImageIO.write(white, "png", folder.resolve("hall.png").toFile());
        Files.copy(Rig.CHECKOUT.resolve("examples/library.ifc"), folder.resolve("library.ifc"));
        try (EditorPage page = new EditorPage(folder.resolve("s.yaml"))) {
            page.pick(page.find("#plan-files"), "hall.png");
            page.draw("Scale", 0, 0, 10, 0);
            page.find("#length").sendKeys("30", Keys.ENTER);
            page.settle();
            page.press("Save");
            assertThat(Rig.read(folder.resolve("s.yaml"))).contains("metresPerPixel: 0.15");
            page.press("Undo");
            page.press("Undo");
            page.pick(page.find("#plan-files"), "library.ifc");
            page.click(2.5, 12.1);
            page.pick(page.named("doors/Garden door:add"), "state");
            page.pick(page.named("doors/Garden door/state"), "closed");
            page.press("Add people");
            page.picture("model");
            assertThat(page.text("#problems")).contains("ready to run");
            page.press("Save");
        }
        assertThat(Rig.read(folder.resolve("s.yaml"))).contains("\"Garden door\": {state: closed}", "from: rooms");
    }

    /** Whether the Tab key comes to every control that is shown. */
    private static boolean reachedByTab(EditorPage page) {
        Set<WebElement> missing =
                page.driver.findElements(By.cssSelector("button, select, a, canvas, input:not(#text *)")).stream()
                        .filter(control -> control.isDisplayed() && control.isEnabled())
                        .collect(Collectors.toSet());
        for (int presses = 2 * missing.size() + 20; presses > 0 && !missing.isEmpty(); presses--) {
            new Actions(page.driver).sendKeys(Keys.TAB).perform();
            missing.remove(page.driver.switchTo().activeElement());
        }
        return missing.isEmpty();
    }
}
