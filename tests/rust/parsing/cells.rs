//! Separators, encodings, numbers and dates.

use super::*;
use crate::support::test;

const POINTS: [P; 3] = [[1.0, 2.5], [-3.0, 1234.5], [0.25, 7.0]];

#[test]
fn every_layout_gives_the_same_points() {
    for file in [
        "1,2.5\n-3,1234.5\n0.25,7",
        "X,Y\r\n1,2.5\r\n-3,1234.5\r\n.25,7.\r\n\x1a",
        "y,label,x\r2.5,a;b,1\r1234.5,\"two\nlines, here\",-3\r7,#3,0.25\r",
        "sep=;\nx;y\n1;2,5\n-3;1.234,5\n0,25;7\n",
        "Größe;Höhe;\n1;2,5;\n;;\n−3;1\u{a0}234,5;\n0,25;7;\n",
        "a\tb\n1\t2,5\n-3\t1234,5\n0,25\t7\n",
        "1, 2.5\n-3, \"1234.5\"\n+0.25, 7\n",
        "\"x\",\"y\"\n\"1\",\"2.5\"\n\"-3\",\"1,234.50\"\n\"25%\",\"$7\"\n",
        "x,y\n1e0,2.5E+00\n(3),1.2345e3\n25e-2,7\n",
        "Results, spring run\nExported,2024-01-05,12\n\n# a note, with \"quotes\"\nx,y\n1,2.5\n\n-3,1234.5\n# 9,9\n0.25,7\n# end",
        "Title,,\n,,\nname,t,v\n,[s],[m]\n#1,1,2.5\n#2,-3,1234.5\n#3,0.25,7\n",
        "# y x\n  2.5     1\n1234.5   -3\n    7  0.25\n",
        "Run 3 of 5\nTime (s)   Height (m)\n1   2,5\n-3   1234,5\n0,25   7\n",
        "City       a     b\nNew York   1     2.5\nOslo       -3    1234.5\nSan José   0.25  7\n",
        "\"New York\" 1 2.5\nOslo -3 1234.5\n\"La Paz\" 0.25 7\n",
        "```csv\nx,y\n1,2.5\n-3,1234.5\n0.25,7\n```",
        "Region,2023,2024\nNorth,1,2.5\nSouth,-3,1234.5\nWest,0.25,7",
        "(1, 2.5), (-3,1234.5)\n(0.25, 7)\n",
        "1|2.5\n-3|1234.5\n0.25|7",
        "1,2.5 -3,1234.5 0.25,7",
        "1 2.5 -3 1234.5 0.25 7\n",
        "1,2.5, -3,1234.5\n0.25,7",
        "<polyline fill=\"none\" points=\"1,2.5\n-3,1234.5 0.25,7\"/>",
        "[[1,2.5],[-3,1234.5],[0.25,\"7\"]]",
        "[1,2.5,-3,1234.5,0.25,7]",
        r#"[{"y":2.5,"id":1,"x":1},{"x":-3,"y":1234.5,"id":2},{"x":0.25,"y":7,"more":[1]}]"#,
        r#"{"points":[{"n":"a","t":1,"b":2.5},{"n":"b","t":-3,"b":1234.5},{"n":"c","t":0.25,"b":7}]}"#,
    ] {
        reads(file, &POINTS);
    }
}

#[test]
fn every_encoding_gives_the_same_names_and_points() {
    let text = "n;Höhe €;Zeit\r\n0;2,5;1\r\n1;1234,5;-3\r\n2;7;0,25\r\n";
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    let windows = text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect();
    let mut files = vec![text.into(), marked.clone().into_bytes(), windows];
    files.extend(
        [text, &marked]
            .iter()
            .flat_map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]),
    );
    for file in files {
        assert_eq!(parse_points(file, Some([Column::Index(2), Column::Name("HÖHE €")])).unwrap(), POINTS);
    }
}

#[test]
fn dates_are_read_in_their_common_spellings() {
    for date in [
        "2024-03-31",
        "2024/3/31",
        "2024.03.31",
        "31/03/2024",
        "3/31/2024",
        "3/31/24",
        "31.03.2024",
        "31.3.24",
        "31-03-2024",
        "31 Mar 2024",
        "31-Mar-24",
        "March 31, 2024",
        "Sun, 31 Mar 2024 00:00:00 GMT",
        "31st March 2024",
        "2024-03-31T00:00:00.000Z",
        "2024-03-31 02:00+02:00",
        "2024-03-30T19:00:00-0500",
        "3/31/2024 12:00 AM",
    ] {
        reads(format!("when,v\n\"{date}\",5\n"), &[[MARCH_31, 5.0]]);
        reads(format!("{date}  5\n{date}  -12\n"), &[[MARCH_31, 5.0], [MARCH_31, -12.0]]);
    }
    reads("d,v\n3/31/2024 1:30:15.5 PM,1", &[[MARCH_31 + 48_615_500.0, 1.0]]);
    reads(
        "d,v\n2024-04,1\nApr 2024,2\n1969-12-31,3",
        &[[MARCH_31 + DAY, 1.0], [MARCH_31 + DAY, 2.0], [-DAY, 3.0]],
    );
    reads(
        "Date,Time,Temp\n2024-03-31,06:00,5\n2024-03-31,6:00 PM,9",
        &[[MARCH_31 + DAY / 4.0, 5.0], [MARCH_31 + 0.75 * DAY, 9.0]],
    );
    reads("01/04/2024,1\n31/03/2024,2", &[[MARCH_31 + DAY, 1.0], [MARCH_31, 2.0]]);
    reads("04/01/2024,1\n03/31/2024,2", &[[MARCH_31 + DAY, 1.0], [MARCH_31, 2.0]]);
}

