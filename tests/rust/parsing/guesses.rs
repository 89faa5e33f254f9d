//! Where a guess would give other points: what only looks like a format, what is left over, and what outranks what.

use super::*;
use crate::support::test;

const TWO: [P; 2] = [FOUR[0], FOUR[1]];

fn reads_columns(file: &str, names: [&str; 2], expected: &[P]) {
    assert_points(parse_points(file, Some(names.map(Column::Name))), expected, file);
}

#[test]
fn a_format_is_told_by_how_the_text_begins() {
    for file in [
        "x,y,note\n0,5,points=\"3 4\"\n1,7,a",
        "points=\"100 200\"\nx,y\n0,5\n1,7",
        "Exported with <path d=\"M1 1L2 2\"/>\nx,y\n0,5\n1,7",
        "<DATE>,<CLOSE>\n0,5\n1,7\n# a=\"1\" </b>",
        "x,y\n0,5\n```\n1,7\n```",
        "$PRICE,qty\n0,5\n1,7",
        "xlim=[0,1]\nylim=[0,5]\nname,t,v\nA,0,5\nB,1,7",
        "{\"icon\": \"a <svg><path d='M0 0 1 1'/></svg>\", \"d\": [[0, 5], [1, 7]]}",
        "# run\n0,5 1,7",
        "/* a line */ LINESTRING (0 5, 1 7)",
        "Here it is: <svg><path d='M0 5L1 7'/></svg>",
    ] {
        reads(file, &TWO);
    }
}

