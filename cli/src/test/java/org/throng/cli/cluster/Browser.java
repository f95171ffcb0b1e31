package org.throng.cli.cluster;

import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.throng.cli.rig.Rig;

/** The system's Chromium, without a window. It can reach nothing but loopback, so outside assets would be missed. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser(String url) {
        Path chromium = Rig.require("chromium");
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Rig.require("chromedriver").toFile())
                .withTimeout(Rig.PATIENCE)
                .build();
        // Chromium does not start as root with its sandbox on.
        List<String> asRoot = System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of();
        driver = new ChromeDriver(
                service,
                new ChromeOptions()
                        .setBinary(chromium.toFile())
                        .addArguments(asRoot)
                        .addArguments(
                                "--headless=new",
                                "--disable-gpu",
                                "--disable-dev-shm-usage",
                                "--no-proxy-server",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                                "--window-size=1280,1200"));
        driver.get(url);
    }

    public ChromeDriver driver() {
        return driver;
    }

    void awaitText(String id, String text) {
        Rig.await(
                "'" + text + "' in #" + id,
                () -> driver.findElement(By.id(id)).getText().contains(text));
    }

    public String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText();
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    void click(String id) {
        choose("#" + id);
    }

    public void choose(String selector) {
        driver.findElement(By.cssSelector(selector)).click();
    }

    /** Replaces a field's text, and presses Enter. */
    void type(String selector, String text) {
        driver.findElement(By.cssSelector(selector)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    void back() {
        driver.navigate().back();
    }

    /** Says yes to the page's question. */
    void confirm() {
        driver.switchTo().alert().accept();
    }

    String title() {
        return driver.getTitle();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
