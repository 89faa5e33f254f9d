//! Draws a stretch as an arc of a circle, if it is one to within the input's noise.

use super::fitter::Fitter;
use super::noise::ByNoise;
use super::samples::Samples;
use super::segment::{End, Freedom, Segment};
use crate::geometry::plane::Unit;
use kurbo::Vec2;

const SAMPLES: usize = 32;
/// The samples reach this share of an arc's travel into the edges beside it, since the arc may turn out longer.
const MARGIN: f64 = 0.15;
/// A stretch is an arc if it is typically this near to one, which no eye can tell, plus a little over its noise.
const ROUND: ByNoise = ByNoise(0.03, 1.2);
/// How many times the search for the best arc nearly halves its stride.
const STRIDES: usize = 16;
/// One cubic stands for less than 120° of a circle, and strays from it by less than this many tolerances.
const LEAST_COSINE: f64 = 0.51;
const CUBIC_ERROR: f64 = 0.15;

/// The mirror image of a direction in a chord. An arc that leaves in one of the two arrives in the other.
fn mirrored(direction: Vec2, chord: Vec2) -> Vec2 {
    let along = chord.unit();
    along * (2.0 * direction.dot(along)) - direction
}

/// An arc between two ends. It leaves in the direction of the first, and only the ends' points and directions count.
#[derive(Clone, Copy)]
struct Arc {
    start: End,
    end: End,
}

impl Arc {
    /// One of the arcs that join two ends. An end that is not a corner lies on a straight edge, and slides along it.
    /// Between corners, it is the arc's middle that slides, sideways from `middle`. Ends that no arc can join give NaN.
    fn between(mut start: End, mut end: End, middle: Vec2, slide: f64) -> Self {
        match (start.freedom, end.freedom) {
            (Freedom::Joined, Freedom::Joined) => {
                start.point += start.direction * slide;
                let turn = start.direction - end.direction;
                end.point += end.direction * (2.0 * (end.point - start.point).dot(turn) / turn.hypot2());
            }
            (Freedom::Joined, _) => {
                start.point += start.direction * slide;
                end.direction = mirrored(start.direction, end.point - start.point);
            }
            (_, Freedom::Joined) => {
                end.point += end.direction * slide;
                start.direction = mirrored(end.direction, end.point - start.point);
            }
            _ => {
                let chord = end.point - start.point;
                let through = middle + chord.unit().turn_90() * slide - start.point;
                start.direction = (through * chord.hypot2() - chord * through.hypot2()).unit();
                end.direction = mirrored(start.direction, chord);
            }
        }
        Self { start, end }
    }

    /// The mean squared distance of the samples. Those that lie before or after it are measured from its tangents.
    fn miss(&self, samples: &Samples) -> f64 {
        let Self { start, end } = self;
        let chord = end.point - start.point;
        let half_curvature = start.direction.cross(chord) / chord.hypot2();
        let count = samples.list.len();
        let mut total = 0.0;
        for (i, sample) in samples.list.iter().enumerate() {
            let (from_start, from_end) = (sample.point - start.point, sample.point - end.point);
            let distance = if 2 * i < count && start.direction.dot(from_start) < 0.0 {
                start.direction.cross(from_start)
            } else if 2 * i >= count && end.direction.dot(from_end) > 0.0 {
                end.direction.cross(from_end)
            } else {
                start.direction.cross(from_start) - half_curvature * from_start.hypot2()
            };
            total += distance * distance;
        }
        total / count as f64
    }
}

impl Fitter {
    /// Whether a mean squared distance from an arc is no more than the noise explains.
    fn is_round(&self, miss: f64) -> bool {
        miss.sqrt() <= ROUND.at(self.noise)
    }

