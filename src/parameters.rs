//! The options that only some methods take. Each is described here once, and used by name in the table of methods.

use crate::Axis;

/// A type that a parameter can have. Every value is also a number, which is how it crosses from JavaScript.
#[allow(
    dead_code,
    reason = "only the builds that talk to JavaScript or to serde turn parameters into numbers"
)]
pub(crate) trait ParameterValue: Copy {
    /// The names of the values, in the order of their numbers. Empty if the values are plain numbers.
    const NAMES: &[&str];

    fn to_number(self) -> f64;
    fn from_number(number: f64) -> Option<Self>;
}

impl ParameterValue for f64 {
    const NAMES: &[&str] = &[];

    fn to_number(self) -> f64 {
        self
    }

    fn from_number(number: f64) -> Option<Self> {
        Some(number)
    }
}

impl ParameterValue for Axis {
    const NAMES: &[&str] = &["x", "y"];

    fn to_number(self) -> f64 {
        f64::from(self as u8)
    }

    fn from_number(number: f64) -> Option<Self> {
        [Self::X, Self::Y].into_iter().find(|axis| axis.to_number() == number)
    }
}

macro_rules! parameters {
    ($($name:ident: $type:ty,)+) => {
        /// The parameters of a method, apart from which method it is. One that it does not take is `None`.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) struct Parameters {
            $(pub $name: Option<$type>,)+
        }

        #[allow(dead_code, reason = "only the builds that talk to JavaScript or to serde turn parameters into numbers")]
        impl Parameters {
            pub const NONE: Self = Self { $($name: None,)+ };
            pub const COUNT: usize = Self::ALL.len();
            /// The name of each parameter, with the [`ParameterValue::NAMES`] of its type.
            pub const ALL: &[(&str, &[&str])] = &[$((stringify!($name), <$type>::NAMES),)+];

            /// The values in the order of [`Self::ALL`].
            pub fn to_numbers(self) -> [Option<f64>; Self::COUNT] {
                [$(self.$name.map(ParameterValue::to_number),)+]
            }

            /// Gives `None` if one of the numbers stands for no value.
            pub fn from_numbers([$($name,)+]: [Option<f64>; Self::COUNT]) -> Option<Self> {
                Some(Self { $($name: match $name { Some(number) => Some(ParameterValue::from_number(number)?), None => None },)+ })
            }
        }
    };
}

parameters! {
    alpha: f64,
    tension: f64,
    axis: Axis,
}

#[cfg(any(feature = "contract", feature = "serde"))]
impl Parameters {
    /// The names of those that are set.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().zip(self.to_numbers()).filter_map(|((name, _), value)| value.and(Some(*name)))
    }
}