#[test]
fn a_format_that_is_not_read_is_named() {
    refuses("2024-01-01 10:00:00 $GNRMC,101500,A,5006.0,N,00615.0,W*47\n", "NMEA");
    refuses("##TITLE= a\n##JCAMP-DX= 5.01\n##XYPOINTS=(XY..XY)\n1,2\n3,4", "JCAMP-DX");
    refuses("999\nmade by hand\n  0\nSECTION\n  2\nHEADER", "DXF");
    refuses("_ibE_seK_seK_seK", "polyline");
    refuses(r#"{"paths": [{"distance": 1, "time": 2, "points": "_ibE_seK_seK_seK"}]}"#, "polyline");
    for (file, name) in [(&b"\x1f\x8b\x08\0"[..], "gzip"), (b"\x0e\x10\x43\x08\0\0\0\0.FIT\0\0", "FIT")] {
        assert!(parse_points(file, None).unwrap_err().to_string().contains(name));
    }
}

#[test]
fn what_is_left_over_is_refused_with_its_line() {
    for (file, line) in [
        ("0\n1,7\n2,6", 1),
        ("0;5\n1,7\n2,6\n3,9", 1),
        ("0,5,9\nt,v\n1,7\n2,6", 1),
        ("t v\n0.0-0.125\n1.0 0.250\n2.0 0.5", 2),
        ("New York 1 2\nOslo 3 4\nRome 5 6", 1),
        ("Oslo 3 4\nRome 5 6\n# a note\nNew York 1 2", 4),
        ("t,v\n0,5\n1,7\n\nMore\n2 6", 6),
        ("x,y\n1,\"2\"3\n3,4", 2),
        ("a,t,v\n\"a,1,2\nb,3,4\n\"c,5,6", 2),
        ("t,a,b\n1,<5,2\n2,<7,4", 2),
        ("t,a,b\n1,R$5,2\n2,R$7,4", 2),
        ("日付,a,b\n2024年1月1日,1,2\n2024年1月2日,2,3", 2),
        ("yy,mm,dd,v\n98,1,1,5\n98,1,2,7", 2),
        ("Date (YY/MM/DD),v\n20/04/10,1\n20/04/11,2", 2),
        ("[[0, 5], [1, 7]] * 2", 1),
        ("[[0, 5], [1, 7]]\n2, 6", 2),
        ("[[[0, 5], [1, 7]],\n[2, 6]]", 2),
        ("[[0, (5)], [1, (7)]]", 1),
        ("[[0, pi, 5], [1, tau, 7]]", 1),
        ("y = [1, 2, 3, 4]\nx = [0, 1 -5, 2]", 2),
        ("x = [0, 7 // 2,\n 3]\ny = [1, 2, 3]", 1),
        ("x <- c(0, 1)\ny <- c(5, 7)\ny[2] <- 5", 3),
        ("LINESTRING Z (0 5 1,\n1 7)", 2),
        ("<svg>\n<g style='rotate: 90deg'><path d='M0 5L1 7'/></g></svg>", 2),
    ] {
        assert_eq!(parse_points(file, None).map_err(|error| error.line()), Err(Some(line)), "{file}");
    }
}

#[test]
fn a_table_beats_a_few_numbers_and_names_beat_both() {
    for file in [
        r#"{"datasets": [{"borderWidth": 1, "tension": 0.4, "data": [{"x": 0, "y": 5}, {"x": 1, "y": 7}]}]}"#,
        r#"[{"id": 1, "width": 2, "track": [[0, 5], [1, 7]]}]"#,
        r#"[{"t": 0, "v": 5, "at": {"type": "Point", "coordinates": [6, 50]}}, {"t": 1, "v": 7}]"#,
        r#"[{"x": 0, "y": 5, "data": [[1, 2], [3, 4]]}, {"x": 1, "y": 7}]"#,
        "x,y,2001,2002,2003\n0,5,1,2,3\n1,7,1,2,3",
    ] {
        reads(file, &TWO);
    }
    reads(r#"{"x": [0, 10], "y": [0, 100], "data": [[0, 5], [1, 7], [2, 6], [3, 9]]}"#, &FOUR);
    reads(r#"{"games": [0, 1, 2, 3], "points": [5, 7, 6, 9], "range": [0, 9]}"#, &FOUR);
    reads_series(r#"{"points": [[1, 1], [2, 2]], "other": [[0, 5], [1, 7]]}"#, "other", &TWO);
    reads_columns(r#"{"a": [{"t": 0, "v": 5}], "points": [[1, 1], [2, 2], [3, 3]]}"#, ["t", "v"], &FOUR[..1]);
    reads_columns(r#"[{"t": 0, "v": 5, "data": [[1, 1], [2, 2]]}, {"t": 1, "v": 7}]"#, ["t", "v"], &TWO);
    refuses(r#"{"data": [[0, 5], [1, 7], [2, 6]], "forecast": [[3, 9], [4, 9], [5, 9]]}"#, "2 series");
    refuses(
        r#"[{"t": 0, "v": 5, "data": [[1, 2], [3, 4]]}, {"t": 1, "v": 7}, {"t": 2, "v": 6}]"#,
        "2 series",
    );
    refuses(r#"{"sets": [{"data": [5, 7], "a": 1, "b": 2}, {"data": [6, 9], "a": 3, "b": 4}]}"#, "no x");
}

#[test]
fn a_spaced_line_is_cut_to_the_width_of_its_table() {
    for file in [
        "             mpg  cyl\nFiat 128       0    5\nPorsche 914    1    7",
        "   Total sales  v\n0            0  5\n1            1  7",
        "Room 1   0   5\nHall     1   7",
        "room    t  v\nRoom 1  0  5\nRoom 2  1  7",
        "    name  t  v\n0    a b  0  5\n1      c  1  7\n\n[2 rows x 3 columns]",
    ] {
        reads(file, &TWO);
    }
    reads("Run 1 of pump\n   1 100\n   2  99", &[[1.0, 100.0], [2.0, 99.0]]);
}

#[test]
fn code_that_only_uses_the_points_is_passed_over() {
    for statement in
        ["plt.fill(x, y)", "assert len(x) == len(y)", "lines(sort(x), y)", "i = 1:n", "plot(x, y, lw=2)"]
    {
        reads(format!("x = [0, 1]\ny = [5, 7]\n{statement}"), &TWO);
    }
    for statement in ["del y[0]", "y.sort()", "x, y = y, x", "for i in r: y[i] *= 2", "y.z = 3"] {
        refuses(format!("x = [0, 1]\ny = [5, 7]\n{statement}"), "line 3");
    }
}

#[test]
fn any_number_of_names_can_be_assigned() {
    let file: String = (0..1000).map(|index| format!("p{index} = ({index}, 5)\n")).collect();
    assert_eq!(parse_points(file, None).unwrap()[999], [999.0, 5.0]);
}

#[test]
fn a_name_matches_in_any_case_in_each_alphabet() {
    for name in [
        "Höhe",
        "Prędkość",
        "Výška",
        "Înălțime",
        "İl",
        "Ύψος",
        "Ώρα",
        "Όγκος",
        "Ёмкость",
        "Ґрунт",
        "Tốc độ",
        "Ժամ",
    ] {
        let file = format!("t,{name}\n0,5\n1,7");
        for spelling in [name.to_uppercase(), name.replace('İ', "i").to_lowercase()] {
            reads_columns(&file, ["t", &spelling], &TWO);
        }
    }
}