#[test]
fn a_mark_before_three_digits_is_settled_by_the_file() {
    reads("1,\"1,234\"\n2,5", &[[1.0, 1234.0], [2.0, 5.0]]);
    reads("1;1,234\n2;5", &[[1.0, 1.234], [2.0, 5.0]]);
    reads("1;1.234\n2,5;5", &[[1.0, 1234.0], [2.5, 5.0]]);
    reads("1\t1,234\n2\t0.5", &[[1.0, 1234.0], [2.0, 0.5]]);
    reads("1 1.234\n2 5", &[[1.0, 1.234], [2.0, 5.0]]);
}

#[test]
fn an_empty_cell_is_missing_and_never_zero() {
    reads("x,y\n1,\n,2\n3,4\n5,NA\n6", &[[1.0, GAP], [GAP, 2.0], [3.0, 4.0], [5.0, GAP], [6.0, GAP]]);
    reads("t,a,b\n1\n2,3,4", &[[1.0, GAP], [2.0, 3.0]]);
    reads("1,\n3,4", &[[1.0, GAP], [3.0, 4.0]]);
    reads("[[1,null],null,[3,4]]", &[[1.0, GAP], [GAP, GAP], [3.0, 4.0]]);
    ["", " \n", "[]"].iter().for_each(|file| reads(file, &[]));
}

#[test]
fn a_refusal_names_its_line_and_its_cause() {
    for (file, line, cause) in [
        ("x,y\n1,2\n\n3,oops\n", 4, "\"oops\" in y is not a number"),
        ("1,oops\n3,4\n5,6", 1, "\"oops\" in column 2"),
        ("a,b\n1,oops\n3,4\n5,6", 2, "\"oops\" in b"),
        ("x,y\noops,no\n3,4\n5,6", 2, "\"oops\" in x"),
        ("x,y\n#DIV/0!,2\n3,4", 2, "\"#DIV/0!\" in x"),
        ("1,2\n#NAME?,2\n3,4", 2, "\"#NAME?\""),
        ("d,t,h\n1,N/A,10\n2,<5,20\n3,7,30", 2, "\"N/A\" in t"),
        ("Date,Close\n2024-01-0l,12.5O\n2024-01-02,3", 2, "\"2024-01-0l\""),
        ("Month,Sales,Cost\nJan-24,1,2\nFeb-24,3,4", 2, "\"Jan-24\" in Month is not a date"),
        ("x y z\n1 2 3\n4   6\n7 8 9", 3, "2 cells"),
        ("d,t,v\n2024-03-31,25:00,1", 2, "time beside it"),
        ("a,b\n1,oops", 2, "\"oops\""),
        ("d,v\n03/04/2024,1\n05/06/2024,2", 2, "ambiguous"),
        ("d,v\n13/04/2024,1\n04/14/2024,2", 3, "other order"),
        ("d,v,w\n2023-02-29,1,2", 2, "not a date"),
        ("d,v\n2024-01-01,1\n45000,2", 3, "not a date"),
        ("1\t1,234\n2\t5", 1, "ambiguous"),
        ("1;1.234\n2;5", 1, "ambiguous"),
        ("1;1,5\n2;2.5", 2, "different decimal mark"),
        ("x,y\n1,2\n3,1,234\n5,6", 3, "3 cells"),
        ("x,y\n1,2\n3,1,234", 3, "3 cells"),
        ("x,y\n1,5,2,5\n3,5,4,5", 2, "the header has 2"),
        ("1 2 3\n4 5\n6 7 8", 2, "2 cells"),
        ("1,5 2,5\n3,5 4,5\n5,5 6,5", 1, "decimal commas"),
        ("1,2,\"open\n3,4,b\n", 1, "never closed"),
        ("1,2\n3,1e200", 2, "1e100"),
        ("1,2\n3,Infinity", 2, "not a number"),
        ("1,2 3,4 5", 1, "no y"),
        ("1,2 3,4 5,x", 1, "\"x\""),
        ("1\n2\n3", 1, "two columns"),
        ("hello there", 1, "no numbers"),
        ("[[1,2],\n[3,]]", 2, "not valid JSON"),
        ("[[1,2],\n[3,true]]", 2, "\"true\""),
        ("[[1,2],\n[3,4,5]]", 2, "not as long"),
    ] {
        let error = parse_points(file, None).expect_err(file);
        assert!(error.line() == Some(line) && error.to_string().contains(cause), "{file:?}: {error}");
    }
    let lacking = parse_points("a,b\n1,2", Some([Column::Name("c"), Column::Index(0)])).unwrap_err();
    assert_eq!(
        lacking.to_string(),
        r#"columns has "c", which the file lacks: use "a" or "b" or an index below 2"#
    );
    assert!(parse_points(b"PK\x03\x04", None).unwrap_err().to_string().contains("save the sheet as CSV"));
    assert!(parse_points(vec![b' '; MAX_FILE_SIZE + 1], None).unwrap_err().to_string().contains("64 MB"));
}
