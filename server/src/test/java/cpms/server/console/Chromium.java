package cpms.server.console;

import cpms.server.programs.Programs;
import java.io.File;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** A headless browser from the PATH. */
record Chromium(ChromeDriver driver) implements AutoCloseable {
    static Chromium start() {
        // The headless shell is the same engine without the browser's own windows, which are costly to draw.
        File browser = Programs.require("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
        File driver = Programs.require("chromedriver");

        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900",
                        "--lang=en-GB");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return new Chromium(new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options));
    }

    /** The driver ends only the process that it started, which on Debian is a script that leaves the browser running. */
    @Override
    public void close() {
        List<ProcessHandle> children = Stream.ofNullable(
                        (Number) driver.getCapabilities().getCapability("goog:processID"))
                .flatMap(pid -> ProcessHandle.of(pid.longValue()).stream())
                .flatMap(ProcessHandle::children)
                .toList();
        driver.quit();
        children.forEach(ProcessHandle::destroy);
    }
}
