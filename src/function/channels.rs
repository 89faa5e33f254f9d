//! The types that a function's value can have.

/// A value of an [`Interpolant`](crate::Interpolant): `f64`, `[f64; N]`, or `Vec<f64>` when the number of channels is
/// known only at run time. It cannot be implemented for other types.
pub trait Channels: sealed::Numbers {}

impl<T: sealed::Numbers> Channels for T {}

pub(super) mod sealed {
    pub trait Numbers {
        fn numbers(&self) -> &[f64];
        fn from_fn(count: usize, channel: impl FnMut(usize) -> f64) -> Self;
    }

    impl Numbers for f64 {
        fn numbers(&self) -> &[f64] {
            std::slice::from_ref(self)
        }

        #[inline]
        fn from_fn(_: usize, mut channel: impl FnMut(usize) -> f64) -> Self {
            channel(0)
        }
    }

    impl<const N: usize> Numbers for [f64; N] {
        fn numbers(&self) -> &[f64] {
            self
        }

        #[inline]
        fn from_fn(_: usize, channel: impl FnMut(usize) -> f64) -> Self {
            std::array::from_fn(channel)
        }
    }

    impl Numbers for Vec<f64> {
        fn numbers(&self) -> &[f64] {
            self
        }

        fn from_fn(count: usize, channel: impl FnMut(usize) -> f64) -> Self {
            (0..count).map(channel).collect()
        }
    }
}
