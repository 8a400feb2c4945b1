package io.moraine.analysis.support.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodsTest {
    /** A request is built before its method is known, so a name must mean one type everywhere. */
    @Test
    void optionsOfOneNameAreParsedAlike() {
        for (Method<?> method : Methods.all()) {
            assertThat(method.options()).extracting(Option::name).doesNotHaveDuplicates();
            for (Option<?> option : method.options()) {
                Option<?> shared = Methods.option(option.name());
                assertThat(option.kind()).as(option.name()).isEqualTo(shared.kind());
                assertThat(option.parser().getClass())
                        .as(option.name())
                        .isEqualTo(shared.parser().getClass());
                assertThat(option.choices()).as(option.name()).isEqualTo(shared.choices());
            }
        }
    }

    @Test
    void everyDeclarationIsComplete() {
        assertThat(Methods.all()).allSatisfy(method -> {
            assertThat(List.of(method.purpose(), method.example())).noneMatch(String::isEmpty);
            assertThat(method.plots()).isNotEmpty();
            assertThat(method.product() == Method.Product.FEATURES
                            || !method.tables().isEmpty())
                    .isTrue();
        });
    }
}
