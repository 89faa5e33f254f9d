//! What the page is told about a file, beyond its points.

use super::{Document, Quantity, ROW_NUMBER, Reading, Request, Space};

fn open(file: &str) -> Document {
    Document::open(file.as_bytes(), Request::default()).unwrap()
}

fn read(file: &str) -> Reading {
    open(file).read(None, None).unwrap()
}

#[test]
fn only_a_table_whose_x_starts_again_is_long() {
    let stocks = open("symbol,date,price\nA,Jan 1 2000,1\nA,Feb 1 2000,2\nB,Jan 1 2000,3\nB,Feb 1 2000,4");
    assert_eq!(stocks.series(), ["A", "B"]);
    assert_eq!(stocks.read(Some(1), Some([ROW_NUMBER, 2])).unwrap().points, [[0.0, 3.0], [1.0, 4.0]]);
    assert!(open("day,rain,weather\n1,0,sun\n2,5,wet\n3,0,sun\n4,7,wet").series().is_empty());
    let wide = open("Country,2001,2002,2003\nA,1,2,3\nB,4,5,7");
    assert_eq!((wide.series().len(), wide.has_shapes(), wide.headings().len()), (2, false, 2));
}

#[test]
fn each_column_says_what_it_holds() {
    for (file, x, space) in [
        ("t,v\n2020-Q1,1", Quantity::Date, Space::Table),
        ("t,v\n10:00,1", Quantity::Clock, Space::Table),
        ("t,v\nJan,1", Quantity::Month, Space::Table),
        ("a,1\nb,5\nc,2", Quantity::RowNumber, Space::Table),
        ("lat,lon\n50,6", Quantity::Longitude, Space::Geographic),
        ("LINESTRING (500000 4000000, 500100 4000100)", Quantity::Number, Space::Table),
        ("M0 0 1 1", Quantity::Number, Space::Svg),
    ] {
        assert_eq!((read(file).quantities[0], read(file).space), (x, space), "{file}");
    }
    let monthly = open("year,month,a,b\n1970,1,5,6");
    assert_eq!(monthly.headings()[4].label, "year and month");
    let reading = monthly.read(None, Some([4, 3])).unwrap();
    assert_eq!((reading.points, reading.names[1].as_deref()), (vec![[0.0, 6.0]], Some("b")));
}

#[test]
fn a_path_keeps_its_handles() {
    let open_path = read("<path transform='scale(2)' d='M0 0C1 1 2 1 3 0L6 0'/>");
    let handles = vec![[[0.0, 0.0], [2.0, 2.0]], [[4.0, 2.0], [8.0, 0.0]], [[10.0, 0.0], [12.0, 0.0]]];
    assert_eq!((open_path.handles, open_path.is_closed), (Some(handles), false));
    assert_eq!(read("M0 0Q3 3 6 0Z").handles, Some(vec![[[2.0, 0.0], [2.0, 2.0]], [[4.0, 2.0], [4.0, 0.0]]]));
    assert_eq!(
        read("M0 0C1 1 2 1 3 0S1-1 0 0Z").handles.unwrap()[..2],
        [[[1.0, -1.0], [1.0, 1.0]], [[2.0, 1.0], [4.0, -1.0]]]
    );
    let [[before, after], ..] = read("<circle r='1'/>").handles.unwrap()[..] else { panic!("no knots") };
    assert!(
        (after[1] - 0.552_284_75).abs() < 1e-8 && (before[1] + after[1]).abs() < 1e-15 && after[0] == 1.0
    );
    assert_eq!(read("M0 0 1 1").handles, None);
    assert!(
        read("POLYGON ((0 0, 1 0, 1 1, 0 0))").is_closed && read("<polygon points='0,0 1,0 1,1'/>").is_closed
    );
}

#[test]
fn every_command_draws_what_kurbo_draws() {
    use kurbo::{BezPath, CubicBez, ParamCurve, ParamCurveNearest};
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..300 {
        let [a, b, c, d, e, f] = [(); 6].map(|_| rng.i32(-900..900));
        let flags = format!("{} {}", rng.u8(0..2), rng.u8(0..2));
        let commands = [
            format!("a{} {} {c} {flags} {d} {e}", a.abs() + 50, b.abs() + 50),
            format!("c{a} {b} {c} {d} {e} {f}s{f} {a} {d} {b}"),
            format!("Q{a} {b} {c} {d}t{e} {f}h{a}V{b}"),
        ];
        let data = format!("M{f} {a}{}", commands[rng.usize(0..3)]);
        let (reading, expected) = (read(&data), BezPath::from_svg(&data).unwrap());
        let (points, handles) = (reading.points, reading.handles.unwrap());
        let size = kurbo::Shape::bounding_box(&expected).size().max_side();
        for start in 0..points.len() - 1 {
            let [p, q, r, s] = [points[start], handles[start][1], handles[start + 1][0], points[start + 1]]
                .map(|[x, y]| (x, y));
            let point = CubicBez::new(p, q, r, s).eval(0.3);
            let is_near =
                |segment: kurbo::PathSeg| segment.nearest(point, 1e-6).distance_sq.sqrt() < 0.1 + 1e-3 * size;
            assert!(expected.segments().any(is_near), "{data}");
        }
    }
}
