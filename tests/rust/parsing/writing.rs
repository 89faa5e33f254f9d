//! Writes known points in every layout, among the titles, comments, columns and keys that real files have around them.

use super::*;

const TITLES: &str = "Run 12 of pump~Results, spring run~NACA 2412~10% THICK SECTION~Test 3 of 5~[Run 3]~Sensor 7 at 20 Hz\
    ~Exported on 2024-01-05~range = [0, 10]~Drawn from an <svg> file~Gain: 2.5~Messung Köln~M 8 bolts, batch two";
const COMMENTS: &str = "made by logger 2.1~sampler: num_points=\"100 200\"~usage: logger <path to config>~1, 2, 3~9 9\
    ~see <svg viewBox=\"0 0 9 9\"><path d=\"M1 1L2 2\"/></svg>~was [[1, 2], [3, 4]]~it's 5\" long,\"or so~LINESTRING (1 1, 2 2)\
    ~points='1,1 2,2'~a; b | c~{\"x\": 1}~##TITLE=none";
const FOOTERS: &str = "Source: Office of Figures, 2024~* provisional~Note: 3 runs were repeated~End of data";
const X_NAMES: &str = "t~time~Time (s)~distance~depth [m]~Zeit~angle~frequency~year~position";
const Y_NAMES: &str = "v~value~Height (m)~T2m~mm~Höhe~price~temp~min~points~Total sales~count";
const OTHER_NAMES: &str = "error~w~RH~max~weight~speed~z";
const LABELS: &str = "Oslo~New York~M~F~San José~P1~north~Rio de Janeiro~#1 pick~a-b";
/// What an API or a chart puts beside its data.
const SETTINGS: &str = r##""id": 7~"width": 2, "height": 3~"tension": 0.4, "borderWidth": 1~"color": [255, 0, 0]~"range": [0, 10]
    ~"margin": {"top": 1, "left": 2}~"note": "points=\"1,1 2,2\" <svg><path d='M1 1 2 2'/></svg>"~"tags": ["a", "b"]~"url": "//a#b"
    ~"meta": [{"page": 1, "pages": 1}]~"xlim": [0, 9], "ylim": [1, 5]~"created": "2024-01-05"~"center": [6.5, 50.5]~"next": null"##;

