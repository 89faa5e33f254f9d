//! The point types of kurbo, glam and mint.

use super::{FromPoint, IntoPoint};

#[cfg(feature = "spline")]
impl IntoPoint<2> for kurbo::Point {
    fn into_point(self) -> [f64; 2] {
        crate::geometry::plane::pair(self)
    }
}

#[cfg(feature = "spline")]
impl FromPoint<2> for kurbo::Point {
    fn from_point(coordinates: [f64; 2]) -> Self {
        crate::geometry::plane::point(coordinates)
    }
}

/// Converts each type both ways, through the array that it converts to and from itself.
#[cfg(any(feature = "glam", feature = "mint"))]
macro_rules! through_arrays {
    ($($type:ty: [$number:ty; $count:literal],)+) => {$(
        impl IntoPoint<$count> for $type {
            fn into_point(self) -> [f64; $count] {
                Into::<[$number; $count]>::into(self).into_point()
            }
        }

        impl FromPoint<$count> for $type {
            fn from_point(coordinates: [f64; $count]) -> Self {
                coordinates.map(|value| value as $number).into()
            }
        }
    )+};
}

#[cfg(feature = "glam")]
through_arrays! {
    glam::Vec2: [f32; 2],
    glam::Vec3: [f32; 3],
    glam::Vec3A: [f32; 3],
    glam::Vec4: [f32; 4],
    glam::DVec2: [f64; 2],
    glam::DVec3: [f64; 3],
    glam::DVec4: [f64; 4],
}

#[cfg(feature = "mint")]
through_arrays! {
    mint::Point2<f32>: [f32; 2],
    mint::Point3<f32>: [f32; 3],
    mint::Vector2<f32>: [f32; 2],
    mint::Vector3<f32>: [f32; 3],
    mint::Vector4<f32>: [f32; 4],
    mint::Point2<f64>: [f64; 2],
    mint::Point3<f64>: [f64; 3],
    mint::Vector2<f64>: [f64; 2],
    mint::Vector3<f64>: [f64; 3],
    mint::Vector4<f64>: [f64; 4],
}
