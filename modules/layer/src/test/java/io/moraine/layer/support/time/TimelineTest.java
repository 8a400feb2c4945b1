package io.moraine.layer.support.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    private static Timeline of(String texts) {
        return Timeline.of(List.of(texts.split(";"))).orElseThrow();
    }

    /** Each list is in reverse, across the turn of a year, with one period missing before the last. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            2002;2000;1999 | year
            2002年;2000年;1999年 | year
            2002.0;2000.0;1999.0 | year
            2002/03;2000/01;1999/00 | year
            2002-12-31;2000-12-31;1999-12-31 | year
            2022H1;2021H1;2020H2 | half-year
            2021Q3;2021-Q1;2020q4 | quarter
            Q3 2021;Q1 2021;Q4 2020 | quarter
            2021年第三季度;2021年第一季度;2020年4季度 | quarter
            20213;20211;20204 | quarter
            2021-09-30;2021-03-31;2020-12-31 | quarter
            202103;202101;202012 | month
            2021-03;2021-1;2020-12 | month
            2021M03;2021M01;2020M12 | month
            2021年3月;2021年1月;2020年12月 | month
            Mar 2021;January 2021;Dec 2020 | month
            2021-03-01T00:00:00;2021-01-01;2020/12/1 | month
            2021-03-31T22:00:00Z;2021-01-31T23:00:00Z;2020-12-31T23:00:00Z | month
            31/03/2021;31/01/2021;31/12/2020 | month
            2021-W03;2021-W01;2020-W53 | week
            2021-01-18;2021-01-04;2020-12-28 | week
            20210103;20210101;20201231 | day
            1/3/2021;1/1/2021;12/31/2020 | day
            2021-01-01 02:00;2021-01-01 00:00;2020-12-31 23:00 | hour
            2020-05-29;2020-03-31;2020-02-28 | month
                1983-1987;1981-1985;1980-1984 | year
                02;00;99 | ''
                2019.12;2019.10;2019.9 | month
                20203;20201;201912 | month
            4;2;1 | ''
            """)
    void aStepIsOneUnitOfTheCalendar(String texts, String unit) {
        Timeline timeline = of(texts);
        List<Period> periods = timeline.periods();
        assertThat(timeline.unit()).isEqualTo(unit);
        assertThat(Stream.of(texts.split(";")).map(timeline::indexOf)).containsExactly(2, 1, 0);
        assertThat(periods.stream().map(period -> period.step() - periods.get(0).step()))
                .containsExactly(0.0, 1.0, 3.0);
    }

    @Test
    void whatCouldBeMisreadIsRefused() {
        assertThat(Stream.of("01/07/2020;01/08/2020", "2020;2020Q1", "2020-13", "spring")
                        .map(texts -> Timeline.of(List.of(texts.split(";")))))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void aPeriodIsFoundByAnySpellingByALongerOneOrByARange() {
        Timeline months = of("201111;201112;201201;201204");
        assertThat(months.find("2011-12")).containsExactly(1);
        assertThat(months.find("2012")).containsExactly(2, 3);
        assertThat(months.find("2011-12:2012Q1")).containsExactly(1, 2);
        assertThat(months.find("2013")).isEmpty();
        assertThat(of("1;2;5").find("2:9")).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "40;50;60;70;80;90;00",
                "60;70;80;00;10;20",
                "01;30;52",
                "00;25;50;75",
                "1;7;30;90",
                "2019.25;2019.5"
            })
    void theseAreInOrder(String texts) {
        assertThat(of(texts).periods()).map(Period::label).containsExactly(texts.split(";"));
    }
}
