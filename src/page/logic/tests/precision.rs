use super::{circles, imported, plain};
use crate::calendar::DAY;
use crate::page::logic::grid::{fine_step, grid_step};
use crate::page::logic::surroundings::laid_out;
use crate::page::logic::table::{with_pasted, with_row, with_typed};
use crate::page::logic::tools::held_direction;
use kurbo::Point;

#[test]
fn the_grid_has_round_steps_and_whole_days() {
    let steps = |drawing| {
        let view = laid_out(&drawing, (1000.0, 500.0).into()).unwrap().viewport;
        ([0, 1].map(|k| grid_step(&view, &drawing, k)), fine_step(&view))
    };
    assert_eq!(steps(plain(circles())), ([20.0, 20.0], 0.1));
    assert_eq!(steps(imported("date,v\n2024-01-01,0\n2024-02-01,0.5\n2024-03-01,1")).0, [DAY, 0.05]);
}

#[test]
fn shift_holds_a_move_level_upright_or_diagonal() {
    let held = [(30.0, 8.0), (-5.0, 40.0), (-20.0, 30.0)].map(|to| held_direction(Point::ZERO, to.into()));
    assert_eq!(held, [(30.0, 0.0), (0.0, 40.0), (-25.0, 25.0)].map(Point::from));
}

#[test]
fn typed_and_pasted_numbers_keep_a_function_in_order_or_say_why_not() {
    let fan = imported("temp,fan\n30,20\n50,40\n80,100");
    let (curve, axes) = (|| fan.knots(), &fan.coordinates);
    assert_eq!(with_typed(curve(), axes, [1, 0], " 55 ").unwrap().points[1], [55.0, 40.0]);
    assert!(
        with_typed(curve(), axes, [1, 0], "90")
            .unwrap_err()
            .starts_with("This knot’s temp must be at most 80,")
    );
    assert!(with_typed(curve(), axes, [1, 1], "a").unwrap_err().contains("“a” is not a number"));
    assert_eq!(with_row(curve(), axes, ["40", "25"]).unwrap().points[1], [40.0, 25.0]);
    assert_eq!(
        with_pasted(curve(), axes, [1, 1], "1\r\n2\r\n").unwrap().points,
        [[30.0, 20.0], [50.0, 1.0], [80.0, 2.0]]
    );
    assert_eq!(
        with_pasted(curve(), axes, [1, 0], "a\tb\n35\t1,5\n").unwrap().points,
        [[30.0, 20.0], [35.0, 1.5]]
    );
    for (text, problem) in [
        ("1\n2\n3", "more cells"),
        ("60,1\n40,2", "row 3 would turn back"),
        ("60,1\n70,\n80,2", "empty cell"),
    ] {
        assert!(with_pasted(curve(), axes, [1, 1], text).unwrap_err().contains(problem), "{text}");
    }
}
