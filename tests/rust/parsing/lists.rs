//! JSON, and lists pasted from code.

use super::*;
use crate::support::test;

#[test]
fn json_is_read_in_each_of_its_arrangements() {
    for file in [
        r#"{"t": [0, 1, 2, 3], "label": ["a", "b", "c", "d"], "v": [5, 7, 6, 9], "unit": "m"}"#,
        r#"{"y": [5, 7, 6, 9], "range": [0, 10], "x": [0, 1, 2, 3]}"#,
        "{\"t\":0,\"v\":5}\n{\"t\":1,\"v\":7}\n\n{\"v\":6,\"t\":2}\n{\"t\":3,\"v\":9}\n",
        "`[[0,5],[1,7],[2,6],[3,9]]`",
        "[0,5]\n[1,7]\n[2,6]\n[3,9]",
        r#"[["t", "v"], [0, 5], [1, 7], [2, 6], [3, 9]]"#,
        r#"{"0": 5, "1": 7, "2": 6, "3": 9}"#,
        r#"{"t":{"0":0,"1":1,"2":2,"3":3},"v":{"0":5,"1":7,"2":6,"3":9}}"#,
        r#"{"0":{"t":0,"v":5},"1":{"t":1,"v":7},"2":{"t":2,"v":6},"3":{"t":3,"v":9}}"#,
        r#"{"columns":["t","v"],"index":[0,1,2,3],"data":[[0,5],[1,7],[2,6],[3,9]]}"#,
        r#"{"latitude": 52.5, "longitude": 13.4, "hourly": {"time": [0, 1, 2, 3], "rain": [5, 7, 6, 9]}}"#,
        r#"[{"page": 1, "pages": 1}, [{"t": 0, "v": 5}, {"t": 1, "v": 7}, {"t": 2, "v": 6}, {"t": 3, "v": 9}]]"#,
        r#"[{"x": [0, 1, 2, 3], "y": [5, 7, 6, 9], "type": "scatter"}]"#,
        r#"{"points": [0, 5, 1, 7, 2, 6, 3, 9], "other": [[1, 1], [2, 2]]}"#,
        "Here are your points:\n\n```json\n[[0,5],[1,7],[2,6],[3,9]]\n```\nThere are 4 of them.",
    ] {
        reads(file, &FOUR);
    }
    let two =
        r#"[{"id": "a", "data": [[0, 0], [1, 1]]}, {"id": "b", "data": [[0, 5], [1, 7], [2, 6], [3, 9]]}]"#;
    refuses(two, r#""a" or "b""#);
    reads_series(two, "b", &FOUR);
}

#[test]
fn lists_are_read_from_each_language() {
    for file in [
        "points = [\n    (0, 5),  # start\n    (1, 7),\n    (2, 6),\n    (3, 9),\n]\n",
        "[{'x': 0, 'y': 5}, {'x': 1, 'y': 7}, {'x': 2, 'y': 6}, {'x': 3, 'y': 9}]",
        ">>> xs = [0, 1, 2, 3]\n>>> ys = (5, 7, 6, 9)",
        "import numpy as np\nx = np.array([0, 1, 2, 3], dtype=float)\ny = np.array([5, 7, 6, 9])\nf = CubicSpline(x, y)\nplt.plot(x, y, 'o')",
        "array([[0., 5.],\n       [1., 7.],\n       [2., 6.],\n       [3., 9.]], dtype=float32)",
        "[[0. 5.]\n [1. 7.]\n [2. 6.]\n [3. 9.]]",
        "[[0 1 2 3]\n [5 7 6 9]]",
        "[(np.int64(0), np.float64(5.0)), (1, 7), (2, 6), (3, 9)]",
        "df = pd.DataFrame({'t': [0, 1, 2, 3], 'v': [5, 7, 6, 9]})",
        "// The data.\nexport const data: Point[] = [{x: 0, y: 5}, {x: 1, y: 7}, /* dip */ {x: 2, y: 6}, {x: 3, y: 9},];",
        "new Float64Array([0, 5, 1, 7, 2, 6, 3, 9])",
        "[new THREE.Vector2(0, 5), new THREE.Vector2(1, 7), new THREE.Vector2(2, 6), new THREE.Vector2(3, 9)]",
        "x <- c(0, 1, 2, 3)\ny <- c(5, 7, 6, 9)\nplot(x, y)",
        "data.frame(t = 0:3, v = c(5, 7, 6, 9))",
        "structure(list(t = 0:3, v = c(5L, 7L, 6L, 9L)), class = \"data.frame\", row.names = c(NA, \n-4L))",
        "m <- matrix(c(0, 1, 2, 3, 5, 7, 6, 9), ncol = 2)",
        "matrix(c(0, 5, 1, 7, 2, 6, 3, 9), nrow = 4, byrow = TRUE)",
        "cbind(c(0, 1, 2, 3), c(5, 7, 6, 9))",
        "% Samples\nx = 0:1:3; y = [5, 7, ...\n  6, 9]';",
        "x = [0; 1; 2; 3];\ny = [5; 7; 6; 9];",
        "P = [0 5\n     1 7\n     2 6\n     3 9];",
        "[0 1 2 3; 5 7 6 9]",
        "{{0, 5}, {1, 7}, {2, 6}, {3, 9}}",
        "x: [0, 1, 2, 3]\ny: [5, 7, 6, 9]",
        "x = 0, 1, 2, 3\ny = 5, 7, 6, 9",
        "x =\n\n     0     1     2     3\n\ny =\n\n     5     7     6     9\n",
        "A = (0, 5)\nB = (1, 7)\nC = (2, 6)\nD = (3, 9)",
        "export default [[0, 5], [1, 7], [2, 6], [3, 9]];",
    ] {
        reads(file, &FOUR);
        reads(format!("```python\n{file}\n```\n"), &FOUR);
    }
    reads("[null, null]", &[[GAP; 2]; 2]);
    reads("[[1, 0, 1, 2], [5, 7, 6, 9]]", &[[1.0, 5.0], [0.0, 7.0], [1.0, 6.0], [2.0, 9.0]]);
    reads("x = 0.1:0.1:0.3\ny = [1 NaN 3]", &[[0.1, 1.0], [0.2, GAP], [0.3, 3.0]]);
    reads(
        "[(0, None), (1, np.nan), (2, float('nan')), (3, NA)]",
        &[[0.0, GAP], [1.0, GAP], [2.0, GAP], [3.0, GAP]],
    );
}

#[test]
fn coordinates_in_a_run_keep_their_grouping() {
    for file in [
        "0 5, 1 7, 2 6, 3 9",
        "0,5;1,7;2,6;3,9",
        "0 5; 1 7; 2 6; 3 9",
        "0 5 1, 1 7 1, 2 6 1, 3 9 1",
        "0,5,1 1,7,1\n2,6,1 3,9,1",
    ] {
        reads(file, &FOUR);
    }
    refuses("0,5,1 1,7 2,6,1", "differ in their number of coordinates");
}

#[test]
fn what_is_not_plain_data_is_refused() {
    refuses("x = [0, 1, 2]\ny = [5, 7]", "\"y\" has 2 values, but \"x\" has 3");
    refuses("t = np.linspace(0, 1, 2)\na = [5, 7]\nb = [1, 2]", "is code");
    refuses("x = [0, 1]\ny = [5, 7] * 2", "is code");
    refuses("x = [0, 1]\ny = [5, 7]\ny = [1, 2]", "again");
    refuses("array([[0, 5],\n ...,\n [3, 9]])", "printout");
    refuses("x = [0, 1]\ny = [5, 7]\ny[0] = 1", "line 3");
    refuses("ans =\n\n 1.0e+03 *\n\n 1.0 2.0\n 3.0 4.0", "line 3");
    refuses("c(5, 7, 6, 9)", "two columns");
    refuses("y = [5, 7, 6, 9]", "two columns");
    refuses(r#"{"title": "none"}"#, "found no points");
}
