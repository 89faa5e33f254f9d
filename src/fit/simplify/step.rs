//! One least-squares step that moves a segment, or two joined ones, towards their samples.

use super::samples::Samples;
use super::segment::{End, Freedom, Segment};
use super::sums::Sums;
use crate::geometry::plane::Unit;
use crate::maths::{larger, within};
use kurbo::Vec2;

/// Two segments have at most 4 unknowns at each outer end, and 5 at their joint.
const MOST_UNKNOWNS: usize = 13;
/// The bounds on a handle, as shares of its segment's travel. Beyond them lie hooks and hidden corners.
const SHORTEST_HANDLE: f64 = 0.12;
const LONGEST_HANDLE: f64 = 0.75;
/// How hard handles are drawn to a third of the travel. It only settles what the samples leave open.
const EVEN_PACE: f64 = 0.1;

type ColumnVector = [f64; MOST_UNKNOWNS];

/// Which unknowns change an end. The point has two, for x and then y.
#[derive(Clone, Copy, Default)]
struct Unknowns {
    point: Option<usize>,
    angle: Option<usize>,
    handle: usize,
}

/// The normal equations. Only the lower triangle of the matrix is used.
struct System {
    matrix: [ColumnVector; MOST_UNKNOWNS],
    right: ColumnVector,
    size: usize,
}

/// `drag`, from 0 to 1, is how much a miss along the curve counts.
pub(super) fn step(segments: &mut [Segment], samples: &[Samples], drag: f64) {
    let mut system =
        System { matrix: [[0.0; MOST_UNKNOWNS]; MOST_UNKNOWNS], right: [0.0; MOST_UNKNOWNS], size: 0 };
    let mut unknowns = [[Unknowns::default(); 2]; 2];
    for (i, segment) in segments.iter().enumerate() {
        let start = match i {
            0 => system.add_end(segment.start.freedom),
            _ => Unknowns { handle: system.add_unknowns(1), ..unknowns[0][1] },
        };
        unknowns[i] = [start, system.add_end(segment.end.freedom)];
        system.add_segment(segment, &samples[i], unknowns[i], drag);
    }

    system.factor();
    let mut change = system.solve(system.right);
    for (i, segment) in segments.iter().enumerate() {
        let travel = samples[i].travel();
        for (end, unknowns) in [&segment.start, &segment.end].into_iter().zip(unknowns[i]) {
            let wanted = end.handle + change[unknowns.handle];
            let excess = wanted - bounded(wanted, travel);
            if excess != 0.0 {
                system.take_back(unknowns.handle, excess, &mut change);
            }
        }
    }

    let count = segments.len();
    for (i, segment) in segments.iter_mut().enumerate() {
        let travel = samples[i].travel();
        apply(&mut segment.start, unknowns[i][0], &change, travel, i > 0);
        apply(&mut segment.end, unknowns[i][1], &change, travel, i + 1 < count);
    }
}

fn bounded(handle: f64, travel: f64) -> f64 {
    within(handle, SHORTEST_HANDLE * travel, LONGEST_HANDLE * travel)
}

fn apply(end: &mut End, unknowns: Unknowns, change: &ColumnVector, travel: f64, is_joint: bool) {
    if let Some(point) = unknowns.point {
        end.point += Vec2 { x: change[point], y: change[point + 1] };
    }
    let mut handle = end.handle + change[unknowns.handle];
    if let Some(angle) = unknowns.angle {
        let sideways = end.direction.turn_90() * change[angle];
        if is_joint {
            // Both of its handles must turn alike.
            end.direction = (end.direction + sideways).unit();
        } else {
            let moved = end.direction * handle + sideways * end.handle;
            (end.direction, handle) = (moved.unit(), moved.length());
        }
    }
    end.handle = bounded(handle, travel);
}

impl System {
    fn add_unknowns(&mut self, count: usize) -> usize {
        self.size += count;
        self.size - count
    }

    fn add_end(&mut self, freedom: Freedom) -> Unknowns {
        Unknowns {
            point: (freedom == Freedom::Free).then(|| self.add_unknowns(2)),
            angle: (freedom != Freedom::Joined).then(|| self.add_unknowns(1)),
            handle: self.add_unknowns(1),
        }
    }

    fn add_segment(&mut self, segment: &Segment, samples: &Samples, unknowns: [Unknowns; 2], drag: f64) {
        let sums = Sums::new(segment, samples, drag);
        let travel = larger(samples.travel(), 1e-9);
        let stiffness = EVEN_PACE * sums.weight / (travel * travel);

        // Each unknown moves one of the four parts along one vector. They are listed in ascending order.
        let mut moves = [(0, 0, Vec2::default()); 8];
        let mut count = 0;
        let mut add = |unknown: usize, part: usize, vector: Vec2| {
            moves[count] = (unknown, part, vector);
            count += 1;
        };
        for (end, unknowns, point, handle, sign) in
            [(&segment.start, unknowns[0], 0, 1, 1.0), (&segment.end, unknowns[1], 3, 2, -1.0)]
        {
            if let Some(x) = unknowns.point {
                add(x, point, Vec2 { x: 1.0, y: 0.0 });
                add(x + 1, point, Vec2 { x: 0.0, y: 1.0 });
            }
            if let Some(angle) = unknowns.angle {
                add(angle, handle, end.direction.turn_90() * (sign * end.handle));
            }
            add(unknowns.handle, handle, end.direction * sign);
            self.matrix[unknowns.handle][unknowns.handle] += stiffness;
            self.right[unknowns.handle] += stiffness * (travel / 3.0 - end.handle);
        }

        for (k, &(row, i, u)) in moves[..count].iter().enumerate() {
            self.right[row] += u.dot(sums.pulls[i]);
            for &(column, j, v) in &moves[..=k] {
                self.matrix[row][column] += u.dot(sums.product(i, j).times(v));
            }
        }
    }

    /// Replaces the matrix by its Cholesky factor, with the reciprocals of the diagonal.
    fn factor(&mut self) {
        for i in 0..self.size {
            for j in 0..=i {
                let mut sum = self.matrix[i][j];
                for k in 0..j {
                    sum -= self.matrix[i][k] * self.matrix[j][k];
                }
                self.matrix[i][j] = match j < i {
                    true => sum * self.matrix[j][j],
                    // An unknown that the samples do not decide stays as it is.
                    false if sum <= 1e-13 * self.matrix[i][i] => 0.0,
                    false => 1.0 / sum.sqrt(),
                };
            }
        }
    }

    fn solve(&self, mut column: ColumnVector) -> ColumnVector {
        for i in 0..self.size {
            let mut sum = column[i];
            for (factor, known) in self.matrix[i].iter().zip(&column[..i]) {
                sum -= factor * known;
            }
            column[i] = sum * self.matrix[i][i];
        }
        for i in (0..self.size).rev() {
            let known = column[i] * self.matrix[i][i];
            column[i] = known;
            for (factor, rest) in self.matrix[i].iter().zip(&mut column[..i]) {
                *rest -= factor * known;
            }
        }
        column
    }

    /// Takes `excess` off one unknown's change, and lets the others make up for it as well as they can.
    fn take_back(&self, unknown: usize, excess: f64, change: &mut ColumnVector) {
        let mut push = [0.0; MOST_UNKNOWNS];
        push[unknown] = 1.0;
        let response = self.solve(push);
        if response[unknown] > 0.0 {
            let factor = excess / response[unknown];
            for (change, response) in change.iter_mut().zip(&response[..self.size]) {
                *change -= factor * response;
            }
        }
    }
}
