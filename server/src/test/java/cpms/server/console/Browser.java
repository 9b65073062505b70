package cpms.server.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Uses the console as a person does, by the words on the screen. Each test begins logged in as the admin, and fails if a
 * script does, or if a page breaks its content security policy.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
    private final Depot depot;
    private ChromeDriver driver;

    public Browser(Depot depot) {
        this.depot = depot;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws InterruptedException {
        ChromiumPool pool = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(ChromiumPool.class, key -> new ChromiumPool(), ChromiumPool.class);
        Chromium browser = pool.take();
        // JUnit closes what a test's store holds once the test and its callbacks are over.
        AutoCloseable loan = () -> pool.giveBack(browser);
        context.getStore(ExtensionContext.Namespace.GLOBAL).put(this, loan);
        driver = browser.driver();
        sendAdminToken();
    }

    /** The header is set for each tab. */
    private void sendAdminToken() {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.setExtraHTTPHeaders", Map.of("headers", Map.of("Authorization", "Bearer " + Depot.TOKEN)));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (driver != null) {
            driver.manage().deleteAllCookies();
            driver.get("about:blank");
            assertThat(driver.manage().logs().get(LogType.BROWSER))
                    .extracting(LogEntry::getMessage)
                    .filteredOn(message -> !message.contains("the server responded with a status of"))
                    .isEmpty();
        }
    }

    public ChromeDriver driver() {
        return driver;
    }

    public Browser open(String path) {
        driver.get(depot.url(path));
        // On a busy machine the driver may return before the body has been read.
        soon().until(() -> "complete".equals(driver.executeScript("return document.readyState")));
        return this;
    }

    /** Does something as the admin in a new tab, and comes back to this one. */
    public Browser inAnotherTab(String path, Consumer<Browser> steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            sendAdminToken();
            steps.accept(open(path));
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
        return this;
    }

    /** Presses a button that asks first, and says yes. */
    public Browser confirm(String words, String beside) {
        press(words, beside).driver().switchTo().alert().accept();
        return this;
    }

    /** Presses the button or link with these words, in the open dialog if there is one. */
    public Browser press(String words) {
        return press(words, "");
    }

    /** Presses it within the smallest row, card or form that holds it and some other text. */
    public Browser press(String words, String beside) {
        String control = "*[self::button or self::a or self::summary][normalize-space()=\"%s\"]".formatted(words);
        String path = beside.isEmpty()
                ? ".//" + control
                : "(.//*[contains(., \"%s\")][.//%s])[last()]//%s".formatted(beside, control, control);
        soon().untilAsserted(() -> visible(path).click());
        return this;
    }

    /** Fills the field, or chooses the option, under a label that begins with these words. A file is given by its path. */
    public Browser fill(String label, String value) {
        WebElement field = field(label);
        if (field.getTagName().equals("select")) {
            field.findElement(By.xpath("option[normalize-space()=\"%s\"]".formatted(value)))
                    .click();
        } else if (String.valueOf(field.getDomAttribute("type")).matches("date.*|time|range")) {
            // What has to be typed in these hangs on the browser's language.
            driver.executeScript(
                    "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                    field,
                    value);
        } else {
            field.clear();
            field.sendKeys(value);
        }
        return this;
    }

    public WebElement field(String label) {
        String path =
                ".//label[starts-with(normalize-space(), \"%s\")]//*[self::input or self::select or self::textarea]";
        return soon().until(() -> visible(path.formatted(label)), Objects::nonNull);
    }

    /** Waits until the page shows all of these. Any white space matches a space. */
    public Browser sees(String... texts) {
        soon().untilAsserted(() -> assertThat(text("body")).contains(texts));
        return this;
    }

    public String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText().replaceAll("[\\s\\u00a0]+", " ");
    }

    public static ConditionFactory soon() {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .atMost(Duration.ofSeconds(40))
                .ignoreExceptionsMatching(failure -> failure instanceof WebDriverException);
    }

    private WebElement visible(String path) {
        SearchContext scope = driver.findElements(By.cssSelector("dialog[open]")).stream()
                .map(SearchContext.class::cast)
                .reduce((under, over) -> over)
                .orElse(driver);
        return scope.findElements(By.xpath(path)).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("nothing visible at " + path));
    }
}
