//! Tables that look like one thing and are another.

use super::*;
use crate::support::test;

const MINUTE: f64 = 60_000.0;
const YEAR_2021: f64 = 1_609_459_200_000.0;

#[test]
fn numbers_cut_at_their_own_marks_are_refused() {
    for file in [
        "Sales\n1,234\n2,345\n987\n3,456",
        "Sales\n987\n1,234\n2,345",
        "Sales\n$1,234.50\n$2,345.00\n$987.10",
        "Sales\n1,234\n2,050",
        "Wert\n1,05\n2,7",
        "Wert\n3,5\n2\n2,7",
    ] {
        refuses(file, "held the separator");
    }
    refuses("Year Sales\n2001 1 234\n2002 2 345\n2003 3 456", "held the separator");
    refuses("Sales Year\n7 234,5 2001\n9 345,5 2002", "held the separator");
}

#[test]
fn a_title_over_a_true_table_is_still_a_title() {
    reads("My data\n1,5\n2,7", &[[1.0, 5.0], [2.0, 7.0]]);
    reads("Data\n1,234\n2,345", &[[1.0, 234.0], [2.0, 345.0]]);
    reads("Data\n1,5\n2\n3,7", &[[1.0, 5.0], [2.0, GAP], [3.0, 7.0]]);
    reads("Points\n2\n4,5\n2,7", &[[4.0, 5.0], [2.0, 7.0]]);
    reads("My data\n2001 1 234\n2002 2 45", &[[2001.0, 1.0], [2002.0, 2.0]]);
    reads("  t   v\n1 0 500\n2 1 700", &[[0.0, 500.0], [1.0, 700.0]]);
    let file = "My data\n2001 1 234\n2002 2 345";
    assert_points(
        parse_points(file, Some([0, 2].map(Column::Index))),
        &[[2001.0, 234.0], [2002.0, 345.0]],
        file,
    );
}

#[test]
fn a_wrapped_vector_is_not_a_table() {
    refuses("[1] 1.2 3.4 5.6\n[4] 3.3 4.4 5.5", "one vector");
    refuses("> x\n [1]  1 -2  3  4  5  6  7  8  9\n[10] 10 11", "one vector");
    refuses("[1] 1 2\n[3] 3 4", "one vector");
    refuses(" [1]  1.5 -2.5  3.5  1.5  2.5  3.5  1.5  2.5  3.5\n[10]  1.5  2.5", "one vector");
    reads("[1] 0 1 2 3\n[1] 5 7 6 9", &FOUR);
    reads("[1] 0 5\n[2] 1 7\n[3] 2 6\n[4] 3 9", &FOUR);
}

#[test]
fn a_year_with_its_week_or_day_is_a_date() {
    let day = |days: f64, y| [YEAR_2021 + days * DAY, y];
    reads(
        "Year,Week,Cases\n2020,51,5\n2020,52,7\n2021,1,9",
        &[day(-18.0, 5.0), day(-11.0, 7.0), day(3.0, 9.0)],
    );
    reads("YEAR,DOY,T2M\n2020,366,5\n2021,1,7\n2021,32,9", &[day(-1.0, 5.0), day(0.0, 7.0), day(31.0, 9.0)]);
    reads("year,day of year,hour,v\n2021,2,0,5\n2021,2,12,7", &[day(1.0, 5.0), day(1.5, 7.0)]);
    reads("year,week,day,v\n2021,W01,1,5\n2021,W01,3,7", &[day(3.0, 5.0), day(5.0, 7.0)]);
    reads(
        "Year,DOY,Temp\n2001,95,5\n2002,99,7\n2003,91,6",
        &[[2001.0, 95.0], [2002.0, 99.0], [2003.0, 91.0]],
    );
    for file in [
        "year,doy,v\n2021,365,5\n2021,366,7",
        "year,week,v\n2021,0,5\n2021,1,7",
        "year,week,v\n2021,52,5\n2021,53,7",
    ] {
        refuses(file, "is not a date");
    }
}

#[test]
fn a_year_has_a_53rd_week_in_one_cell_just_when_it_has_one_in_two() {
    for year in 1990..2040 {
        let [joined, apart] =
            [format!("week,v\n{year}-W52,1\n{year}-W53,2"), format!("year,week,v\n{year},52,1\n{year},53,2")]
                .map(|file| parse_points(file, None).map_err(|error| error.line()));
        let is_long = [1992, 1998, 2004, 2009, 2015, 2020, 2026, 2032, 2037].contains(&year);
        assert_eq!((&joined, joined.clone().err()), (&apart, (!is_long).then_some(Some(3))), "{year}");
    }
}

#[test]
fn fiscal_years_are_years() {
    let years = [[2001.0, 5.0], [2002.0, 6.0], [2003.0, 7.0]];
    reads("Year,Value\n2001/02,5\n2002/03,6\n2003/04,7", &years);
    reads_series("Land,2001/02,2002/03,2003/04\nA,5,6,7\nB,1,2,4", "A", &years);
    reads_series("Land,2011/12,2012/13,2013/14\nA,5,6,7\nB,1,2,4", "A", &years.map(|[x, y]| [x + 10.0, y]));
    reads("1999-00,5\n2012-13,6", &[[1999.0, 5.0], [2012.0, 6.0]]);
    reads("m,v\n2001-02,5\n2001-03,6", &[[980_985_600_000.0, 5.0], [983_404_800_000.0, 6.0]]);
}

#[test]
fn a_count_is_x_unless_a_date_or_a_clock_follows() {
    reads("n,time,memory\n1,0.5,10\n2,0.9,20\n3,1.7,40", &[[1.0, 0.5], [2.0, 0.9], [3.0, 1.7]]);
    reads("n,time,v\n1,00:01,5\n2,00:02,7", &[[MINUTE, 5.0], [2.0 * MINUTE, 7.0]]);
}

#[test]
fn only_a_time_of_day_joins_the_date() {
    let expected = [[YEAR_2021, 478.0 * MINUTE], [YEAR_2021 + DAY, 477.0 * MINUTE]];
    reads("date,sunrise\n2021-01-01,07:58\n2021-01-02,07:57", &expected);
    for (file, y) in [
        ("date,time,v\n2021-01-01,07:58,1\n2021-01-02,07:57,2", "time"),
        ("date,dawn,sunrise\n2021-01-01,07:20,07:58\n2021-01-02,07:19,07:57", "sunrise"),
    ] {
        assert_points(parse_points(file, Some(["date", y].map(Column::Name))), &expected, file);
    }
    for name in ["time", "Uhrzeit", "Heure", "LocalTime", "hour (UTC)", ""] {
        reads(format!("date,{name},v\n2021-01-01,00:01,5"), &[[YEAR_2021 + MINUTE, 5.0]]);
    }
    reads(
        "Data,Czas,v\n2021-01-01,00:00,5\n2021-01-01,00:01,7",
        &[[YEAR_2021, 5.0], [YEAR_2021 + MINUTE, 7.0]],
    );
}
