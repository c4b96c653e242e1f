package cotejo.rules.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GlossaryTest {
    @Test
    void aTermIsFoundAsAWholeWordInAnyOfItsSpellings() {
        Glossary spanish = Glossary.in(Language.ES);

        assertThat(spanish.mentionedIn("Pago de RRO sobre el POE"))
                .extracting(Glossary.Entry::term)
                .containsExactly("POE", "RRO");
        assertThat(spanish.mentionedIn("Reserva rápida por día"))
                .extracting(Glossary.Entry::term)
                .containsExactly("RRa");
        assertThat(spanish.mentionedIn("Un error en el poema")).isEmpty();
    }

    @Test
    void bothLanguagesDefineTheSameTerms() {
        assertThat(Bundled.properties("texts/glossary_en").keySet())
                .isEqualTo(Bundled.properties("texts/glossary_es").keySet())
                .hasSameSizeAs(Glossary.in(Language.EN).entries());
    }
}
