package org.mesurande.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityTest extends InBrowser {
    @ParameterizedTest
    @CsvSource({"1280, en-GB, LIGHT", "360, fr-FR, DARK"})
    void noViewBreaksWcagOrScrollsSideways(int width, String locale, ColorScheme scheme) {
        open(
                "",
                new Browser.NewContextOptions()
                        .setViewportSize(width, 800)
                        .setLocale(locale)
                        .setColorScheme(scheme));
        page.locator(".working-fold > summary").click();
        assertThat(page.locator("section.working")).isVisible();
        audit();
        field("percent").fill("much");
        assertThat(page.locator(".problem")).isVisible();
        audit();
        for (String view : List.of("series", "line", "writing")) {
            page.locator("nav [href='#" + view + "']").click();
            assertThat(page.locator("nav [aria-current=page]")).hasAttribute("href", "#" + view);
            audit();
        }
    }

    private void audit() {
        settle();
        page.evaluate("scrollTo(0, 0); Promise.allSettled(document.getAnimations().map(fade => fade.finished))");
        assertEquals(0, page.evaluate("Math.max(0, document.documentElement.scrollWidth - innerWidth)"), page.url());
        List<String> violations = new AxeBuilder(page)
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                        .setLegacyMode(true)
                        .analyze()
                        .getViolations()
                        .stream()
                        .flatMap(rule -> rule.getNodes().stream().map(node -> rule.getId() + " " + node.getHtml()))
                        .toList();
        assertEquals(List.of(), violations, page.url());
    }

    @Test
    void theKeyboardAloneGetsAResult() {
        open("");
        tabTo(".primary");
        page.keyboard().press("Enter");
        page.keyboard().type("P = 4 * a");
        assertThat(card("a")).isVisible();
        tabTo(".input [type=radio]");
        page.keyboard().press("ArrowRight");
        tabTo("[name=readings]");
        page.keyboard().type("1 ; 2 ; 3");
        assertThat(result()).hasText("P = 8,0 ± 2,3");
    }

    private void tabTo(String selector) {
        for (int presses = 0; presses < 20 && page.locator(selector + ":focus").count() == 0; presses++) {
            page.keyboard().press("Tab");
        }
        assertThat(page.locator(selector + ":focus")).hasCount(1);
    }
}
