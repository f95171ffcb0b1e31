package org.throng.cli.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.throng.cli.cluster.Browser;
import org.throng.cli.rig.Rig;

/** The editor in Chromium, worked as a user works it. The property {@code editor.pictures} names a folder for screenshots. */
final class EditorPage implements AutoCloseable {
    private final EditorServer editor;
    private final Browser browser;
    final ChromeDriver driver;

    EditorPage(Path scenario) {
        Rig.require("chromium");
        Rig.require("chromedriver");
        editor = new EditorServer(scenario, 0);
        browser = new Browser(editor.url());
        driver = browser.driver();
        driver.manage().window().setSize(new Dimension(1500, 1000));
        settle();
        press("Show all");
    }

    /** Waits until all that was asked for has been done and checked. */
    void settle() {
        Rig.await("the check", () -> Boolean.TRUE.equals(driver.executeAsyncScript("""
                const done = arguments[0];
                import('/scenario.js').then(async ({inTurn, scenario}) => {
                  const {isTyping} = await import('/text.js');
                  await inTurn(() => {});
                  await inTurn(() => {});
                  requestAnimationFrame(() => done(scenario.isChecked && !isTyping()));
                });
                """)));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    WebElement named(String name) {
        return driver.findElement(By.name(name));
    }

    String text(String selector) {
        return String.valueOf(driver.executeScript("return document.querySelector(arguments[0]).innerText", selector));
    }

    void press(String button) {
        driver.findElement(By.xpath("//button[.='" + button + "']")).click();
        settle();
    }

    void type(String field, String text) {
        named(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
        settle();
    }

    void pick(WebElement menu, String option) {
        menu.findElement(By.xpath("option[.='" + option + "']")).click();
        settle();
    }

    private Actions moveTo(Actions actions, double x, double y) {
        List<?> pixel = (List<?>) driver.executeAsyncScript("""
                const [x, y, done] = arguments;
                import('/drawing.js').then(({toPixels, canvas}) => {
                  const box = canvas.getBoundingClientRect();
                  done(toPixels([x, y]).map((pixels, axis) => Math.round(pixels + (axis ? box.top : box.left))));
                });
                """, x, y);
        return actions.moveToLocation(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }

    /** At a place of the plan. */
    void click(double x, double y) {
        moveTo(new Actions(driver, Duration.ZERO), x, y).click().perform();
        settle();
    }

    void drag(double x0, double y0, double x1, double y1) {
        moveTo(moveTo(new Actions(driver, Duration.ZERO), x0, y0).clickAndHold(), x1, y1)
                .release()
                .perform();
        settle();
    }

    void draw(String tool, double x0, double y0, double x1, double y1) {
        press(tool);
        drag(x0, y0, x1, y1);
    }

    void run() {
        press("Save and run");
        Rig.await("the run's end", () -> !find("#stop").isDisplayed());
    }

    void picture(String name) throws IOException {
        String folder = System.getProperty("editor.pictures");
        if (folder != null) {
            Files.write(Path.of(folder, name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    @Override
    public void close() {
        try (editor) {
            browser.close();
        }
    }
}
