//! Which rows of a table are data, which columns are x and y, and which way its series run.

use super::*;
use crate::support::test;

const HOUR: f64 = 3_600_000.0;
const YEAR_2001: f64 = 978_307_200_000.0;

#[test]
fn an_index_or_a_counter_is_passed_over() {
    for file in [
        "\"\",\"t\",\"v\"\n\"1\",0,5\n\"2\",1,7\n\"3\",2,6\n\"4\",3,9",
        ",Unnamed: 0,t,v\n0,4,0,5\n1,9,1,7\n2,2,2,6\n3,7,3,9",
        "ID,a,b\n101,0,5\n102,1,7\n103,2,6\n104,3,9",
        "row,time,v\n1,0,5\n2,1,7\n3,2,6\n4,3,9",
        "station,t,v\n77,0,5\n77,1,7\n77,2,6\n77,3,9",
        ",0,1\n0,0,5\n1,1,7\n2,2,6\n3,3,9",
        "\"t\" \"v\"\n\"1\" 0 5\n\"2\" 1 7\n\"3\" 2 6\n\"4\" 3 9",
        "t  v\n0  0  5\n1  1  7\n2  2  6\n3  3  9",
        "  t v\n1 0 5\n2 1 7\n3 2 6\n4 3 9",
        "     [,1] [,2]\n[1,]    0    5\n[2,]    1    7\n[3,]    2    6\n[4,]    3    9",
        "   0  1\n0  0  5\n1  1  7\n2  2  6\n3  3  9\n\n[4 rows x 2 columns]",
        // Here the counter is the x.
        ",v\n0,5\n1,7\n2,6\n3,9",
        "x   room   y\n0   Room 1   5\n1   Hall   7\n2   Hall   6\n3   Hall   9",
        "day,a,b\n0,5,1\n1,7,1\n2,6,2\n3,9,4",
        "0,5,1\n1,7,1\n2,6,2\n3,9,4",
    ] {
        reads(file, &FOUR);
    }
    reads("NA,2024-03-31,2024-04-01\n3,2024-04-01,2024-04-02", &[[GAP, MARCH_31], [3.0, MARCH_31 + DAY]]);
    reads("a,q,b\n8,2001q1,5\n4,2001q2,7", &[[8.0, 5.0], [4.0, 7.0]]);
    refuses("t v\n1 0 5\n2 1 7", "the header has 2");
    reads("lap,time,pulse\n1,1:32,150\n2,1:31,155", &[[1.0, 150.0], [2.0, 155.0]]);
    reads(",a,b\n2001,5,1\n2002,7,2", &[[2001.0, 5.0], [2002.0, 7.0]]);
}

#[test]
fn times_of_every_spelling_are_an_x() {
    reads("t,a,b\n9:30 AM,5,1\n1:00 PM,7,2", &[[9.5 * HOUR, 5.0], [13.0 * HOUR, 7.0]]);
    reads("t,v\n00:00:01.5,5\n36:00:00,7", &[[1500.0, 5.0], [36.0 * HOUR, 7.0]]);
    reads("t v\n9:30 AM 5\n1:00 PM 7", &[[9.5 * HOUR, 5.0], [13.0 * HOUR, 7.0]]);
    reads("Month Total sales\nJan 2001 5", &[[YEAR_2001, 5.0]]);
    let logged = parse_points("At   a   Time (s)\n2024-03-31 01:00   3   5", Some([0, 2].map(Column::Index)));
    assert_eq!(logged.unwrap(), [[MARCH_31 + HOUR, 5.0]]);
    reads("v,time\n5,10:00\n7,11:00", &[[10.0 * HOUR, 5.0], [11.0 * HOUR, 7.0]]);
    reads(
        "t,v\n2024/03/31 01:00:00,2\n2024/03/31 04:00:00,3",
        &[[MARCH_31 + HOUR, 2.0], [MARCH_31 + 4.0 * HOUR, 3.0]],
    );
    for file in [
        "Month Sales Cost\nJan 10 70\nFeb 14 60",
        "q,a,b\nQ1,10,1\nQ2,14,2",
        "January,10\nFebruary,14",
        "m;v\nJAN.;10\nFEB.;14",
    ] {
        reads(file, &[[1.0, 10.0], [2.0, 14.0]]);
    }
    for file in [
        "q,v\n2001Q1,5\n2001Q2,7",
        "q v\nQ1 2001 5\nQ2 2001 7",
        "v,q\n5,2001q1\n7,2001q2",
        "m,v\n2001M01,5\n2001M04,7",
        "Year,Quarter,v\n2001,Q1,5\n2001,Q2,7",
        "month,year,v\nJan,2001,5\nApr,2001,7",
        "year,month,decimal,v\n2001.0,1.0,\"2,001.04\",5\n2001.0,4.0,2.00129e3,7",
        "year,month,day,v\n2001,1,1,5\n2001,4,1,7",
    ] {
        reads(file, &[[YEAR_2001, 5.0], [YEAR_2001 + 90.0 * DAY, 7.0]]);
    }
    reads("w,v\n2001-W01,5\n2001-W02,7", &[[YEAR_2001, 5.0], [YEAR_2001 + 7.0 * DAY, 7.0]]);
    refuses("year,month,v\n2001,12,5\n2001,13,7", "line 3: \"2001, 13\" in year and month is not a date");
}

