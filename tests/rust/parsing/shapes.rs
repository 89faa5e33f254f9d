//! SVG, and the formats of maps.

use super::*;
use crate::support::test;

#[test]
fn a_path_gives_its_knots() {
    for file in [
        "M0,5L1,7L2,6L3,9",
        "m0 5 1 2 1-1 1 3",
        "M 0 5\nL 1 7\nL 2 6\nL 3 9\n",
        "M0 5C9 9 9 9 1 7S8 8 2 6Q4 4 3 9",
        "M0 5A9 9 0 0 1 1 7T2 6L3 9Z",
        "d=\"M0 5 1 7 2 6 3 9\"",
        "points='0,5 1,7 2,6 3,9'",
        "<path d=\"M0 5 1 7&#10;2 6 3 9\">",
        "<through-line points=\"0,5 1,7 2,6 3,9\"></through-line>",
        "<!doctype html><meta charset=utf-8><p>Fig.<br><svg><polygon points='0 5 1 7 2 6 3 9'/></svg>",
        "const Icon = () => (\n<svg width={24}><polyline strokeWidth={2} points=\"0,5 1,7 2,6 3,9\" /></svg>\n);",
        "<svg:svg><svg:polyline points='0,5 1,7 2,6 3,9'/><svg:circle r='2'/><svg:line x2='3'/></svg:svg>",
        "<svg><!-- <path d='M1 1 2 2'/> --><symbol><path d='M1 1 2 2'/></symbol><path d='M0 5 1 7 2 6 3 9'/></svg>",
    ] {
        reads(file, &FOUR);
    }
    reads("M 0 5\nF 1 7\nM 2 6\nF 3 9", &FOUR);
    reads(
        "<svg><circle cx='5' cy='5' r='2'/></svg>",
        &[[7.0, 5.0], [5.0, 7.0], [3.0, 5.0], [5.0, 3.0], [7.0, 5.0]],
    );
    reads(
        "<svg viewBox='0 0 8 4'><rect x='1' width='50%' height='2'/></svg>",
        &[[1.0, 0.0], [5.0, 0.0], [5.0, 2.0], [1.0, 2.0]],
    );
    reads("M0 0a1 1 0 0 0 10 0", &[[0.0, 0.0], [5.0, 5.0], [10.0, 0.0]]);
    reads("M5 0A5 5 0 1 0 0 5", &[[5.0, 0.0], [0.0, -5.0], [-5.0, 0.0], [0.0, 5.0]]);
}

#[test]
fn transforms_apply_from_the_inside_out() {
    let line = "<path d='M1 0 1 2'/>";
    for (open, expected) in [
        ("<g transform='translate(10)'><g transform='scale(2, 3)'>", [[12.0, 0.0], [12.0, 6.0]]),
        ("<g transform='scale(2) translate(10 1)'><g>", [[22.0, 2.0], [22.0, 6.0]]),
        ("<g transform='rotate(90)'><g>", [[0.0, 1.0], [-2.0, 1.0]]),
        ("<g transform='rotate(180 1 1)'><g>", [[1.0, 2.0], [1.0, 0.0]]),
        ("<g style='transform: scale(2); transform-origin: 1px 1px'><g>", [[1.0, -1.0], [1.0, 3.0]]),
        ("<svg x='10' width='8' height='4' viewBox='0 0 2 2'><g>", [[14.0, 0.0], [14.0, 4.0]]),
    ] {
        let close = if open.starts_with("<svg") { "</g></svg>" } else { "</g></g>" };
        reads(
            format!("<svg viewBox='5 5 50 50' width='9'><g transform='scale(7)'/>{open}{line}{close}</svg>"),
            &expected,
        );
    }
    refuses(format!("<svg><g transform='spin(3)'>{line}</g></svg>"), "transform");
}

#[test]
fn several_shapes_are_listed_and_can_be_picked() {
    let file = "<svg><g id='axis'><path d='M0 0H9'/></g><path d='M0 5 1 7 2 6 3 9'><title>Sales</title></path></svg>";
    refuses(file, r#"the file has 2 series: set series to "axis" or "Sales" or an index below 2"#);
    reads_series(file, "sales", &FOUR);
    assert!(parse_series(file, Series::Index(2), None).unwrap_err().to_string().contains("series is 2"));
    reads_series("M9 9h1v1zm-9-4 1 2 1-1 1 3", "path 2", &FOUR);
    reads_series("MULTILINESTRING ((9 9, 8 8), (0 5, 1 7, 2 6, 3 9))", "multilinestring 2", &FOUR);
    let routes =
        "<gpx><rte><rtept lon='1' lat='2'/></rte><trk><trkseg><trkpt lon='3' lat='4'/></trkseg></trk></gpx>";
    refuses(routes, r#""route 1" or "track 2""#);
}

#[test]
fn places_are_longitude_then_latitude() {
    for file in [
        "SRID=4326;LINESTRING Z (0 5 1, 1 7 1,\n 2 6 1, 3 9 1)",
        "linestringm(0 5 1,1 7 1,2 6 1,3 9 1)",
        "geom\n\"MULTIPOINT ((0 5), (1 7), (2 6), (3 9))\"",
        "POINT (0 5)\nPOINT (1 7)\nPOINT (2 6)\nPOINT (3 9)",
        "GEOMETRYCOLLECTION (POINT (8 8), POLYGON EMPTY, LINESTRING (0 5, 1 7, 2 6, 3 9))",
        r#"{"coordinates": [[0, 5], [1, 7], [2, 6], [3, 9, 100]], "bbox": [0, 5, 3, 9], "type": "MultiPoint"}"#,
        "{'type': 'LineString', 'coordinates': ((0.0, 5.0), (1.0, 7.0), (2.0, 6.0), (3.0, 9.0))}",
        "<gpx><wpt lat='5' lon='0'/><wpt lat='7' lon='1'/><wpt lat='6' lon='2'/><wpt lat='9' lon='3'/></gpx>",
        "<coordinates>0,5 1,7,0\n2,6 3,9</coordinates>",
        "name,Latitude (°),gps_lng\na,5,0\nb,7,1\nc,6,2\nd,9,3",
        "time,lat,lon\n10:00,5,0\n10:01,7,1\n10:02,6,2\n10:03,9,3",
    ] {
        reads(file, &FOUR);
    }
    reads("lat,lon\n33.9 S,18.4 E\n40.7°N,74 W", &[[18.4, -33.9], [-74.0, 40.7]]);
}

#[test]
fn a_damaged_shape_says_what_it_looks_like() {
    refuses("M 10 20 L 30", "looks like SVG");
    refuses("<svg>\n<polyline points='1,2 3'/></svg>", "line 2: this looks like SVG");
    refuses("<svg><defs><path d='M0 0 1 1'/></defs></svg>", "outside its defs");
    refuses("LINESTRING (0 5, 1 7", "looks like WKT");
    refuses("LINESTRING (0 5, 1)", "\"1\" does not have a longitude and a latitude");
    refuses("<gpx><trk><trkseg>\n<trkpt lat='1'/></trkseg></trk></gpx>", "line 2");
    refuses("<kml></kml>", "looks like KML");
    refuses("<?xml version='1.0'?><rows><row>1 2</row></rows>", "only SVG, GPX and KML");
    refuses(r#"{"type": "Topology", "arcs": [[[0, 5], [1, 2]]]}"#, "TopoJSON");
}