    /// The cubics of an arc from one end to another, if the polyline between them is one. An end on a straight edge
    /// may move along it, as far as the places in `room`.
    pub fn arc(&mut self, start: End, end: End, room: [f64; 2]) -> Option<Vec<Segment>> {
        let line = &self.line;
        let travel = self.travel(&start, &end);
        let [from, to] = [(start.place, -1.0), (end.place, 1.0)]
            .map(|(place, side)| line.place(line.travel(place) + side * MARGIN * travel, room[0], room[1]));
        let halfway = line.place_between(start.place, end.place, 0.5);
        let samples = &mut self.samples[0];
        samples.take_evenly(line, from, to, SAMPLES);

        let middle = line.point(halfway);
        let miss_at = |slide: f64| Arc::between(start, end, middle, slide).miss(samples);
        let (mut slide, mut miss, mut stride) = (0.0, miss_at(0.0), travel / 4.0);
        for _ in 0..STRIDES {
            for tried in [slide - stride, slide + stride] {
                let other = miss_at(tried);
                if other < miss {
                    (slide, miss) = (tried, other);
                }
            }
            stride *= 0.55;
        }
        if !self.is_round(miss) {
            return None;
        }
        let mut arc = Arc::between(start, end, middle, slide);
        if start.freedom == Freedom::Joined {
            arc.start.place = line.nearest(arc.start.point, room[0], halfway);
        }
        if end.freedom == Freedom::Joined {
            arc.end.place = line.nearest(arc.end.point, halfway, room[1]);
        }
        let mut cubics = Vec::new();
        self.add_cubics(arc, &mut cubics).then_some(cubics)
    }

    /// The cubics of a circle, if a ring is one. It is fitted by the method of Kåsa (1976).
    pub fn circle(&mut self) -> Option<Vec<Segment>> {
        let (samples, lap) = (&mut self.samples[0], self.line.lap as f64);
        samples.take_evenly(&self.line, 0.0, lap, 4 * SAMPLES);
        let points = || samples.list[1..].iter().map(|sample| sample.point);
        let count = (samples.list.len() - 1) as f64;
        let mean = points().sum::<Vec2>() / count;
        let (mut by_x, mut by_y, mut pull, mut area) = (Vec2::ZERO, Vec2::ZERO, Vec2::ZERO, 0.0);
        let mut before = samples.list[0].point - mean;
        for point in points().map(|point| point - mean) {
            by_x += point * point.x;
            by_y += point * point.y;
            pull += point * (point.hypot2() / 2.0);
            area += std::mem::replace(&mut before, point).cross(point);
        }
        let centre = mean + Vec2::new(pull.cross(by_y), by_x.cross(pull)) / by_x.cross(by_y);
        let radius = points().map(|point| (point - centre).length()).sum::<f64>() / count;
        let miss = points().map(|point| ((point - centre).length() - radius).powi(2)).sum::<f64>() / count;
        if !self.is_round(miss) {
            return None;
        }

        // Its knots are at the top, the bottom and the sides, where a designer would put them.
        let top = self.line.nearest(centre + Vec2::new(0.0, radius), 0.0, lap);
        let bottom = self.line.nearest(centre - Vec2::new(0.0, radius), top, top + lap);
        let [top, bottom, again] = [(top, 1.0), (bottom, -1.0), (top + lap, 1.0)].map(|(place, side)| End {
            direction: Vec2::new(-side * area.signum(), 0.0),
            freedom: Freedom::Joined,
            ..End::corner(place, centre + Vec2::new(0.0, side * radius))
        });
        let mut cubics = Vec::new();
        [Arc { start: top, end: bottom }, Arc { start: bottom, end: again }]
            .into_iter()
            .all(|half| self.add_cubics(half, &mut cubics))
            .then_some(cubics)
    }

    /// Halves an arc until each part is as good as a cubic. Gives whether all of them keep the tolerance.
    fn add_cubics(&mut self, Arc { start, end }: Arc, cubics: &mut Vec<Segment>) -> bool {
        let chord = end.point - start.point;
        let (along, length) = (chord.unit(), chord.length());
        // These are the cosine of half of the arc's turn, and the tangent of a quarter.
        let cosine = start.direction.dot(along);
        let tangent = start.direction.cross(along) / (1.0 + cosine);
        if !(end.place > start.place && tangent.is_finite() && length > 0.0) {
            return false;
        }
        if cosine > LEAST_COSINE && length * tangent.abs().powi(5) / 54.0 < CUBIC_ERROR {
            let handle = length * 2.0 / (3.0 * (1.0 + cosine));
            let cubic = Segment { start: End { handle, ..start }, end: End { handle, ..end } };
            cubics.push(cubic);
            return self.keeps_tolerance(&cubic);
        }
        let point = start.point + chord / 2.0 - chord.turn_90() * (tangent / 2.0);
        let [from, to] = [0.25, 0.75].map(|share| self.line.place_between(start.place, end.place, share));
        let place = self.line.nearest(point, from, to);
        let joint = End { place, point, direction: along, handle: 0.0, freedom: Freedom::Joined };
        self.add_cubics(Arc { start, end: joint }, cubics)
            && self.add_cubics(Arc { start: joint, end }, cubics)
    }
}