#[test]
fn units_and_notes_are_ordinary() {
    for file in [
        "id,y [m],x (s)\n9,5,0\n3,7,1\n4,6,2\n1,9,3",
        "t,v,w\n0,5 kg,1\n1 s,7 kg,1\n2 s,6 kg,2\n3 s,9 kg,3",
        "time,10m,50m\n0,5,1\n1,7,1\n2,6,2\n3,9,3",
        "v,x,y\nkPa,s,mm\n1,0,5\n1,1,7\n1,2,6\n1,3,9",
        "  t  v  w\n  degC  days\n  0  5  1\n  1  7  1\n  2  6  1\n  3  9  1",
        "x-axis,1,3\nsecond,Volt,Volt\n0,5,1\n1,7,1\n2,6,1\n3,9,1",
        "Length,4,Points,0,5\nInterval,1,s,1,7\n,,,2,6\n,,,3,9",
        "# run 12\nh  a  %\n0  5  1\n1  7  1\n2  6  1\n3  9  1",
        "Time (s)   x   y\n9   0   5\n8   1   7\n7   2   6\n6   3   9",
        "Time (s) Height (m)\n0 5\n1 7\n2 6\n3 9",
        "<DATE>,<CLOSE>\n0,5\n1,7\n2,6\n3,9",
        "t,v\n0,5\n1,7\n2,6\n3,9\nSource: Office of Figures, 2024\n* provisional",
        "t v\n0 5\n1 7\n2 6\n3 9\nSource: NOAA 2020",
        "name,t,v\na,0,5\nb,1,7\nc,2,6\nd,3,9\nTotal,6,27",
        "+---+---+\n| t | v |\n+---+---+\n| 0 | 5 |\n| 1 | 7 |\n| 2 | 6 |\n| 3 | 9 |\n+---+---+",
        "range = [0, 10]\nt,v\n0,5\n1,7\n2,6\n3,9",
        "[Run 3]\n0,5\n1,7\n2,6\n3,9",
    ] {
        reads(file, &FOUR);
    }
    refuses("t,v,w\n0,900 mV,1\n1,1.1 V,2", "line 3: \"1.1 V\" in v has a different unit");
    reads("name,t,v\nA,0,5\n\nB,,", &[FOUR[0], [GAP; 2]]);
    refuses("t,v\n0,5\n1,7\noops,no", "line 4");
}

#[test]
fn only_a_declared_sentinel_is_missing() {
    let table = "t,v\n1,-999.0\n3,1975\n4,0";
    for note in [
        "# missing value = -999",
        "Missing: -999",
        "# _FillValue=-999.",
        "# 3 values are missing in 1975 (-999)",
    ] {
        reads(format!("{note}\n{table}"), &[[1.0, GAP], [3.0, 1975.0], [4.0, 0.0]]);
    }
    reads(format!("# Down to -999\n{table}"), &[[1.0, -999.0], [3.0, 1975.0], [4.0, 0.0]]);
    reads(
        "# Missing values are written as -7, and the range is -5 to 5\nt,v\n0,-7\n1,-5",
        &[[0.0, GAP], [1.0, -5.0]],
    );
    reads("# 0 means no data\nt,v\n0,5\n1,0\n2,6", &[[0.0, 5.0], [1.0, GAP], [2.0, 6.0]]);
    reads("t,v\n0,5\n1,M\n2,6\n\nM = missing", &[[0.0, 5.0], [1.0, GAP], [2.0, 6.0]]);
}

