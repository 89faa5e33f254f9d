//! What the page is told about a file, beyond its points.

use super::{Document, Quantity, ROW_NUMBER, Reading, Space};

fn open(file: &str) -> Document {
    Document::open(file.as_bytes(), None).unwrap()
}

fn read(file: &str) -> Reading {
    open(file).read(None, None).unwrap()
}

#[test]
fn only_a_table_whose_x_starts_again_is_long() {
    let stocks = open("symbol,date,price\nA,Jan 1 2000,1\nA,Feb 1 2000,2\nB,Jan 1 2000,3\nB,Feb 1 2000,4");
    assert_eq!((stocks.series(), stocks.is_long_table()), (vec!["A".into(), "B".into()], true));
    assert_eq!(stocks.read(Some(1), Some([ROW_NUMBER, 2])).unwrap().points, [[0.0, 3.0], [1.0, 4.0]]);
    assert!(open("day,rain,weather\n1,0,sun\n2,5,wet\n3,0,sun\n4,7,wet").series().is_empty());
    let wide = open("Country,2001,2002,2003\nA,1,2,3\nB,4,5,7");
    assert_eq!((wide.series().len(), wide.is_long_table(), wide.headings().len()), (2, false, 2));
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
