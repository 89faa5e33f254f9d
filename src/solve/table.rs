//! The macro that turns the table in `methods` into [`Method`](crate::Method) and all that depends on its variants.

/// A row is a variant with its parameters and their defaults, and then the name of a constant for those defaults.
/// A parameter that is not a field of `Parameters`, or a row without a `Solver`, does not compile.
macro_rules! methods {
    ($(
        $(#[doc = $doc:literal])+
        $variant:ident { $($(#[doc = $field_doc:literal])+ $field:ident: $type:ty = $default:expr,)* }
        $(as $constant:ident)?;
    )+) => {
        /// How the control points are chosen.
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[doc = $doc])+ $variant { $($(#[doc = $field_doc])+ $field: $type,)* },)+
        }

        $(
            #[derive(Clone, Copy)]
            struct $variant { $($field: $type,)* }
        )+

        /// Numbers the rows from 0.
        enum RowNumber { $($variant,)+ }

        impl Method {
            $($(
                #[doc = concat!("[`Self::", stringify!($variant), "`] with the parameters that it has by default.")]
                pub const $constant: Self = Self::ROWS[RowNumber::$variant as usize];
            )?)+

            /// Every row of the table, with its default parameters.
            pub(crate) const ROWS: &[Self] = &[$(Self::$variant { $($field: $default,)* },)+];

            /// For every row, the name and the documentation of each parameter.
            #[cfg(feature = "contract")]
            pub(crate) const PARAMETER_DOCS: &[&[(&str, &str)]] =
                &[$(&[$((stringify!($field), concat!($($field_doc),+)),)*],)+];

            /// The method's place in [`Self::ROWS`].
            #[allow(dead_code, reason = "only some builds write options as numbers")]
            pub(crate) fn row(self) -> usize {
                match self { $(Self::$variant { .. } => RowNumber::$variant as usize,)+ }
            }

            /// The parameters that the method takes. The others are `None`.
            #[inline(always)]
            #[allow(clippy::needless_update, reason = "a row may take every parameter")]
            pub(crate) fn parameters(self) -> Parameters {
                match self {
                    $(Self::$variant { $($field,)* } => Parameters { $($field: Some($field),)* ..Parameters::NONE },)+
                }
            }

            /// The same row with the given parameters in place of its own. Those it does not take are ignored.
            #[allow(dead_code, reason = "only some builds read options from outside")]
            pub(crate) fn with(self, given: Parameters) -> Self {
                match self {
                    $(Self::$variant { $($field,)* } => Self::$variant { $($field: given.$field.unwrap_or($field),)* },)+
                }
            }

            #[inline(always)]
            pub(crate) fn about(self) -> About {
                match self { $(Self::$variant { .. } => $variant::ABOUT,)+ }
            }

            pub(super) fn flows_into_pins(self) -> bool {
                match self { $(Self::$variant { .. } => $variant::FLOWS_INTO_PINS,)+ }
            }

            pub(crate) fn check_parameters(self) -> Result<(), Error> {
                match self { $(Self::$variant { $($field,)* } => $variant { $($field,)* }.check(),)+ }
            }

            pub(super) fn spacing(self) -> Spacing {
                match self { $(Self::$variant { $($field,)* } => $variant { $($field,)* }.spacing(),)+ }
            }

            pub(crate) fn reach(self) -> usize {
                match self { $(Self::$variant { $($field,)* } => $variant { $($field,)* }.reach(),)+ }
            }

            pub(super) fn solve(self, run: &mut Run) {
                match self { $(Self::$variant { $($field,)* } => $variant { $($field,)* }.solve(run),)+ }
            }
        }
    };
}

pub(super) use methods;