#[test]
fn series_can_run_across() {
    for file in [
        "time\t0\t1\t2\t3\ntemp\t5\t7\t6\t9",
        "0 1 2 3\n5 7 6 9",
        "x: 0 1 2 3\ny: 5 7 6 9",
        "x;0;1;2;3;\ny;5;7;6;9;",
    ] {
        reads(file, &FOUR);
    }
    reads("Month,Jan,Feb,Mar\nSales,5,7,6", &[[1.0, 5.0], [2.0, 7.0], [3.0, 6.0]]);
    for file in [
        "2001,2002,2003\n5,7,6",
        "Name,Sales,,\nLand,2001,2002,2003\nA,5,7,6",
        "Land,X2001,X2002,X2003\nA,5,7,6",
        "Land,Code,2001,2002,2003,Total\nA,a,5,7,6,18",
    ] {
        reads(file, &[[2001.0, 5.0], [2002.0, 7.0], [2003.0, 6.0]]);
    }
    reads("2003,2002,2001,Land\n6,7,5,A", &[[2003.0, 6.0], [2002.0, 7.0], [2001.0, 5.0]]);
    reads("Land,2001,2002,2003", &[]);
    refuses("Model,2019,2020,2021\nA,2000,2010,2020\nB,1,2,3", r#""A" or "B""#);
    let variables = "x,0,1,2,3\ny,5,7,6,9\nz,1,1,2,2";
    reads(variables, &FOUR);
    assert_eq!(parse_points(variables, Some(["x", "z"].map(Column::Name))).unwrap()[3], [3.0, 2.0]);
    let spectra = "Sample,400,450,500,550\nA,1,2,4,3\nB,5,7,6,9";
    refuses(spectra, r#""A" or "B""#);
    reads_series(spectra, "B", &[[400.0, 5.0], [450.0, 7.0], [500.0, 6.0], [550.0, 9.0]]);
    let dated = "Place,Lat,Long,3/31/24,4/1/24,4/2/24\nA,1,2,3,4,5\nB,6,7,8,9,10";
    reads_series(dated, "B", &[[MARCH_31, 8.0], [MARCH_31 + DAY, 9.0], [MARCH_31 + 2.0 * DAY, 10.0]]);
    reads_series("Region,2023,2024\nNorth,1,2\nSouth,3,4", "South", &[[2023.0, 3.0], [2024.0, 4.0]]);
}

#[test]
fn a_long_table_is_read_whole_or_by_group() {
    let file = "kind,name,t,v\nx,A,0,1\nx,B,0,5\nx,A,1,2\nx,B,1,7";
    assert_eq!(parse_points(file, None).unwrap().len(), 4);
    reads_series(file, "b", &FOUR[..2]);
    assert_eq!(parse_series(file, Series::Index(1), None).unwrap(), FOUR[..2]);
    assert!(parse_series(file, Series::Name("C"), None).unwrap_err().to_string().contains(r#""A" or "B""#));
    reads_series("t,id,v\n0,7,1\n1,7,2\n0,8,5\n1,8,7", "8", &FOUR[..2]);
    assert_eq!(parse_series("name,t,v\nA,0,1\nB,0,5", Series::Index(1), None).unwrap(), FOUR[..1]);
    reads_series("id,t,v\n7,0,1\n7,1,2\n8,0,5\n8,1,7", "8", &FOUR[..2]);
    assert!(
        parse_series("t,v\n0,5", Series::Name("v"), None)
            .unwrap_err()
            .to_string()
            .contains("just one series")
    );
}

#[test]
fn a_reading_that_would_lose_numbers_is_refused() {
    refuses("CURVE(0 5,1 7,2 6,3 9)", "looks like points inside other text");
    refuses("0\t5\t1\t7\t2\t6", "looks like a single row");
    refuses("x,0,1,2\ny,5,7,6,9", "line 2: the row has more values");
    refuses("x,0,1,2,3\ny,5,7,6", "line 1: the row has 5 cells");
    refuses("t,a,b\n1,900k,2\n2,1.2M,4", "\"900k\" in a is not a number");
    refuses("t,a,b\n1,20 crates,2\n2,21 crates,4", "\"20 crates\" in a is not a number");
    refuses("Date,a,b\nJan 1,1,2\nJan 2,3,4", "\"Jan 1\" in Date is not a date");
    // Labels that merely hold digits are passed over.
    for file in ["p,t,v\nP1,0,5\nP2,1,7", "t,age,v\n0,18-24,5\n1,25-34,7", "q,t,v\nQ4,0,5\nQ5,1,7"] {
        reads(file, &FOUR[..2]);
    }
    refuses("FOIL\n4. 3.\n0 0\n0.5 0.1\n1 0\n0 0\n0.5 -0.1\n1 0", "Lednicer");
}
