//! The few points of a stretch of polyline that a fit looks at, and their parameters on the curve.

use super::line::Polyline;
use super::segment::Polynomial;
use crate::maths::{larger, smaller};
use kurbo::Vec2;

/// Samples are never farther apart than one part in this many of the stretch. A fit has up to 7 unknowns.
const LEAST_GAPS: f64 = 12.0;

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub place: f64,
    pub travel: f64,
    pub point: Vec2,
    /// The parameter of the point on the curve that is matched with it.
    pub t: f64,
    pub weight: f64,
}

/// In order along the polyline. The first and the last are the stretch's ends.
#[derive(Clone, Default)]
pub(super) struct Samples {
    pub list: Vec<Sample>,
    /// Room for `put_in_order`.
    leads: Vec<f64>,
}

impl Samples {
    /// Takes about `most` landmarks at most, every one of the sorted `suspects`, and more points in any long gap.
    pub fn take_landmarks(&mut self, line: &Polyline, from: f64, to: f64, most: usize, suspects: &[f64]) {
        let landmarks = &line.landmarks[line.landmarks.partition_point(|&index| index <= from as usize)..];
        let landmarks = &landmarks[..landmarks.partition_point(|&index| (index as f64) < to)];
        // An even stride would see only one side of a zigzag.
        let stride = landmarks.len().div_ceil(most) | 1;
        let widest = (line.travel(to) - line.travel(from)) / LEAST_GAPS;
        let mut suspects = suspects.iter().copied().filter(|&place| place > from && place < to).peekable();

        self.list.clear();
        self.push(line, from);
        for place in landmarks.iter().skip(stride / 2).step_by(stride).map(|&index| index as f64).chain([to])
        {
            while let Some(suspect) = suspects.next_if(|&suspect| suspect <= place) {
                if suspect < place {
                    self.fill_to(line, suspect, widest);
                }
            }
            self.fill_to(line, place, widest);
        }
        self.spread();
    }

    /// Takes evenly spaced points, about one for each vertex but no more than `most`.
    pub fn take_evenly(&mut self, line: &Polyline, from: f64, to: f64, most: usize) {
        let gaps = smaller(larger(to - from, LEAST_GAPS), most as f64);
        self.list.clear();
        self.push(line, from);
        self.fill_to(line, to, (line.travel(to) - line.travel(from)) / gaps);
        self.spread();
        // Each stands for its part of the stretch, so that the samples of two segments can be added up.
        let weight = self.travel() / gaps;
        self.list.iter_mut().for_each(|sample| sample.weight = weight);
    }

    #[inline(always)]
    fn push(&mut self, line: &Polyline, place: f64) {
        self.list.push(Sample {
            place,
            travel: line.travel(place),
            point: line.point(place),
            t: 0.0,
            weight: 1.0,
        });
    }

    /// Adds `place`, after enough samples that no gap is more than `widest` in travel.
    fn fill_to(&mut self, line: &Polyline, place: f64, widest: f64) {
        let last = self.list[self.list.len() - 1];
        let gap = line.travel(place) - last.travel;
        if gap > widest {
            let parts = (gap / widest + 0.999) as usize;
            for part in 1..parts {
                self.push(
                    line,
                    line.place(last.travel + gap * part as f64 / parts as f64, last.place, place),
                );
            }
        }
        self.push(line, place);
    }

    /// Sets each parameter to the sample's share of the travel.
    fn spread(&mut self) {
        let (start, scale) = (self.list[0].travel, 1.0 / larger(self.travel(), 1e-100));
        for sample in &mut self.list {
            sample.t = (sample.travel - start) * scale;
        }
        let last = self.list.len() - 1;
        self.list[last].t = 1.0;
    }

    /// The travel from the first sample to the last.
    pub fn travel(&self) -> f64 {
        self.list[self.list.len() - 1].travel - self.list[0].travel
    }

    /// Moves the parameter of each inner sample towards the nearest point of the curve, keeping them in order.
    pub fn project(&mut self, cubic: &Polynomial) {
        let last = self.list.len() - 1;
        let (mut previous, mut is_ordered) = (0.0, true);
        for sample in &mut self.list[1..last] {
            sample.t = cubic.approach(sample.point, sample.t);
            is_ordered &= sample.t >= previous;
            previous = sample.t;
        }
        if !is_ordered {
            put_in_order(&mut self.list, |sample| &mut sample.t, &mut self.leads);
        }
    }
}

/// Makes parameters ascend with the least change to any one: each goes halfway between the greatest up to it and
/// the least from it on. `leads` is only room to work in.
pub(super) fn put_in_order<T>(items: &mut [T], parameter: impl Fn(&mut T) -> &mut f64, leads: &mut Vec<f64>) {
    let mut lead = 0.0;
    leads.clear();
    leads.reserve(items.len());
    for item in &mut *items {
        lead = larger(lead, *parameter(item));
        leads.push(lead);
    }
    let mut lag = 1.0;
    for (item, lead) in items.iter_mut().zip(&*leads).rev() {
        lag = smaller(lag, *parameter(item));
        *parameter(item) = (lead + lag) / 2.0;
    }
}
