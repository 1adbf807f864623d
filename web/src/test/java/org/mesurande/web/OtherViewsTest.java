package org.mesurande.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Series, Line and Writing. The figures are those of éduscol 2021, the GUM's H.3 and the LNHB note. */
class OtherViewsTest extends InBrowser {
    @Test
    void aClickExcludesAPointOfASeries() {
        open("#series");
        assertThat(result()).containsText("(9,957 ± 0,061) cm");
        field("text").fill("L (m)\n4,402\n4,217\n4,345\n4,925\n4,372\n4,289");
        assertThat(result()).containsText("(4,43 ± 0,10) m");
        page.locator("[data-rank='4']").first().click();
        assertThat(result()).containsText("(4,325 ± 0,033) m");
        page.reload();
        assertThat(field("exclude")).hasValue("4");
        page.locator("[data-rank='4']").first().press("Space");
        assertThat(result()).containsText("(4,43 ± 0,10) m");

        field("text").fill("L (m)\n4,402\n4,3O5\n4,345");
        assertThat(page.locator(".cells .problem")).containsText("4,3O5");
        field("text").fill("9,9 ; 10,1 ; 9,7 ; 9,9 ; 10,0 ; 10,2 ; 9,9");
        assertThat(result()).containsText("9,957 ± 0,061");
    }

    @Test
    void anExclusionBelongsToOneSeries() {
        open("#series");
        field("text").fill("a\ta\n1,0\t10\n1,2\t90\n1,7\t12");
        assertThat(page.locator(".pickable")).hasCount(2);
        page.locator(".pickable").last().locator("[data-rank='2']").click();
        assertThat(result()).containsText("11,0 ± 1,0");
        field("column").selectOption("1");
        assertThat(result()).containsText("1,30 ± 0,21");
    }

    @Test
    void aFileSavedByExcelIsUploadedAndKept() {
        open("#series");
        String cells = "Binôme;durée (s)\r\n1;9,9\r\n2;10,1\r\n3;9,7\r\n4;9,9\r\n5;10,0\r\n6;10,2\r\n7;9,9\r\n";
        upload("classe.csv", cells.getBytes(ISO_8859_1));
        assertThat(result()).containsText("(9,957 ± 0,061) s");
        page.reload();
        assertThat(page.locator(".file")).containsText("classe.csv");
        assertThat(field("column")).containsText("durée (s)");
    }

    @Test
    void aLineIsFittedToADroppedFile() {
        open("#line");
        press("Exemples");
        press("thermomètre");
        assertThat(result()).containsText("0,00218 ± 0,00067");

        Object files = page.evaluateHandle("""
                () => {
                  const files = new DataTransfer();
                  files.items.add(new File(['x;y\\n1;3\\n2;5\\n3;20\\n4;9\\n5;11'], 'points.csv'));
                  return files;
                }""");
        page.locator(".cells").dispatchEvent("drop", Map.of("dataTransfer", files));
        assertThat(page.locator(".file")).containsText("points.csv");
        settle();
        page.locator("[data-rank='3']").first().click();
        assertThat(result()).containsText("a = 2 ± 0");
        field("x").selectOption("2");
        field("y").selectOption("1");
        assertThat(result()).containsText("a = 0,5 ± 0");
        page.locator(".warnings .link").click();
        assertThat(field("uy")).isFocused();
    }

    @Test
    void aResultIsRoundedCalculatedCheckedAndCompared() {
        open("#writing");
        field("quantity").fill("123,5678912 ± 0,0004923");
        field("policy").selectOption("lnhb");
        assertThat(result()).hasText("123,56789(49)");
        field("all").check();
        assertThat(page.locator(".result table")).containsText("123,5679 ± 0,0005");

        choose("calc");
        field("expression").fill("25,42 × 72,5");
        assertThat(result()).containsText("1,84 × 10³");
        choose("check");
        assertThat(page.locator(".result")).containsText("même rang");
        choose("compare");
        field("references").fill("10 cm ; 11 s");
        assertThat(page.locator(".field:has([name=references]) .problem")).isVisible();
        field("references").fill("10 cm");
        assertThat(result()).containsText("Compatible");
        field("references").fill("11 cm");
        assertThat(result()).containsText("Incompatible");

        press("English");
        choose("round");
        assertThat(field("quantity")).hasValue("123,5678912 ± 0,0004923");
        assertThat(result()).hasText("123.56789(49)");
    }
}