/// A file, and the points that it holds in the columns that are asked for.
pub struct Written {
    pub layout: &'static str,
    pub text: String,
    pub columns: Option<[&'static str; 2]>,
    pub points: Vec<P>,
}

pub fn one_of(rng: &mut Rng, choices: &'static str) -> &'static str {
    choices.split('~').nth(rng.usize(0..choices.split('~').count())).unwrap()
}

struct Writer<'a> {
    rng: &'a mut Rng,
    /// Each point's x and y, as text.
    cells: Vec<[String; 2]>,
    names: [&'static str; 2],
    columns: Option<[&'static str; 2]>,
}

pub fn write(rng: &mut Rng) -> Written {
    let (decimals, rises) = ([rng.usize(0..4), rng.usize(0..5)], rng.u8(0..4) > 0);
    let mut x = f64::from(rng.i32(-3..40));
    let cells: Vec<[String; 2]> = (0..rng.usize(3..20))
        .map(|_| {
            x = if rises { x + 1.0 + 3.0 * rng.f64() } else { 160.0 * rng.f64() - 80.0 };
            [format!("{x:.*}", decimals[0]), format!("{:.*}", decimals[1], 120.0 * rng.f64() - 35.0)]
        })
        .collect();
    let points =
        cells.iter().map(|point| point.each_ref().map(|cell| cell.parse::<f64>().unwrap() + 0.0)).collect();
    let names = if rng.u8(0..3) == 0 { ["x", "y"] } else { [one_of(rng, X_NAMES), one_of(rng, Y_NAMES)] };
    let mut writer = Writer { rng, cells, names, columns: None };
    let (layout, mut text) = match writer.rng.u8(0..10) {
        0..4 => ("table", writer.table()),
        4..7 => ("JSON", writer.json()),
        7..9 => ("code", writer.code()),
        _ => ("shape", writer.shape()),
    };
    if writer.one_in(10) {
        text = format!("Here are the 2 columns:\n\n```\n{text}\n```\nThey start at row 1.");
    }
    if writer.one_in(5) {
        text = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
    }
    Written { layout, text, columns: writer.columns, points }
}

impl Writer<'_> {
    fn one_in(&mut self, times: u8) -> bool {
        self.rng.u8(0..times) == 0
    }

    fn pick(&mut self, choices: &'static str) -> &'static str {
        one_of(self.rng, choices)
    }

    /// A line of one of `choices` between two marks, or more often nothing.
    fn perhaps(&mut self, before: &str, choices: &'static str, after: &str) -> String {
        if self.one_in(3) { format!("{before}{}{after}\n", self.pick(choices)) } else { String::new() }
    }

    /// The points, each written by a pattern in which `<X>` and `<Y>` stand for its coordinates.
    fn each(&self, pattern: &str, between: &str) -> String {
        let write = |[x, y]: &[String; 2]| pattern.replace("<X>", x).replace("<Y>", y);
        self.cells.iter().map(write).collect::<Vec<_>>().join(between)
    }

    /// Whether x and y may stand anywhere, because they are called so or are asked for.
    fn may_reorder(&mut self) -> bool {
        self.columns = Some(self.names).filter(|_| self.one_in(4));
        self.columns.is_some() || self.names == ["x", "y"]
    }

    fn table(&mut self) -> String {
        let separator = self.pick(",~,~, ~;~\t~|~ ~aligned");
        let has_header = !self.one_in(4);
        let mut columns: Vec<Vec<String>> = Vec::new();
        for axis in 0..2 {
            columns.push(
                [self.names[axis].into()]
                    .into_iter()
                    .chain(self.cells.iter().map(|point| point[axis].clone()))
                    .collect(),
            );
        }
        for name in OTHER_NAMES.split('~').skip(self.rng.usize(0..5)).take(self.rng.usize(0..3)) {
            columns.push(
                [name.into()]
                    .into_iter()
                    .chain(self.cells.iter().map(|_| format!("{:.1}", 99.0 * self.rng.f64())))
                    .collect(),
            );
        }
        if matches!(separator, ";" | "\t") && self.one_in(2) {
            columns.iter_mut().flatten().for_each(|cell| *cell = cell.replace('.', ","));
        }
        if has_header && self.may_reorder() {
            self.rng.shuffle(&mut columns);
        }
        if self.one_in(4) {
            let labels = (0..self.cells.len()).map(|_| self.pick(LABELS).into());
            let labels = ["place".into()].into_iter().chain(labels).collect();
            columns.insert(if self.one_in(2) { 0 } else { columns.len() }, labels);
        }
        let (quotes_all, gap) = (separator != "aligned" && self.one_in(6), self.rng.usize(1..4));
        // Single spaces could not set names apart if the names held spaces too.
        let gap = if self.names.concat().contains(' ') { gap.max(2) } else { gap };
        for column in &mut columns {
            let width = column.iter().map(|cell| cell.chars().count()).max().unwrap();
            let width = width + if column.iter().any(|cell| cell.contains(' ')) { 2 } else { gap };
            for cell in column {
                if separator == "aligned" {
                    *cell = format!("{cell:>width$}");
                } else if quotes_all || (separator == " " && cell.contains(' ')) {
                    *cell = format!("\"{cell}\"");
                }
            }
        }
        let mut text =
            self.perhaps("# ", COMMENTS, "") + &self.perhaps("", TITLES, "") + &self.perhaps("", "", "");
        for row in usize::from(!has_header)..=self.cells.len() {
            let cells: Vec<&str> = columns.iter().map(|column| &*column[row]).collect();
            text += &(cells.join(if separator == "aligned" { "" } else { separator }) + "\n");
            if self.one_in(10) {
                text += &self.perhaps("# ", COMMENTS, "");
            }
        }
        text + &self.perhaps("\n", FOOTERS, "")
    }

    /// An object of some members, among settings.
    fn object(&mut self, members: String) -> String {
        let mut all = vec![members];
        // Beside lists of three points, nothing could tell a colour from another column.
        let settings =
            SETTINGS.split('~').filter(|setting| self.cells.len() > 3 || !setting.contains("color"));
        let settings: Vec<&str> = settings.collect();
        all.extend(settings.into_iter().filter(|_| self.one_in(7)).map(|setting| setting.trim().into()));
        self.rng.shuffle(&mut all);
        format!("{{{}}}", all.join(", "))
    }

    fn json(&mut self) -> String {
        let ([x, y], between) = (self.names, self.pick(",~, ~,\n  ~ ,\t"));
        let mut text = match self.rng.u8(0..4) {
            0 => format!("[{}]", self.each("[<X>, <Y>]", between)),
            1 => {
                let lists = [
                    format!("\"{x}\": [{}]", self.each("<X>", between)),
                    format!("\"{y}\": [{}]", self.each("<Y>", between)),
                ];
                let first = usize::from(self.may_reorder());
                self.object(format!("{}, {}", lists[first], lists[1 - first]))
            }
            form => {
                let extra = self.pick(
                    r#"~, "w": 3~, "place": "a"~, "rgb": [1, 2, 3]~, "box": [[0, 0], [1, 1]]~, "ok": true"#,
                );
                let record = match self.may_reorder() {
                    true => format!("{{\"z\": 4, \"{y}\": <Y>, \"{x}\": <X>{extra}}}"),
                    false => format!("{{\"{x}\": <X>, \"{y}\": <Y>{extra}}}"),
                };
                if form == 2 && self.one_in(3) {
                    return self.each(&record, "\n");
                }
                format!("[{}]", self.each(&record, between))
            }
        };
        for _ in 0..self.rng.usize(0..4) {
            let key = self.pick("data~points~values~series~result~track~items");
            text = self.object(format!("\"{key}\": {text}"));
            if self.one_in(3) {
                text = format!("[{text}]");
            }
        }
        text
    }

    fn code(&mut self) -> String {
        let (mark, between) = (self.pick("# ~// ~% "), self.pick(", ~,~,\n    "));
        let [xs, ys] = ["<X>", "<Y>"].map(|axis| self.each(axis, between));
        let data = match self.rng.u8(0..11) {
            0 => format!("pts = [{}]", self.each("(<X>, <Y>)", between)),
            1 => format!(
                "import numpy as np\nx = np.array([{xs}])\ny = np.array([{ys}], dtype=float)\nplt.plot(x, y)"
            ),
            2 => format!("const data = [{}];", self.each("{ x: <X>, y: <Y>, color: RED }", between)),
            3 => format!("t <- c({xs})\nv <- c({ys})\nplot(t, v)"),
            4 => format!(
                "A = [\n{}\n];",
                self.each("<X>   <Y>   0.500000000000000   0.750000000000000   0.125000000000000", "\n")
            ),
            5 => format!("P = [{}];", self.each("<X> <Y>", "; ")),
            6 => format!("list(zip([{xs}], [{ys}]))"),
            7 => format!("[{}]", self.each("[<X> <Y>]", "\n ")),
            8 => format!("n = 3\nlimits = [0, 10]\ndata = [{}]", self.each("[<X>, <Y>]", between)),
            9 => format!("[{}]", self.each("<X>, <Y>", between)),
            _ => format!("df = pd.DataFrame({{'t': [{xs}], 'v': [{ys}]}})\ndf.plot()"),
        };
        self.perhaps(mark, COMMENTS, "") + &data + &self.perhaps(&format!("\n{mark}"), COMMENTS, "")
    }

    fn shape(&mut self) -> String {
        let (comment, remark) = (self.perhaps("# ", COMMENTS, ""), self.perhaps("<!-- ", COMMENTS, " -->"));
        let (run, space) = (self.each("<X>,<Y>", " "), self.pick(" ~\n~\n\t"));
        match self.rng.u8(0..9) {
            0 => format!("{comment}LINESTRING ({})", self.each("<X> <Y>", ", ")),
            1 => format!("{comment}LINESTRING ZM ({})", self.each("<X> <Y> 1 2", &format!(",{space}"))),
            2 => format!(
                "{remark}<gpx><trk><trkseg>{}</trkseg></trk></gpx>",
                self.each("<trkpt lat='<Y>' lon='<X>'><ele>5</ele></trkpt>", space)
            ),
            3 => format!(
                "{remark}<kml><LineString><coordinates>{}</coordinates></LineString></kml>",
                self.each("<X>,<Y>", space)
            ),
            4 => format!("{remark}<svg><rect width='100%' height='100%'/><polyline points='{run}'/></svg>"),
            5 => format!("{comment}M{}", self.each("<X> <Y>", " L")),
            6 => format!("{comment}fill=\"none\" points=\"{run}\""),
            7 => run,
            _ => {
                let line = format!(
                    r#""geometry": {{"type": "LineString", "coordinates": [{}]}}"#,
                    self.each("[<X>, <Y>]", ", ")
                );
                format!(r#"{{"routes": [{}]}}"#, self.object(line))
            }
        }
    }
}
